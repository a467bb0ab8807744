// What an apostrophe does beside a word. The rules need no language, so a query is always read as its text is.

export const APOSTROPHES = "'’‘ʼ`´"

const SIGN = `[${APOSTROPHES}]`

/** Words that have lost their first vowel: ’l, ’n, ’ve, ’mpediva, Dutch ’t. Before any other the sign opens a quotation. */
const APHAERESIS = new RegExp(
  `(?:[dklmnrstv]|ll|ve|st[aeio]|na|gli|em|tis|twas)(?![\\p{L}\\p{M}${APOSTROPHES}])|v${SIGN}|` +
    'm[bmp]|n[cdfgnqstvz]|na(?:mor|nzi|lz)|vunque',
  'iuy',
)

/** English and Dutch contractions and possessives, and a few French words. It is tried at the apostrophe. */
const INSIDE_A_WORD = new RegExp(
  `(?:${[
    `${SIGN}(?:s|t|d|m|ll|st)`,
    `(?<=(?<!\\p{L})(?:i|you|we|they|who|could|would|should|might|must))${SIGN}ve`,
    `(?<=(?<!\\p{L})(?:you|we|they|who))${SIGN}re`,
    `(?<=(?<!\\p{L})(?:zoo?|m|z|d))${SIGN}[nr]`,
    `(?<=e|(?<!\\p{L})o)${SIGN}er`,
    `(?<=o)${SIGN}clock`,
    `(?<=ma)${SIGN}am`,
    `(?<=aujourd)${SIGN}hui`,
  ].join('|')})(?![\\p{L}\\p{M}${APOSTROPHES}])|(?<=\\p{Script=Cyrillic})${SIGN}`,
  'iuy',
)

/** Words whose apostrophe is their own even inside a quotation. */
const SHORTENED =
  /^(?:[b-df-hj-np-tv-xz]{2,}|[aeicdlmnstv]|po|mo|[dnsbfmp]e|[dfsv]a|di|co|su|tra|vo|que|fu|ver|(?:da|de|ne|su|a|que|be)ll|un|quest|quant|tant|com|dov|ov|ond|quand|senz|sanz|perch|anch)$/

/** `at` is the letter after the apostrophe. */
export function isAphaeresis(text: string, at: number): boolean {
  APHAERESIS.lastIndex = at
  return APHAERESIS.test(text)
}

/** `at` is an apostrophe between two letters: true for `don’t` and `ім’я`, false for `l’amore`. */
export function isInsideWord(text: string, at: number): boolean {
  INSIDE_A_WORD.lastIndex = at
  return INSIDE_A_WORD.test(text)
}

export function isShortened(letters: string): boolean {
  // A capital alone is a letter being named: ‘M’.
  return !/^[B-DF-HJ-Z]$/.test(letters) && SHORTENED.test(letters.toLowerCase())
}
