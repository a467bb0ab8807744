import { classOf, CONSONANT, FOREIGN, VOWEL } from '../characters.ts'

const CYRILLIC_VOWELS = 'аеєиіїоуюяыэёАЕЄИІЇОУЮЯЫЭЁ'

/** What each code unit does to a group of vowels, as bits. A space or an h lets the group run on. */
const [IS_VOWEL, RUNS_ON, IS_SYLLABLE] = [1, 2, 4]
const effectOf = new Uint8Array(0x10000).map((_, code) => {
  if (classOf[code] === VOWEL) return IS_VOWEL
  const closes = (classOf[code] === CONSONANT && (code | 0x20) !== 0x68) || (classOf[code] === FOREIGN && code >= 0x400)
  return closes ? 0 : RUNS_ON
})
for (const vowel of CYRILLIC_VOWELS) effectOf[vowel.charCodeAt(0)] = IS_SYLLABLE

/**
 * The vowel groups of a line, those that meet across words taken as one. A hendecasyllable nearly always gives 9 to 12.
 * It is far cheaper than scansion, and enough to tell a verse from a title or a sentence.
 */
export function roughSyllables(text: string, start = 0, end = text.length): number {
  let groups = 0
  let inGroup = 0
  for (let at = start; at < end; at++) {
    const effect = effectOf[text.charCodeAt(at)]
    groups += (effect & IS_VOWEL & ~inGroup) + (effect >> 2)
    inGroup = (effect & IS_VOWEL) | (inGroup & (effect >> 1))
  }
  return groups
}
