import { APOSTROPHES } from './characters.ts'

const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

let accented: Map<string, string> | undefined

/** Each letter's accented forms, in the Latin, Greek and Cyrillic blocks. */
function accentedForms(letter: string): string {
  if (!accented) {
    accented = new Map()
    for (let code = 0xc0; code < 0x2000; code++) {
      const form = String.fromCharCode(code)
      if (/\p{L}/u.test(form)) accented.set(bare(form), (accented.get(bare(form)) ?? '') + form)
    }
  }
  return accented.get(letter) ?? ''
}

const APOSTROPHE = `[${APOSTROPHES}]`
/** Accents, soft hyphens and an editor's brackets. */
const SILENT = '\\p{M}\\p{Cf}\\[\\]<>⟨⟩'
const WITHIN_WORD = `[${SILENT}]*`
/** Spaces, punctuation, a verse's end and the number in its margin. One apostrophe, ʼ, is a letter to Unicode. */
const BETWEEN_WORDS = `(?=${WITHIN_WORD}(?:[^\\p{L}${SILENT}]|ʼ))(?:[^\\p{L}\\p{M}]|ʼ){1,200}`

export const [BETWEEN, WITHIN] = [1, 2]
/** Filled as characters are met. */
const looseLetters = new Uint16Array(0x10000)

/** The same for all the forms of a letter that `loosePattern` takes for one. For what is no letter, where it may stand. */
export function looseLetterOf(code: number): number {
  return (looseLetters[code] ||= classified(String.fromCharCode(code)))
}

function classified(character: string): number {
  if (new RegExp(`[${SILENT}]`, 'u').test(character)) return WITHIN
  if (character === 'ʼ' || !/\p{L}/u.test(character)) return BETWEEN
  // Through the capital, since ſ and ς are small letters already.
  const [letter] = bare(character)
  return (letter.toUpperCase().length === 1 ? letter.toUpperCase().toLowerCase() : letter).charCodeAt(0)
}

const anyForm = (character: string): string =>
  `[\\u{${character.codePointAt(0)!.toString(16)}}${accentedForms(character)}]`

/** The words of a text, in lower case and without accents, an editor's brackets or punctuation. */
export function looseWords(text: string): string[] {
  const joined = bare(text).replace(/[\p{Cf}[\]<>⟨⟩]/gu, '')
  return joined.replaceAll('ʼ', ' ').match(/[\p{L}\p{N}]+/gu) ?? []
}

/**
 * Finds the words whatever their case, accents, punctuation and spacing. Signs with no word among them are sought as they
 * are. Null when there is nothing to look for.
 */
export function loosePattern(typed: string): RegExp | null {
  const [query, words] = [bare(typed).trim(), looseWords(typed)]
  if (words.length === 0) return query === '' ? null : new RegExp([...query].map(anyForm).join(''), 'giu')
  const phrase = words.map((word) => `${[...word].map(anyForm).join(WITHIN_WORD)}\\p{M}*`).join(BETWEEN_WORDS)
  // An apostrophe at one end belongs to its word, as in "po’". At both ends they are quotation marks.
  const [opens, closes] = [query[0], query.at(-1)!].map((character) => APOSTROPHES.includes(character))
  return new RegExp(opens === closes ? phrase : opens ? APOSTROPHE + phrase : phrase + APOSTROPHE, 'giu')
}
