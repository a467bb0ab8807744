// Whether two readings are the same words, spelt otherwise.
import { withoutAccents } from '../../text/word-key.ts'
import type { Word } from './stanzas.ts'

/** Takes out what printers vary and no reader hears. */
export function plain(letters: string): string {
  return withoutAccents(letters)
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/ph/g, 'f')
    .replace(/(?<![cg])h|h(?![ei])/g, '')
    .replace(/[jy]/g, 'i')
    .replace(/v/g, 'u')
    .replace(/[cpt]?t(?=i[aeiou])/g, 'z')
}

const joined = (words: readonly Word[], field: 'key' | 'normal' = 'key'): string =>
  words.map((word) => word[field]).join('')
const single = (letters: string): string => plain(letters).replace(/(.)\1/g, '$1')
/** `pruova` and `prova`, `gli` and `li`. */
const undiphthonged = (letters: string): string =>
  plain(
    letters
      .replace(/(?<!q)uo/g, 'o')
      .replace(/ie/g, 'e')
      .replace(/^gli$/, 'li'),
  )
/** `summa` and `somma`, `giovene` and `giovine`. The last vowel is left, since it inflects the word. */
const innerVowels = (letters: string): string =>
  single(letters)
    .replace(/[aei]+(?=.)/g, 'e')
    .replace(/[ou]+(?=.)/g, 'o')

export function soundAlike(ones: readonly Word[], others: readonly Word[]): boolean {
  return plain(joined(ones)) === plain(joined(others))
}

export function differInSyllables(ones: readonly Word[], others: readonly Word[]): boolean {
  const [one, other] = [ones, others].map((words) => withoutAccents(joined(words)).match(/[aeiouy]+/g)?.length)
  return one !== other
}

export function isSpeltOtherwise(ones: readonly Word[], others: readonly Word[]): boolean {
  const alike = (fold: (letters: string) => string, field?: 'normal'): boolean =>
    fold(joined(ones, field)) === fold(joined(others, field))
  if (ones.length > 1 || others.length > 1) return alike(single) || alike(single, 'normal')
  const [[one], [other]] = [ones, others]
  if (alike(undiphthonged) || alike(plain) || alike(plain, 'normal') || isClipped(one, other) || isClipped(other, one))
    return true
  // `caro` and `carro`, or `vide` and `vede`, are both words of today.
  if (one.isModern && other.isModern) return false
  return alike(single) || (one.key.length > 4 && alike(innerVowels))
}

/** Out of two contexts the tagger may restore `gentil` once as singular and once as plural. */
function isClipped(short: Word, long: Word): boolean {
  const [cut, whole] = [single(short.key), single(long.key)]
  if (whole.length !== cut.length + 1) return false
  if (whole === `i${cut}`) return !short.isModern
  return whole.startsWith(cut) && /[aeio]$/.test(whole) && (short.lemma === long.lemma || !short.isModern)
}
