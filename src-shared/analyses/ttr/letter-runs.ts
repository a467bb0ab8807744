import { CAPACITY, KEY_BYTES, PieceTable, STRETCH, TOO_LONG } from '../../text/pieces/piece-table.ts'
import { appendTokens, appendTokensOfText } from './piece-tokens.ts'
import { addEntries, emptyTally, type Entries, type Tally } from './tally.ts'

/** In groups. Tokens wait in a list of about this size, which fits the processor's cache. */
const WAITING = 4096

const isInPiece = (byte: number): boolean => byte > 0x7f || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a)

/** One table serves the thread. Its counts, by piece, are those of the counter that used it last. */
let shared: { table: PieceTable | null; counts: Int32Array; user: LetterRunCounter | null } | undefined

/**
 * Counts the tokens of `ttr` without decoding the text. It cuts the bytes at every ASCII character that is no letter,
 * and counts the pieces as they are. Only the distinct ones are then cut into tokens.
 */
export class LetterRunCounter {
  readonly #tokens = emptyTally()
  readonly #waiting: Entries = { entries: new Int32Array(2 * WAITING), end: 1 }

  /** `bytes` are valid UTF-8 that ends between tokens. */
  add(bytes: Uint8Array): void {
    shared ??= { table: PieceTable.create(isInPiece), counts: new Int32Array(CAPACITY), user: null }
    if (shared.user !== this) shared.user?.tokens()
    shared.user = this
    const { table, counts } = shared
    for (let at = 0, end; at < bytes.length; at = end) {
      end = cutAfter(bytes, at)
      const stretch = bytes.subarray(at, end)
      if (table && stretch.length <= STRETCH) this.#addPieces(stretch, table, counts)
      else this.#addText(new TextDecoder().decode(stretch))
    }
  }

  /** Its keys are those of `appendWord`. */
  tokens(): Tally {
    if (shared?.user === this && shared.table) {
      const { table, counts } = shared
      for (let id = 1, { size } = table; id <= size; id++) {
        if (counts[id] === 0) continue
        appendTokens(this.#waiting, table.keys, KEY_BYTES * id, counts[id])
        counts[id] = 0
        if (this.#waiting.end > WAITING) this.#settle()
      }
    }
    this.#settle()
    return this.#tokens
  }

  #addPieces(stretch: Uint8Array, table: PieceTable, counts: Int32Array): void {
    if (table.isFull) {
      this.tokens()
      table.clear()
    }
    table.text.set(stretch)
    const { ids } = table
    const found = table.cut(stretch.length)
    for (let piece = 0; piece < found; piece++) counts[ids[piece]]++
    for (let piece = -1; counts[TOO_LONG] > 0; counts[TOO_LONG]--) {
      piece = ids.indexOf(TOO_LONG, piece + 1)
      this.#addText(table.textBetween(piece, piece))
    }
  }

  #addText(text: string): void {
    appendTokensOfText(this.#waiting, text, 1)
    if (this.#waiting.end > WAITING) this.#settle()
  }

  #settle(): void {
    addEntries(this.#tokens, this.#waiting)
    this.#waiting.end = 1
  }
}

/** The last place between pieces within a stretch, or else the first one after it. */
function cutAfter(bytes: Uint8Array, start: number): number {
  if (bytes.length - start <= STRETCH) return bytes.length
  let end = start + STRETCH
  while (end > start && isInPiece(bytes[end])) end--
  if (end > start) return end
  for (end = start + STRETCH; end < bytes.length && isInPiece(bytes[end]);) end++
  return end
}
