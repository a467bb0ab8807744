import { classOf, CONSONANT, DIACRITIC, plainLetter, VOWEL } from '../characters.ts'
import type { Span } from '../document.ts'
import type { Row } from './rows.ts'

/** In rows. The rhymes of a sonnet's tercets are three apart, and few of a canzone's are further than this. */
const REACH = 6

/** Each letter as one of a to z, with j and y as i. */
const plainCodes = new Uint8Array(0x250).map((_, code) => plainLetter(code).replace(/[jy]/, 'i').charCodeAt(0) || 0)

/**
 * A rhyme by eye, as a number: the letters from the last vowel but one, or from the last if the word is cut short or
 * accented. It needs no lexicon, and is wrong only in finding a rhyme too many. 0 if the row has no word.
 */
export function endingOf(text: string, { start, end }: Span): number {
  let at = end - 1
  while (at >= start && classOf[text.charCodeAt(at)] !== VOWEL && classOf[text.charCodeAt(at)] !== CONSONANT) at--
  const last = text.charCodeAt(at)
  const isAccented = (last > 0x7f && last !== 0xef) || classOf[text.charCodeAt(at + 1)] === DIACRITIC
  let vowels = classOf[last] === CONSONANT || isAccented ? 1 : 2
  let [ending, before] = [0, 0]
  for (const stop = Math.max(start, at - 8); at >= stop && vowels > 0; at--) {
    const code = text.charCodeAt(at)
    if (classOf[code] === VOWEL || text[at] === 'j') vowels--
    else if (classOf[code] !== CONSONANT) continue
    // Old and northern spellings rhyme a single consonant with a double one.
    if (plainCodes[code] !== before) ending = (ending * 31 + (before = plainCodes[code] || 1)) & 0xfffffff
  }
  return ending
}

/** For each span, whether one near it has the same ending. */
export function rhymesAmong(text: string, spans: readonly Span[]): boolean[] {
  const endings = spans.map((span) => endingOf(text, span))
  const rhymes = endings.map(() => false)
  endings.forEach((ending, index) => {
    for (let other = Math.max(0, index - REACH); ending !== 0 && other < index; other++)
      if (endings[other] === ending) rhymes[other] = rhymes[index] = true
  })
  return rhymes
}

export function findRhymes(text: string, rows: readonly Row[]): void {
  rhymesAmong(text, rows).forEach((rhymes, index) => (rows[index].rhymes = rhymes))
}
