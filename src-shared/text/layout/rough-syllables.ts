import { classOf, CONSONANT, FOREIGN, VOWEL } from '../characters.ts'

const H = 0x68
const CYRILLIC_VOWELS = 'аеєиіїоуюяыэёАЕЄИІЇОУЮЯЫЭЁ'

/**
 * The vowel groups of a line, those that meet across words taken as one. A hendecasyllable nearly always gives 9 to 12.
 * It is far cheaper than scansion, and enough to tell a verse from a title or a sentence.
 */
export function roughSyllables(text: string, start = 0, end = text.length): number {
  let groups = 0
  let inGroup = false
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    const kind = classOf[code]
    if (kind === VOWEL) {
      if (!inGroup) groups++
      inGroup = true
    } else if (kind === CONSONANT && (code | 0x20) !== H) inGroup = false
    else if (kind === FOREIGN && code >= 0x400) {
      if (CYRILLIC_VOWELS.includes(text[at])) groups++
      inGroup = false
    }
  }
  return groups
}
