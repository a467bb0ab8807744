import { addTokens } from './piece-tokens.ts'
import { addEntries, emptyTally, HEAD, mix, reserve, type Entries, type Tally } from './tally.ts'

/** How many zeros must follow the text in its buffer. */
export const PADDING = 8

const HIGH_BITS = 0x80808080 | 0
/** In groups of four bytes. Text with no ASCII between its words gives pieces that never repeat. */
const MOST_KEPT = 4 << 20
/** Bytes of text to a call, so that the pieces that wait stay in the processor's cache. */
const STRETCH = 8192
const RECENT_BITS = 13

/**
 * Counts the tokens of `ttr` without decoding the text. It cuts the bytes, four at a time, at every ASCII character that
 * is no letter, and counts the pieces as they are. Only the distinct ones are then cut into tokens.
 */
export class LetterRunCounter {
  #pieces = emptyTally()
  readonly #tokens = emptyTally()
  /** Pieces of up to seven bytes, which most are: two groups and a count, in the one place that its hash allows. */
  readonly #recent = new Int32Array(3 << RECENT_BITS)
  readonly #waiting: Entries = { entries: new Int32Array(1), end: 1 }

  /** `padded` is valid UTF-8 that ends between tokens, and then the padding. */
  add(padded: Uint8Array): void {
    if (this.#pieces.end > MOST_KEPT) this.tokens()
    const view = new DataView(padded.buffer, padded.byteOffset, padded.length)
    const end = padded.length - PADDING
    // Room for a stretch of one-letter pieces, and then one as long as the text.
    reserve(this.#waiting, 3 * STRETCH + (end >> 2))
    for (let at = 0; at < end;) {
      at = findPieces(view, at, Math.min(end, at + STRETCH), this.#recent, this.#waiting)
      this.#settle()
    }
  }

  /** Its keys are those of `appendWord`. */
  tokens(): Tally {
    reserve(this.#waiting, 2 * this.#recent.length)
    for (let slot = 0; slot < this.#recent.length; slot += 3) evict(this.#recent, slot, this.#waiting)
    this.#recent.fill(0)
    this.#settle()
    addTokens(this.#tokens, this.#pieces)
    this.#pieces = emptyTally()
    return this.#tokens
  }

  #settle(): void {
    addEntries(this.#pieces, this.#waiting)
    this.#waiting.end = 1
  }
}

/** The high bit of each of four bytes that is ASCII and no letter. */
function stopsIn(four: number): number {
  const lower = (four | 0x20202020) & 0x7f7f7f7f
  return ~((((lower + 0x1f1f1f1f) | 0) & ~((lower + 0x05050505) | 0)) | four) & HIGH_BITS
}

/** The bits of the bytes before the first stop; all 32 if there is none. */
function beforeStop(stops: number): number {
  const lowest = stops >>> 7
  return (lowest - 1) & ~lowest
}

function evict(recent: Int32Array, slot: number, waiting: Entries): void {
  if (recent[slot + 2] === 0) return
  const { entries, end } = waiting
  entries[end] = 2
  entries[end + 1] = recent[slot + 2]
  entries[end + 2] = recent[slot]
  entries[end + 3] = recent[slot + 1]
  waiting.end = end + HEAD + 2
}

/** Counts the pieces that begin before `end`, and returns where it stopped. */
function findPieces(view: DataView, from: number, end: number, recent: Int32Array, waiting: Entries): number {
  let at = from
  while (at < end) {
    let four = view.getInt32(at, true)
    let kept = beforeStop(stopsIn(four))
    if (kept === 0) {
      at++
      continue
    }
    // A word's length cannot be foreseen, so both groups are masked without a branch.
    const next = view.getInt32(at + 4, true)
    const keptOfNext = beforeStop(stopsIn(next)) & (kept >> 31)
    if (keptOfNext !== -1) {
      const first = four & kept
      const second = next & keptOfNext
      const slot = 3 * (mix(mix(0, first), second) >>> (32 - RECENT_BITS))
      if (((recent[slot] ^ first) | (recent[slot + 1] ^ second)) !== 0) {
        evict(recent, slot, waiting)
        recent[slot] = first
        recent[slot + 1] = second
        recent[slot + 2] = 0
      }
      recent[slot + 2]++
      at += 9 - ((Math.clz32(kept) + Math.clz32(keptOfNext)) >> 3)
      continue
    }
    const { entries, end: entry } = waiting
    let last = entry + HEAD
    while (kept === -1) {
      entries[last++] = four
      four = view.getInt32((at += 4), true)
      kept = beforeStop(stopsIn(four))
    }
    entries[last++] = four & kept
    entries[entry] = last - entry - HEAD
    entries[entry + 1] = 1
    waiting.end = last
    at += 5 - (Math.clz32(kept) >> 3)
  }
  return at
}
