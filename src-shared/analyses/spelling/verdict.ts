// Whether a word in its place is one that the dictionary can vouch for.
import { readingsOf } from './confusions.ts'
import type { Dictionary } from './dictionary.ts'
import { withApostrophes, type WrittenWord } from './written-word.ts'

/** `l’`, `ch’`, `i’`, `’l`: too short to judge. */
const SHORT = 2
const LOST_ENDINGS = ['a', 'e', 'i', 'o', 'é', 'io']
export const TYPED_ACCENTS: Readonly<Record<string, string>> = { a: 'à', e: 'éè', i: 'ì', o: 'ò', u: 'ù' }

/** Whether the form is a word when it has the apostrophes that `word` has. They may be quotation marks. */
export function isKnownAs(word: WrittenWord, form: string, dictionary: Dictionary): boolean {
  return dictionary.knows(form) || wholeForms(word, form).some((whole) => dictionary.knows(whole))
}

/** What an elided or clipped form may stand for, the form with its apostrophes first. */
export function wholeForms(word: WrittenWord, form: string): string[] {
  if (!word.clipped && !word.elided) return []
  const wholes = [withApostrophes(word, form)]
  const starts = word.clipped && /^[lmn]/.test(form) ? [form, `i${form}`] : [form]
  for (const start of starts) {
    wholes.push(start)
    if (!word.elided) continue
    wholes.push(`${start}'`, ...LOST_ENDINGS.map((ending) => start + ending))
    for (const accented of TYPED_ACCENTS[form.at(-1)!] ?? '') wholes.push(start.slice(0, -1) + accented)
  }
  return wholes
}

/** `next` is the word after it in its line. */
export function isSuspect(word: WrittenWord, next: WrittenWord | undefined, dictionary: Dictionary): boolean {
  const { form } = word
  if (word.exempt || dictionary.lists(form)) return false
  if (isPartedPreposition(word, next, dictionary)) return false
  if (word.unbracketed !== null && isKnownAs(word, word.unbracketed, dictionary)) return false
  if (/\d/.test(form)) return hasMisreadDigit(word, dictionary)
  // Few lists hold every contraction and possessive: `don’t`, `Dante’s`.
  const ending = form.includes("'") ? form.slice(form.lastIndexOf("'") + 1) : null
  if (ending !== null) return ending.length > SHORT && !dictionary.knows(ending) && !dictionary.knows(form)
  const hasApostrophe = word.elided || word.clipped || word.attached
  if (hasApostrophe && form.length <= SHORT) {
    // The Italian list holds every short elision, so it can tell "cb’" from "ch’".
    return dictionary.isItalian && form.length === SHORT && !isKnownAs(word, form, dictionary)
  }
  // Another dictionary may hold no elisions at all, nor the words that they shorten.
  if (!dictionary.isItalian && word.elided && next?.attached) return false
  return !isKnownAs(word, form, dictionary)
}

/** `pe ’l` and `co ’l`, for `pel` and `col`. */
export function isPartedPreposition(word: WrittenWord, next: WrittenWord | undefined, dictionary: Dictionary): boolean {
  return dictionary.isItalian && next?.clipped === true && next.form === 'l' && /^(?:[dnp]e|co)$/.test(word.form)
}

/** `c1elo` and `de1`, but not `3a`, `12mo` or a note's number after its word. */
function hasMisreadDigit(word: WrittenWord, dictionary: Dictionary): boolean {
  const { form } = word
  if (form === '1' || /^\p{L}+[015]\p{L}{2,}$|^\p{L}{2,}[015]\p{L}+$/u.test(form)) return true
  if (/^(?:[2-9]|\d\d+)\p{L}{1,2}$|^\p{L}[2-9]$|^1st$/u.test(form)) return false
  const letters = form.replace(/^\d+|\d+$/, '')
  if (/^[\p{L}01]{3,}$/u.test(form) && letters.length > 1 && !dictionary.knows(letters)) return true
  return [...readingsOf(form)].some((reading) => !/\d/.test(reading) && isKnownAs(word, reading, dictionary))
}
