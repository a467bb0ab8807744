import type { Lexicon } from './lexicon.ts'
import { isVowel } from './spelling.ts'
import { ON_ANTEPENULTIMATE_GROUP, ON_LAST_GROUP, ON_PENULTIMATE_GROUP, stressAtPlace } from './stress-place.ts'
import { NO_PARTS, SECOND_GUESS, stress, type Stress } from './stress.ts'

/** For a word that nothing is known of but its ending. No stress falls after `lastVowel`. */
export function guessed(letters: string, lastVowel: number, lexicon: Lexicon): Stress[] {
  const at = (place: number): number => Math.min(lastVowel, stressAtPlace(letters, place))
  if (!isVowel(letters.at(-1))) {
    // Truncated words keep their stress, and the old poets end foreign names on one: Minòs, Iacòb.
    const restored = /[lmnr]$/.test(letters) ? letters + (/[lr]$|on$/.test(letters) ? 'e' : 'o') : letters
    const best = Math.min(lastVowel, stressAtPlace(restored, lexicon.guessStress(restored)))
    return [stress(best, 0), stress(at(ON_LAST_GROUP), 0.7), stress(at(ON_PENULTIMATE_GROUP), 1)]
  }
  const endsInPair = isVowel(letters.at(-2)) && lastVowel === letters.length - 1 && letters.at(-3) !== 'q'
  const first = endsInPair && /[aeo]i$|e[ao]$/.test(letters) ? lastVowel - 1 : at(lexicon.guessStress(letters))
  const stresses = [stress(first, 0), stress(at(ON_PENULTIMATE_GROUP), SECOND_GUESS)]
  if (endsInPair) stresses.push(stress(lastVowel - 1, SECOND_GUESS))
  else if (hasLightPenult(letters)) stresses.push(stress(at(ON_ANTEPENULTIMATE_GROUP), SECOND_GUESS + 1))
  stresses.push(stress(lastVowel, SECOND_GUESS, NO_PARTS, true))
  return stresses
}

/** Latin stresses a penultimate syllable that a consonant closes, and Italian follows. */
export function hasLightPenult(letters: string): boolean {
  return /[aeiou](?:[^aeiouz]|[cg]h|[bcdgpt]r)[aeiou]$/.test(letters)
}
