// The one tokeniser: where words begin and end, in any alphabet. What lies between two words is a gap, so the words and
// the gaps rejoin to the text. `l’amore` is `l’` and `amore`, `e’l` is `e` and `’l`, `‘amore’` is `amore`.
import { isAphaeresis, isInsideWord, isShortened } from './apostrophes.ts'
import { APOSTROPHE, BRACKET, COMMA, CONSONANT, FOREIGN, HYPHEN, INVISIBLE } from './characters.ts'
import {
  classOf,
  foldOf,
  isLetterClass,
  letterOf,
  LINE_END,
  otherLetterLength,
  SPACE,
  STOP,
  VOWEL,
} from './characters.ts'
import { HASH_START, hashStep } from './intern-table.ts'

/** In code units. A longer run of letters is read as several words, which keeps time linear and offsets in a byte. */
export const LONGEST_WORD = 250
/** In code units. A quotation that stays open for longer is taken never to have been one. */
const LONGEST_QUOTATION = 600
const NO_QUOTATION = -LONGEST_QUOTATION

/** A bracket that may stand in a word. Those with other uses must pair round a few letters: `cet(e)ra`. */
const IN_A_WORD = /[({][a-zà-ɏ]{1,3}[)}]|(?<=[({][a-zà-ɏ]{1,3})[)}]|(?<=‹[a-zà-ɏ]{1,30})›|[^(){}›·]/iy

/** What stands between a word's letters and the word before it, as bits. */
export const AFTER_LINE_END = 1 << LINE_END
export const AFTER_COMMA = 1 << COMMA
export const AFTER_STOP = 1 << STOP
export const AFTER_FOREIGN = 1 << FOREIGN

/** Walks the words of a text. It makes no string: the word is left in `key`, folded, ready for an `InternTable`. */
export class WordCursor {
  /** The first letter. */
  start = 0
  /** After the last letter, or after an apostrophe that is the word's own (`l’`, `po’`, `perche'`). */
  end = 0
  /** The apostrophe before `start` is the word's own too: `’l`, `’mpediva`. */
  isClipped = false
  gap = 0
  hash = 0
  /** A quotation in apostrophes has opened since `open`. */
  hasMetQuotation = false
  /** The units from `start` to `end`. */
  readonly key = new Uint16Array(LONGEST_WORD + 2)
  readonly #isAloud: boolean
  #text = ''
  #next = 0
  #limit = 0
  /** Where the open quotation's first word starts. */
  #quotation = NO_QUOTATION
  #lineStart = 0

  /**
   * Syllables are read `aloud`. The words that an editor's dot binds (`che·lla`) then come together, as they are said,
   * and a quotation ends with its line, so that no syllable depends on where a text is cut.
   */
  constructor({ aloud = false } = {}) {
    this.#isAloud = aloud
  }

  open(text: string, start: number, end: number): void {
    this.#text = text
    this.#quotation = NO_QUOTATION
    this.hasMetQuotation = false
    this.moveTo(start, end)
  }

  /** Goes on to a later stretch, such as the next verse. An open quotation stays open. */
  moveTo(start: number, end: number): void {
    this.#next = this.#lineStart = start
    this.#limit = end
    this.end = -1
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
      if (kind >= FOREIGN && otherLetterLength(text, at, false) > 0) break
      gap |= 1 << kind
    }
    this.isClipped = (gap & (AFTER_LINE_END | (1 << APOSTROPHE))) !== 0 && this.#readGap(at)
    if (at >= limit) return false

    const start = at
    const stop = Math.min(limit, start + LONGEST_WORD)
    let hash = HASH_START
    let kind = SPACE
    while (at < stop) {
      const code = text.charCodeAt(at)
      const letter = letterOf[code]
      if (letter !== 0) {
        hash = hashStep(hash, (key[at++ - start] = letter))
        continue
      }
      kind = classOf[code]
      if (kind === SPACE || (kind > HYPHEN && kind < FOREIGN)) break
      const resumes = this.#resumesAt(start, at, stop)
      if (resumes <= at) break
      kind = SPACE
      for (; at < resumes; at++)
        hash = hashStep(hash, (key[at - start] = foldOf[text.charCodeAt(at)] || text.charCodeAt(at)))
    }
    let next = at
    if (kind === APOSTROPHE || (kind === BRACKET && this.#standsForApostrophe(at))) {
      const role = this.#apostropheRole(start, at)
      if (role === 'own') hash = hashStep(hash, (key[at++ - start] = 0x27))
      if (role !== 'next') next++
    }
    this.start = start
    this.end = at
    this.#next = next
    this.gap = gap
    this.hash = hash
    return true
  }

  /** Where the word begins as it is printed, with an apostrophe of its own. */
  get printedStart(): number {
    return this.isClipped ? this.start - 1 : this.start
  }

  /** It has a letter of the Latin alphabet. */
  get isLatin(): boolean {
    for (let at = 0; at < this.end - this.start; at++) if (isLetterClass(classOf[this.key[at]])) return true
    return false
  }

  /** Words of other alphabets are not divided, so this counts them as part of the gap. */
  nextLatin(): boolean {
    if (!this.next()) return false
    while (this.key[0] >= 0x80 && !this.isLatin) {
      const gap = this.gap | AFTER_FOREIGN
      if (!this.next()) return false
      this.gap |= gap
    }
    return true
  }

  /** Follows the quotations up to a word, and tells whether an apostrophe before it is its own. */
  #readGap(wordStart: number): boolean {
    for (let at = this.#next; at < wordStart; at++) {
      const kind = classOf[this.#text.charCodeAt(at)]
      if (kind === LINE_END) this.#lineStart = at
      else if (kind !== APOSTROPHE) continue
      else if (at < wordStart - 1 || wordStart === this.#limit) this.#quotation = NO_QUOTATION
      else if (isAphaeresis(this.#text, wordStart)) return true
      else {
        this.#quotation = wordStart
        this.hasMetQuotation = true
      }
    }
    return false
  }

  /** Some conversions of quotation marks leave `l›altro`. */
  #standsForApostrophe(at: number): boolean {
    return this.#text[at] === '›' && classOf[this.#text.charCodeAt(at - 1)] === CONSONANT && this.#isLetter(at + 1)
  }

  /** An apostrophe after a word is its own (`l’`, `po’`), the next word's (`e’l`), or the end of a quotation. */
  #apostropheRole(start: number, at: number): 'own' | 'next' | 'quotation' {
    const text = this.#text
    if (this.#isLetter(at + 1)) {
      return classOf[text.charCodeAt(at - 1)] !== CONSONANT && isAphaeresis(text, at + 1) ? 'next' : 'own'
    }
    if (at - this.#quotation >= LONGEST_QUOTATION - 1) return 'own'
    // A capital alone between the signs is a letter being named: ‘M’.
    const isNamed = this.#quotation === at - 1 && /[B-DF-HJ-Z]/.test(text[start])
    if (!isNamed && isShortened(text.slice(start, at))) return 'own'
    const isFromEarlierLine = this.#quotation < this.#lineStart
    this.#quotation = NO_QUOTATION
    // What opened so far back may have been no quotation, so `tuo’` and `pensier’` get the benefit of the doubt.
    return isFromEarlierLine && (this.#isAloud || at - start <= 3 || /[lr]/.test(text[at - 1])) ? 'own' : 'quotation'
  }

  /** Where a word goes on after an apostrophe, brackets, invisible characters or a break at a line's end; else -1. */
  #resumesAt(start: number, from: number, stop: number): number {
    const text = this.#text
    const kind = classOf[text.charCodeAt(from)]
    if (kind >= FOREIGN) return from + otherLetterLength(text, from, true)
    if (kind === APOSTROPHE)
      return from + 1 < stop && this.#isLetter(from + 1) && isInsideWord(text, start, from) ? from + 1 : -1
    let at = from
    if (kind === HYPHEN || text[at] === '\u00ad') {
      let kinds = 0
      for (at++; at < stop; at++) {
        const kind = classOf[text.charCodeAt(at)]
        if (kind !== SPACE && kind !== LINE_END) break
        kinds |= 1 << kind
      }
      // A capital after the break opens a new word, unless the broken word is in capitals too.
      if (kinds & AFTER_LINE_END)
        return at < stop && this.#isLetter(at) && (!isCapital(text[at]) || isCapital(text[from - 1])) ? at : -1
      at = text[from] === '¬' ? from + 1 : from
    }
    while (at < stop && this.#isSilent(at)) at++
    return at < stop && this.#isLetter(at) ? at : -1
  }

  #isSilent(at: number): boolean {
    const kind = classOf[this.#text.charCodeAt(at)]
    if (kind !== BRACKET) return kind === INVISIBLE
    IN_A_WORD.lastIndex = at
    return IN_A_WORD.test(this.#text) || (this.#isAloud && this.#text[at] === '·')
  }

  #isLetter(at: number): boolean {
    if (at >= this.#limit) return false
    return isLetterClass(classOf[this.#text.charCodeAt(at)]) || otherLetterLength(this.#text, at, false) > 0
  }
}

function isCapital(character: string): boolean {
  return character.toLowerCase() !== character
}
