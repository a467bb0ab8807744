import type { ScannedVerse } from '../../../verse/poem.ts'
import { wordElements, type LineWord } from './words.ts'
import { xmlText, type Attributes } from './xml.ts'

/** One of a verse's lines. */
export interface VersePart {
  verse: ScannedVerse
  attributes: Attributes
  /** Its syllables, as XML. */
  content: string
}

/** `lengths` are the parts', which its text may join with a space. They begin at `offset`, after any in earlier scenes. */
export function verseParts(
  verse: ScannedVerse,
  lengths: readonly number[],
  offset: number,
  words?: readonly (readonly LineWord[])[],
): VersePart[] {
  const analysis = { met: metrePattern(verse), real: stressPattern(verse), rhyme: verse.rhyme }
  let start = offset
  return lengths.map((length, index) => {
    const part = partName(start > 0, index < lengths.length - 1)
    const inWord = (from: number, to: number): string =>
      syllableElements(verse.syllables, start + from, start + to, true)
    const content = words
      ? wordElements(verse.text.slice(start, start + length), words[index], inWord)
      : syllableElements(verse.syllables, start, start + length)
    start += length + Number(verse.text[start + length] === ' ')
    return { verse, attributes: { part, ...(index === 0 ? analysis : {}) }, content }
  })
}

/** Those from `from` to `to` in the verse's text. A synalepha between two speakers leaves a syllable in two parts. */
function syllableElements(syllables: readonly string[], from: number, to: number, isWord = false): string {
  let [xml, start] = ['', 0]
  for (const syllable of syllables) {
    const own = syllable.slice(Math.max(0, from - start), Math.max(0, to - start))
    // The spaces and stops round a word stand outside its syllables, and make no part.
    const part = isWord
      ? partName(
          hasLetter(syllable.slice(0, Math.max(0, from - start))),
          hasLetter(syllable.slice(Math.max(0, to - start))),
        )
      : partName(start < from - 1, start + syllable.length > to + 1)
    if (own !== '') xml += `<seg type="syll"${part ? ` part="${part}"` : ''}>${xmlText(own)}</seg>`
    start += syllable.length
  }
  return xml
}

const hasLetter = (text: string): boolean => /\p{L}/u.test(text)

function partName(continues: boolean, goesOn: boolean): 'I' | 'M' | 'F' | null {
  return continues ? (goesOn ? 'M' : 'F') : goesOn ? 'I' : null
}

function isDouble({ type, caesura }: ScannedVerse): boolean {
  return type === null && caesura !== null
}

/** A metre fixes only its last stress. */
function metrePattern(verse: ScannedVerse): string | null {
  const single = (metre: number): string => `${'x'.repeat(Math.max(0, metre - 2))}+-`
  if (verse.metre === 0) return null
  return isDouble(verse) ? `${single(verse.metre / 2)}|${single(verse.metre / 2)}` : single(verse.metre)
}

function stressPattern(verse: ScannedVerse): string | null {
  if (verse.metre === 0) return null
  const signs: string[] = verse.syllables.map((_, index) => (verse.stresses.includes(index + 1) ? '+' : '-'))
  if (isDouble(verse)) signs.splice(verse.caesura ?? 0, 0, '|')
  return signs.join('')
}
