// Words as a reader sees them, in any alphabet: `l’amore` is `l'` and `amore`, `po’` is `po'`, `‘amore’` is `amore`.
import { APOSTROPHES, isAphaeresis, isInsideWord, isShortened } from './apostrophes.ts'

const UNKNOWN = 0
const LETTER = 1
const MARK = 2
const APOSTROPHE = 3
const SILENT = 4
const HYPHEN = 5
const SURROGATE = 6
const OTHER = 7

/** What may stand inside a word unread: invisible characters, and an editor's brackets, as in `ve[n]to`. */
const SILENT_SIGNS = '\u00ad\u200c\u200d\u2060\ufeff[]<>⟨⟩〈〉'
/** A word broken at the end of a printed line goes on in lower case, unless it is in capitals. */
const BREAK = /[-¬\u00ad\u2010][ \t]*[\r\n]\s*(?=\p{Ll})|(?<=\p{Lu})[-¬\u00ad\u2010][ \t]*[\r\n]\s*(?=\p{Lu}{2})/uy
const ASTRAL_LETTER = /\p{L}/uy
/** In code units. A quotation that stays open for longer is taken never to have been one. */
const LONGEST_QUOTATION = 600

/** Filled as characters are met, since testing all 65,536 would slow every start. */
const classes = new Uint8Array(0x10000)
// The first half of a pair speaks for both, and the second is passed over as an accent is.
classes.fill(SURROGATE, 0xd800, 0xdc00).fill(MARK, 0xdc00, 0xe000)

function classify(code: number): number {
  const character = String.fromCharCode(code)
  if (APOSTROPHES.includes(character)) return APOSTROPHE
  if (SILENT_SIGNS.includes(character)) return SILENT
  if ('-¬\u2010'.includes(character)) return HYPHEN
  if (/\p{M}/u.test(character)) return MARK
  return /[^\P{L}ªº]/u.test(character) ? LETTER : OTHER
}

function classAt(text: string, at: number): number {
  const code = text.charCodeAt(at)
  const kind = classes[code]
  if (kind === UNKNOWN) return (classes[code] = classify(code))
  if (kind !== SURROGATE) return kind
  ASTRAL_LETTER.lastIndex = at
  return ASTRAL_LETTER.test(text) ? LETTER : OTHER
}

/** Walks the words of one text, a stretch at a time and in order. It makes no string. */
export class WordScanner {
  start = 0
  /** After the last letter, or after an apostrophe that is the word's own. */
  end = 0
  readonly #text: string
  #next = 0
  #limit: number
  #quotedUntil = -1

  constructor(text: string) {
    this.#text = text
    this.#limit = text.length
  }

  /** Goes on to a later stretch, such as the next verse. An open quotation stays open. */
  moveTo(start: number, end: number): void {
    this.#next = start
    this.#limit = end
  }

  next(): boolean {
    const text = this.#text
    const limit = this.#limit
    let at = this.#next
    let start = -1
    for (; at < limit; at++) {
      const kind = classAt(text, at)
      if (kind === LETTER) break
      if (kind !== APOSTROPHE) continue
      if (!this.#isLetter(at + 1)) this.#quotedUntil = -1
      else if (isAphaeresis(text, at + 1)) start = at
      else this.#quotedUntil = at + LONGEST_QUOTATION
    }
    if (at >= limit) return false
    this.start = start < 0 ? at : start
    while (++at < limit) {
      const kind = classAt(text, at)
      if (kind <= MARK) continue
      if (kind === OTHER) break
      const resumes = this.#resumesAt(at, kind)
      if (resumes < 0) break
      at = resumes
    }
    this.end = this.#next = at
    if (at < limit && classAt(text, at) === APOSTROPHE) this.#placeApostrophe(at)
    return true
  }

  /** The letter at which a word goes on after the sign at `from`; -1 if the word is over. */
  #resumesAt(from: number, kind: number): number {
    const text = this.#text
    if (kind === APOSTROPHE) return this.#isLetter(from + 1) && isInsideWord(text, from) ? from + 1 : -1
    BREAK.lastIndex = from
    let at = BREAK.test(text) ? BREAK.lastIndex : from
    while (at < this.#limit && classAt(text, at) === SILENT) at++
    return this.#isLetter(at) ? at : -1
  }

  /** An apostrophe after a word is its own (`l’`, `po’`), the next word's (`e’l`), or the end of a quotation. */
  #placeApostrophe(at: number): void {
    const text = this.#text
    if (this.#isLetter(at + 1)) {
      if (/[aeiouàèéìòù]/i.test(text[at - 1]) && isAphaeresis(text, at + 1)) return
    } else if (at < this.#quotedUntil && !isShortened(text.slice(this.start, at))) {
      return
    }
    this.end = this.#next = at + 1
  }

  #isLetter(at: number): boolean {
    return at < this.#limit && classAt(this.#text, at) === LETTER
  }
}

const ANY_APOSTROPHE = new RegExp(`[${APOSTROPHES}]`, 'g')

export function straighten(text: string): string {
  return text.replace(ANY_APOSTROPHE, "'")
}

/** The form under which a word is counted: lower case, composed, without ligatures, with a straight apostrophe. */
export function wordKey(printed: string): string {
  if (/^[a-z]+$/.test(printed)) return printed
  return straighten(printed)
    .replace(/[^\p{L}\p{M}']/gu, '')
    .normalize('NFKC')
    .toLowerCase()
}

/** The keys of a text's words, in order. For a long text `Vocabulary` is faster. */
export function wordsOf(text: string): string[] {
  const words: string[] = []
  for (const scanner = new WordScanner(text); scanner.next();) {
    words.push(wordKey(text.slice(scanner.start, scanner.end)))
  }
  return words
}

/** In Cyrillic only stress marks go, since й and ї are letters in their own right. */
export function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300\u0301]|(?<!\p{Script=Cyrillic})[\u0302-\u036f]/gu, '')
    .normalize()
}
