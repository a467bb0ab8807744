// What an apostrophe does beside a word. The rules need no language, so a query is always read as its text is.
import { APOSTROPHES, classOf, CONSONANT, VOWEL } from './characters.ts'

const SIGN = `[${APOSTROPHES}]`
// Not `\p{L}`, which takes milliseconds to compile at every start.
const WORD_ENDS = `(?![a-zà-ɏ\\u0300-\\u052f${APOSTROPHES}])`

/** Words that have lost their first vowel: ’l, ’n, ’ve, ’mpediva, Dutch ’t. Before any other the sign opens a quotation. */
const APHAERESIS = new RegExp(
  `(?:[dklmnrstv]|ll|ve|st[aeio]|na|gli|em|tis|twas)${WORD_ENDS}|v${SIGN}|m[bmp]|n[cdfgnqstvz]|na(?:mor|nzi|lz)|vunque`,
  'iy',
)

const CLITIC = new RegExp(`(?:[stdmnr]|ll|st|ve|re|er|am|clock|hui)${WORD_ENDS}`, 'iy')
/** English and Dutch contractions and possessives, and a few French words. */
const CONTRACTION =
  /'(?:[stdm]|ll|st)$|^(?:i|you|we|they|who|[cw]ould|should|might|must)'ve|^(?:you|we|they|who)'re|^(?:zoo?|[mzd])'[nr]$|(?:e|^o)'er|o'clock|ma'am|aujourd'hui/

/** Words whose apostrophe is their own even inside a quotation. */
const SHORTENED =
  /^(?:[b-df-hj-np-tv-xz]{2,}|[aeicdlmnstv]|po|mo|[dnsbfmp]e|[dfsv]a|di|co|su|tra|vo|que|vuo|fu|ver|(?:da|de|ne|su|a|que|be)ll|un|quest|quant|tant|com|dov|ov|ond|quand|senz|sanz|perch|anch)$/

/** `at` is the letter after the apostrophe. */
export function isAphaeresis(text: string, at: number): boolean {
  APHAERESIS.lastIndex = at
  return APHAERESIS.test(text)
}

/** `at` is an apostrophe after the letters from `start`, and before others: true for `don’t` and `ім’я`, false for `l’amore`. */
export function isInsideWord(text: string, start: number, at: number): boolean {
  const before = text.charCodeAt(at - 1)
  if (before >= 0x400 && before < 0x530) return true
  // Most are Italian elisions, which need no pattern.
  if (classOf[before] === CONSONANT && classOf[text.charCodeAt(at + 1)] === VOWEL) return false
  CLITIC.lastIndex = at + 1
  if (!CLITIC.test(text)) return false
  return CONTRACTION.test(`${text.slice(start, at)}'${text.slice(at + 1, CLITIC.lastIndex)}`.toLowerCase())
}

export function isShortened(letters: string): boolean {
  return SHORTENED.test(letters.toLowerCase())
}

const ANY_APOSTROPHE = new RegExp(SIGN, 'g')

export function straighten(text: string): string {
  return text.replace(ANY_APOSTROPHE, "'")
}
