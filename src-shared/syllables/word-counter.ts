import { SparseCounts } from './sparse-counts.ts'
import { PieceTable } from '../text/pieces/piece-table.ts'
import { LONGEST_WORD } from '../text/word-cursor.ts'
import { SyllableChain } from './chain.ts'
import type { SyllableCounts } from './counts.ts'
import { ALONE, BLANK, isInPiece, PieceSyllables, QUOTES } from './piece-syllables.ts'
import type { WordDivider } from './word-divider.ts'

/** In code units. On less text than this, learning its pieces costs more than it saves. */
const WORTHWHILE = 1 << 20

const encoder = new TextEncoder()

/**
 * Counts the syllables of a dictionary's division. It counts a text's pieces, what stands between spaces and ASCII
 * punctuation, and divides each distinct one once. A piece that leans on its neighbours is divided with them.
 */
export class WordCounter {
  readonly #divider: WordDivider
  readonly #chain = new SyllableChain()
  readonly #pieceCounts = new SparseCounts()
  readonly #syllableCounts = new SparseCounts()
  #untilWorthwhile: number
  #table: PieceTable | null | undefined
  #pieces!: PieceSyllables
  /** To whom `#pieceCounts` are owed. */
  #counts: SyllableCounts | null = null

  constructor(divider: WordDivider, worthwhile: number = WORTHWHILE) {
    this.#divider = divider
    this.#untilWorthwhile = worthwhile
  }

  add(text: string, start: number, end: number, counts: SyllableCounts): void {
    if (this.#table === undefined && (this.#untilWorthwhile -= end - start) < 0) {
      this.#table = PieceTable.create(isInPiece)
      this.#pieces = new PieceSyllables(this.#divider)
    }
    const table = this.#table
    if (!table || end - start > table.text.length) return this.#divide(text, start, end, counts)
    const { read, written } = encoder.encodeInto(text.slice(start, end), table.text)
    if (read < end - start) return this.#divide(text, start, end, counts)
    if (counts !== this.#counts) {
      this.settle()
      this.#counts = counts
      counts.pendingCounters.add(this)
    }
    const found = table.cut(written)
    const { size } = table
    while (this.#pieces.size < size) this.#pieces.learn(table.textOf(this.#pieces.size + 1))
    this.#pieceCounts.reserve(size)
    this.#addPieces(table, found, counts)
    if (!table.isFull) return
    this.settle()
    table.clear()
    this.#pieces = new PieceSyllables(this.#divider)
  }

  settle(): void {
    const [counts, syllableCounts] = [this.#counts, this.#syllableCounts]
    if (counts === null) return
    const { ends, list, ids } = this.#pieces
    syllableCounts.reserve(ids.size)
    this.#pieceCounts.drain((piece, times) => {
      for (let at = ends[piece - 1]; at < ends[piece]; at++) syllableCounts.add(list[at], times)
    })
    syllableCounts.drain((id, times) => counts.addTimes(ids.syllableOf(id), times))
    counts.pendingCounters.delete(this)
    this.#counts = null
  }

  #addPieces(table: PieceTable, found: number, counts: SyllableCounts): void {
    const { ids } = table
    const { stands } = this.#pieces
    for (let from = 0; from < found;) {
      let leaning = from
      while (leaning < found && stands[ids[leaning]] <= BLANK) leaning++
      if (leaning === found) return this.#pieceCounts.addEach(ids, from, found)
      let first = Math.max(from, leaning - 1)
      while (first > from && stands[ids[first]] === BLANK) first--
      this.#pieceCounts.addEach(ids, from, first)
      const last = this.#endOfPhrase(table, leaning, found)
      const phrase = table.textBetween(first, last)
      this.#divide(phrase, 0, phrase.length, counts)
      from = last + 1
    }
  }

  /** The first piece after `from` that stands alone and has no other leaning on it; else the last of all. */
  #endOfPhrase({ ids, bounds }: PieceTable, from: number, found: number): number {
    let alone = -1
    for (let piece = from; piece < found; piece++) {
      const stand = this.#pieces.stands[ids[piece]]
      // Pieces that make up a word too long to be read whole may be cut anywhere.
      if (stand === QUOTES || bounds[2 * piece + 1] - bounds[2 * from] >= LONGEST_WORD) break
      if (stand === ALONE && alone >= 0) return alone
      if (stand !== BLANK) alone = stand === ALONE ? piece : -1
    }
    return found - 1
  }

  #divide(text: string, start: number, end: number, counts: SyllableCounts): void {
    const chain = this.#chain
    chain.clear()
    this.#divider.divide(text, start, end, chain)
    counts.add(text, start, chain.ends, chain.length)
  }
}
