import {
  APOSTROPHE,
  BRACKET,
  classOf,
  COMMA,
  CONSONANT,
  DIACRITIC,
  foldOf,
  FOREIGN,
  HYPHEN,
  INVISIBLE,
  isLetterClass,
  LINE_END,
  SPACE,
  STOP,
  VOWEL,
} from './characters.ts'
import { HASH_START, hashStep } from './intern-table.ts'

/** In code units. A longer run of letters is read as several words, which keeps time linear and offsets in a byte. */
export const LONGEST_WORD = 250

/** What stands between a word and the one before it, as bits. */
export const AFTER_LINE_END = 1 << LINE_END
export const AFTER_COMMA = 1 << COMMA
export const AFTER_STOP = 1 << STOP
export const AFTER_FOREIGN = 1 << FOREIGN

// Words that have lost their first vowel: ’l, ’n, ’mpediva, ’ve. Before any other word the sign opens a quotation.
const APHAERESIS = /(?:[b-df-hj-np-tv-z]+|ve|st[aeio]|n[ao]|gli|i)(?![a-zà-ÿ])|[mn][b-df-gj-np-tv-z]/iy
// Words whose apostrophe is their own even inside a quotation.
const SHORTENED =
  /^(?:[^aeiou]+|[aei]|po|mo|[dnsbfmp]e|[dfsv]a|di|co|su|tra|vo|que|vuo|fu|ver|(?:da|de|ne|su|a|que|be)ll|un|quest|quant|tant|com|dov|ov|ond|quand|senz|sanz|perch|anch)$/

/** Walks the words of a text. It makes no string: the word is left in `key`, folded, ready for an `InternTable`. */
export class WordCursor {
  start = 0
  /** After the last letter, or after an apostrophe that is the word's own (`l’`, `po’`, `perche'`). */
  end = 0
  gap = 0
  hash = 0
  /** A quotation in apostrophes has opened since `open`. */
  hasMetQuotation = false
  readonly key = new Uint16Array(LONGEST_WORD + 1)
  #text = ''
  #next = 0
  #limit = 0
  #inQuotation = false

  open(text: string, start: number, end: number): void {
    this.#text = text
    this.#next = start
    this.#limit = end
    this.end = -1
    this.#inQuotation = this.hasMetQuotation = false
  }

  next(): boolean {
    const text = this.#text
    const limit = this.#limit
    const key = this.key
    let at = this.#next
    let gap = 0
    for (; at < limit; at++) {
      const kind = classOf[text.charCodeAt(at)]
      if (kind === CONSONANT || kind === VOWEL) break
      gap |= 1 << kind
    }
    if (at >= limit) return false
    if (gap & (AFTER_LINE_END | (1 << APOSTROPHE))) this.#followQuotation(at)

    const start = at
    const stop = Math.min(limit, start + LONGEST_WORD)
    let hash = HASH_START
    let kind = SPACE
    while (at < stop) {
      const code = text.charCodeAt(at)
      kind = classOf[code]
      if (kind !== SPACE && kind <= DIACRITIC) {
        hash = hashStep(hash, (key[at++ - start] = foldOf[code]))
        continue
      }
      if (kind < INVISIBLE || kind > HYPHEN) break
      const resumes = this.#wordResumesAt(at)
      if (resumes < 0 || resumes >= stop) break
      while (at < resumes) hash = hashStep(hash, (key[at - start] = foldOf[text.charCodeAt(at++)]))
    }
    let next = at
    if (kind === APOSTROPHE) {
      const role = this.#apostropheRole(start, at)
      if (role === 'own') hash = hashStep(hash, (key[at - start] = foldOf[text.charCodeAt(at++)]))
      if (role !== 'next') next++
    }
    this.start = start
    this.end = at
    this.#next = next
    this.gap = gap
    this.hash = hash
    return true
  }

  // A quotation is followed within one line only, so that no result depends on where a text is cut.
  #followQuotation(wordStart: number): void {
    for (let at = this.#next; at < wordStart; at++) {
      const kind = classOf[this.#text.charCodeAt(at)]
      if (kind === LINE_END) this.#inQuotation = false
      else if (kind !== APOSTROPHE) continue
      else if (at < wordStart - 1) this.#inQuotation = false
      else if (!this.#isAphaeresis(wordStart)) this.#inQuotation = this.hasMetQuotation = true
    }
  }

  #isAphaeresis(wordStart: number): boolean {
    APHAERESIS.lastIndex = wordStart
    return APHAERESIS.test(this.#text)
  }

  #apostropheRole(start: number, at: number): 'own' | 'next' | 'quotation' {
    const text = this.#text
    if (at + 1 < this.#limit && isLetterClass(classOf[text.charCodeAt(at + 1)])) {
      const afterVowel = classOf[text.charCodeAt(at - 1)] !== CONSONANT
      const beforeConsonant = classOf[text.charCodeAt(at + 1)] === CONSONANT
      return afterVowel && beforeConsonant && this.#isAphaeresis(at + 1) ? 'next' : 'own'
    }
    if (!this.#inQuotation || SHORTENED.test(text.slice(start, at).toLowerCase())) return 'own'
    this.#inQuotation = false
    return 'quotation'
  }

  /** Where a word goes on after brackets, invisible characters or a break at a line's end; -1 if it is over. */
  #wordResumesAt(from: number): number {
    const text = this.#text
    const limit = Math.min(this.#limit, from + LONGEST_WORD)
    let at = from
    if (classOf[text.charCodeAt(at)] === HYPHEN || text[at] === '\u00ad') {
      let kinds = 0
      for (at++; at < limit; at++) {
        const kind = classOf[text.charCodeAt(at)]
        if (kind !== SPACE && kind !== LINE_END) break
        kinds |= 1 << kind
      }
      // A capital after the break opens a new word, unless the broken word is in capitals too.
      const sameCase = !isCapital(text.charCodeAt(at)) || isCapital(text.charCodeAt(from - 1))
      if (kinds & AFTER_LINE_END) return at < limit && sameCase && this.#letterAt(at) ? at : -1
      at = text[from] === '¬' ? from + 1 : from
    }
    while (at < limit && (classOf[text.charCodeAt(at)] === INVISIBLE || classOf[text.charCodeAt(at)] === BRACKET)) at++
    return at < limit && this.#letterAt(at) ? at : -1
  }

  #letterAt(at: number): boolean {
    return isLetterClass(classOf[this.#text.charCodeAt(at)])
  }
}

function isCapital(code: number): boolean {
  return foldOf[code] !== code
}
