import type { Scansion } from './scansion.ts'

/** Between two words. */
export interface CaesuraPlace {
  /** The word after it, as an index into the verse's. */
  word: number
  /** How many letters stand before it, and how many syllables. A synalepha's is the first half's. */
  letters: number
  after: number
}

/** Where a user may put the caesura: after any word that has a vowel, but for the last. */
export function caesuraPlaces({ text, words, syllables }: Scansion): CaesuraPlace[] {
  const places: CaesuraPlace[] = []
  let [letters, after, reached] = [0, 0, 0]
  for (const [index, word] of words.slice(0, -1).entries()) {
    letters += word.letters.length
    if (word.position === 0) continue
    // The last consonant of an elided word opens the next word's syllable.
    const lastVowel = [...text.slice(word.start, word.end)].findLastIndex((sign) =>
      /^[aeiouyj]/i.test(sign.normalize('NFD')),
    )
    while (reached <= word.start + lastVowel) reached += syllables[after++].length
    places.push({ word: index + 1, letters, after })
  }
  return places
}

/** The caesura tells which of the 4th and the 6th is the main stress. */
export function typeWithCaesura({ type, stresses }: Scansion, after: number): Scansion['type'] {
  if (type === null) return null
  return stresses.includes(6) && (after >= 6 || !stresses.includes(4)) ? 'a maiore' : 'a minore'
}
