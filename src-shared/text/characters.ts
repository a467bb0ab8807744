export const SPACE = 0
export const CONSONANT = 1
export const VOWEL = 2
/** A combining accent, which belongs to the letter before it. */
export const DIACRITIC = 3
export const APOSTROPHE = 4
/** Never seen by a reader: the soft hyphen, zero-width characters. */
export const INVISIBLE = 5
/** An editor's bracket, which may stand inside a word: `ve[n]to`. */
export const BRACKET = 6
export const HYPHEN = 7
export const LINE_END = 8
export const COMMA = 9
/** A heavier pause than a comma. */
export const STOP = 10
/** Digits and letters of other alphabets: they are said aloud, so no vowels meet across them, but they are not divided. */
export const FOREIGN = 11
/** Quotation marks and every other sign. */
export const SIGN = 12

const LETTERS_WITHOUT_DECOMPOSITION: Readonly<Record<string, string>> = {
  æ: 'e',
  œ: 'e',
  ß: 'ss',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  ı: 'i',
  þ: 't',
}

export const APOSTROPHES = "'’‘`´ʼ"

const NAMED_CLASSES: readonly (readonly [number, string])[] = [
  [APOSTROPHE, APOSTROPHES],
  [INVISIBLE, '\u00ad\u200b\u200c\u200d\u2060\ufeff'],
  [BRACKET, '[]()<>⟨⟩〈〉‹›{}·'],
  [HYPHEN, '-¬\u2010\u2011'],
  [LINE_END, '\n\r\f\v\u0085\u2028\u2029'],
  [COMMA, ',–—'],
  [STOP, '.;:!?…'],
  [SPACE, ' \t\u00a0\u2002\u2003\u2007\u2009\u200a\u202f'],
  [FOREIGN, '0123456789'],
]

const LATIN_RANGES = [
  [0x41, 0x5a],
  [0x61, 0x7a],
  [0xc0, 0x24f],
  [0x1e00, 0x1eff],
  [0xfb00, 0xfb06],
] as const

/** The class of each UTF-16 code unit. */
export const classOf = new Uint8Array(0x10000).fill(FOREIGN)
/** Each code unit of a word in lower case, with one apostrophe for all. It is always one unit for one. */
export const foldOf = new Uint16Array(0x10000)
const plainLetters = new Map<number, string>()

classOf.fill(SIGN, 0, 0xc0).fill(SIGN, 0x2000, 0x2e80).fill(DIACRITIC, 0x300, 0x370)
for (let code = 0x300; code < 0x370; code++) foldOf[code] = code
for (const [from, to] of LATIN_RANGES) {
  for (let code = from; code <= to; code++) {
    const lower = String.fromCharCode(code).toLowerCase()[0]
    const bare = lower.normalize('NFKD').replace(/[\u0300-\u036f]/g, '')
    const plain = LETTERS_WITHOUT_DECOMPOSITION[bare] ?? bare
    if (!/^[a-z]+$/.test(plain)) continue
    classOf[code] = /[aeiouy]$/.test(plain) ? VOWEL : CONSONANT
    foldOf[code] = lower.charCodeAt(0)
    plainLetters.set(code, plain)
  }
}
/** `foldOf` for letters and marks alone, else 0. Those of other alphabets enter it, unfolded, as they are met. */
export const letterOf = foldOf.slice()
for (const [kind, characters] of NAMED_CLASSES) {
  for (const character of characters) {
    classOf[character.charCodeAt(0)] = kind
    foldOf[character.charCodeAt(0)] = (kind === APOSTROPHE ? "'" : character).charCodeAt(0)
  }
}

export function isLetterClass(kind: number): boolean {
  return kind === CONSONANT || kind === VOWEL
}

const [UNKNOWN, OTHER_LETTER, OTHER_MARK, NEITHER] = [0, 1, 2, 3]
/** Filled as characters are met, since testing all 65,536 would slow every start. */
const otherClasses = new Uint8Array(0x10000).fill(NEITHER, 0, 0xb5)

/** The code units of the letter of another alphabet at `at`, or 0. Within a word a mark counts as a letter. */
export function otherLetterLength(text: string, at: number, isInWord: boolean): number {
  const kind = otherClasses[text.charCodeAt(at)]
  if (kind !== UNKNOWN) return kind === OTHER_LETTER || (isInWord && kind === OTHER_MARK) ? 1 : 0
  const code = text.charCodeAt(at)
  if (code >= 0xd800 && code < 0xdc00) return /^\p{L}/u.test(text.slice(at, at + 2)) ? 2 : 0
  const isLetter = classOf[code] >= FOREIGN && /[^\P{L}º]/u.test(text[at])
  otherClasses[code] = isLetter ? OTHER_LETTER : /\p{M}/u.test(text[at]) ? OTHER_MARK : NEITHER
  if (otherClasses[code] !== NEITHER) letterOf[code] = code
  return otherLetterLength(text, at, isInWord)
}

/** A Latin letter in a to z: `À` is `a`, `ﬁ` is `fi`, the long s is `s`. Anything else is empty. */
export function plainLetter(code: number): string {
  return plainLetters.get(code) ?? ''
}
