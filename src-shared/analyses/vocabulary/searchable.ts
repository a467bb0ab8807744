import { straighten } from '../../text/apostrophes.ts'
import { withoutAccents } from '../../text/word-key.ts'
import { bisect } from './word-index.ts'

/** The hyphen and the line end in a word that the printer broke. */
export const WORD_BREAK = /(?<=\p{L})[-¬\u00ad\u2010][ \t]*[\r\n]\s*(?=\p{Ll})|\u00ad/gu

/** Whatever a reader would not think of in writing an expression. Each alternative opens with what is rare. */
const UNEVEN = /[-¬\u00ad\u2010](?<=\p{L}.)[ \t]*[\r\n]\s*(?=\p{Ll})|\u00ad|\s{2,}|[^\S ]|[\u0300-\u036f]+/gu

export interface Searchable {
  text: string
  /** Where an offset in `text` lies in the line as it is printed. */
  printedAt(offset: number): number
}

const bare = new Map<string, string>()

function bareLetter(letter: string): string {
  if (!bare.has(letter)) bare.set(letter, withoutAccents(letter).length === 1 ? withoutAccents(letter) : letter)
  return bare.get(letter)!
}

/** A line with single spaces, straight apostrophes, composed accents or none, and its broken words joined. */
export function searchable(line: string, ignoreAccents: boolean): Searchable {
  const shifts: { from: number; by: number }[] = []
  let [text, done] = ['', 0]
  for (const { 0: found, index } of line.matchAll(UNEVEN)) {
    const isAccent = /^\p{M}/u.test(found) && index > done
    text += line.slice(done, index - Number(isAccent))
    if (/^\s/.test(found)) text += ' '
    else if (isAccent) text += composed(line[index - 1] + found, ignoreAccents)
    done = index + found.length
    shifts.push({ from: text.length, by: done - text.length })
  }
  text = straighten(text + line.slice(done))
  return {
    text: ignoreAccents ? text.replace(/[\u00c0-\u1fff]/g, bareLetter) : text,
    printedAt: (offset) => offset + (shifts[bisect(shifts.length, (at) => shifts[at].from <= offset) - 1]?.by ?? 0),
  }
}

function composed(letter: string, ignoreAccents: boolean): string {
  return ignoreAccents ? withoutAccents(letter) : letter.normalize()
}
