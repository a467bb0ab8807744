import { APOSTROPHE, BRACKET, classOf, HYPHEN, INVISIBLE, isLetterClass } from '../text/characters.ts'
import { CAPACITY, TOO_LONG } from '../text/pieces/piece-table.ts'
import { WordCursor } from '../text/word-cursor.ts'
import { SyllableChain } from './chain.ts'
import { SyllableIds } from './counts.ts'
import type { WordDivider } from './word-divider.ts'

// How a piece stands to its neighbours.
/** It is divided the same beside any other such piece: `selva`, `«L’amore`, `perche'`. */
export const ALONE = 0
/** It has no Latin letter, and changes nothing: `—`. */
export const BLANK = 1
/** It may share a syllable or a word with the piece before or after it: `’l`, `tant’`, `par-`. */
export const LEANS = 2
/** It may open a quotation, which changes how later apostrophes are read. */
export const QUOTES = 3

/** No word holds any other character of ASCII, unless it is broken at a line's end. */
export function isInPiece(code: number): boolean {
  const kind = classOf[code]
  return isLetterClass(kind) || kind === APOSTROPHE || kind === HYPHEN || kind === BRACKET
}

/** What is known of each distinct piece of a `PieceTable`. */
export class PieceSyllables {
  /** The highest id so far. */
  size = 0
  readonly stands = new Uint8Array(CAPACITY).fill(QUOTES, TOO_LONG, TOO_LONG + 1)
  /** A piece that stands alone has the syllables in `list` from `ends[id - 1]` to `ends[id]`. */
  readonly ends = new Int32Array(CAPACITY)
  readonly list: number[] = []
  readonly ids = new SyllableIds()
  readonly #divider: WordDivider
  readonly #chain = new SyllableChain()
  readonly #cursor = new WordCursor({ aloud: true })

  constructor(divider: WordDivider) {
    this.#divider = divider
  }

  /** Takes the piece with the next id. */
  learn(piece: string): void {
    const stands = this.#bySigns(piece)
    this.stands[++this.size] = stands === ALONE && !this.#listIfAlone(piece) ? LEANS : stands
    this.ends[this.size] = this.list.length
  }

  /** An apostrophe or a hyphen outside its words may belong to another piece's. */
  #bySigns(piece: string): number {
    const cursor = this.#cursor
    let stands = BLANK
    for (cursor.open(piece, 0, piece.length); cursor.next();) {
      if (cursor.hasMetQuotation) return QUOTES
      if (stands === BLANK && cursor.gap & (1 << APOSTROPHE)) stands = LEANS
      if (stands === BLANK && cursor.isLatin) stands = ALONE
    }
    for (let at = Math.max(0, cursor.end); at < piece.length; at++) {
      const kind = classOf[piece.charCodeAt(at)]
      if (kind === APOSTROPHE || (cursor.end > 0 && (kind === HYPHEN || kind === INVISIBLE))) return LEANS
    }
    return stands
  }

  /** It is tried between two words, which must come out of it as they went in. */
  #listIfAlone(piece: string): boolean {
    const [chain, trial] = [this.#chain, `a ${piece} a`]
    chain.clear()
    this.#divider.divide(trial, 0, trial.length, chain)
    const { ends, length } = chain
    if (ends[0] !== 1) return false
    for (let at = ends[length - 2]; at < trial.length - 1; at++)
      if (isLetterClass(classOf[trial.charCodeAt(at)])) return false
    for (let index = 1; index < length - 1; index++) this.list.push(this.ids.idOf(trial, ends[index - 1], ends[index]))
    return true
  }
}
