// The tokens of `ttr`: runs of Unicode letters, in NFC and lower case, counted from UTF-8 without decoding the text.

const SPACES = 0x20202020
const HIGH_BITS = 0x80808080 | 0
/** A slot is a piece's hash, its first four bytes, its place in the store, and its count. */
const SLOT = 4
/** In groups of four bytes. Text with no ASCII between its words gives pieces that never repeat. */
const LARGEST_STORE = 4 << 20

/** How many bytes that are no letters must follow the text in its buffer. */
export const PADDING = 4

/** The high bit of each of four bytes that is ASCII and no letter. */
function stopsIn(four: number): number {
  const lower = (four | SPACES) & 0x7f7f7f7f
  return ~(((lower + 0x1f1f1f1f) & ~(lower + 0x05050505)) | four) & HIGH_BITS
}

/**
 * Cuts the bytes, four at a time, at every ASCII character that is no letter, and counts the pieces as they are:
 * `L’amore`, `«Sì»`. Only the distinct pieces are then decoded, composed, cut into tokens and put in lower case.
 */
export class LetterRunCounter {
  #slots = new Int32Array(SLOT << 14)
  #shift = 32 - 14
  #pieces = 0
  /** The distinct pieces, each filled out with at least one space, so that the whole store decodes as a text. */
  #store = new Int32Array(1 << 16)
  #stored = 0
  readonly #counts = new Map<string, number>()

  /** `padded` is valid UTF-8 that ends between tokens, and then `PADDING` zeros. */
  add(padded: Uint8Array): void {
    const view = new DataView(padded.buffer, padded.byteOffset, padded.length)
    const end = padded.length - PADDING
    if (this.#stored > LARGEST_STORE) this.#flush()
    // No piece is longer than the text, so the loop need not check for room.
    this.#reserve((end >> 1) + 2)
    for (let at = 0; at < end;) {
      at = this.#scan(view, at, end)
      if (this.#pieces * SLOT * 2 >= this.#slots.length) this.#grow()
    }
  }

  /** Each token with its count. */
  counts(): Map<string, number> {
    this.#flush()
    return this.#counts
  }

  /** Stops early, at the offset that it returns, when the table is half full. */
  #scan(view: DataView, from: number, end: number): number {
    const [slots, store, shift] = [this.#slots, this.#store, this.#shift]
    const mask = slots.length - 1
    let stored = this.#stored
    let room = slots.length / SLOT / 2 - this.#pieces
    let at = from
    while (at < end && room > 0) {
      let four = view.getInt32(at, true)
      let stops = stopsIn(four)
      if (stops & 0x80) {
        at++
        continue
      }
      // The piece is copied to the end of the store, where it stays only if it is new.
      let last = stored
      let hash = 0
      while (stops === 0) {
        store[last++] = four
        hash = Math.imul(hash ^ four, 0x9e3779b1)
        hash ^= hash >>> 15
        four = view.getInt32((at += 4), true)
        stops = stopsIn(four)
      }
      const bits = 24 - Math.clz32(stops & -stops)
      const kept = (1 << bits) - 1
      store[last] = four = (four & kept) | (SPACES & ~kept)
      hash = Math.imul(hash ^ four, 0x9e3779b1)
      at += (bits >> 3) + 1

      const first = store[stored]
      for (let slot = (hash >>> shift) * SLOT; ; slot = (slot + SLOT) & mask) {
        if (slots[slot + 3] === 0) {
          slots[slot] = hash
          slots[slot + 1] = first
          slots[slot + 2] = stored
          slots[slot + 3] = 1
          stored = last + 1
          room--
          break
        }
        if (slots[slot] !== hash || slots[slot + 1] !== first) continue
        let same = stored + 1
        for (let other = slots[slot + 2] + 1; same <= last && store[same] === store[other]; other++) same++
        if (same <= last) continue
        slots[slot + 3]++
        break
      }
    }
    this.#stored = stored
    this.#pieces = slots.length / SLOT / 2 - room
    return at
  }

  #reserve(more: number): void {
    if (this.#stored + more <= this.#store.length) return
    const store = new Int32Array(2 * (this.#stored + more))
    store.set(this.#store.subarray(0, this.#stored))
    this.#store = store
  }

  #grow(): void {
    const old = this.#slots
    const slots = (this.#slots = new Int32Array(4 * old.length))
    const shift = (this.#shift -= 2)
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 3] === 0) continue
      let slot = (old[from] >>> shift) * SLOT
      while (slots[slot + 3] !== 0) slot = (slot + SLOT) & (slots.length - 1)
      for (let field = 0; field < SLOT; field++) slots[slot + field] = old[from + field]
    }
  }

  #flush(): void {
    const [slots, counts] = [this.#slots, this.#counts]
    const countAt = new Int32Array(this.#stored)
    for (let slot = 0; slot < slots.length; slot += SLOT) {
      if (slots[slot + 3] !== 0) countAt[slots[slot + 2]] = slots[slot + 3]
    }
    const text = new TextDecoder().decode(this.#store.subarray(0, this.#stored))
    tokensOfPieces(text, countAt, (token, count) => counts.set(token, (counts.get(token) ?? 0) + count))
    slots.fill(0)
    this.#pieces = this.#stored = 0
  }
}

/** The counts that are not 0 belong to the pieces of `text`, in order. */
function tokensOfPieces(text: string, counts: Int32Array, visit: (token: string, count: number) => void): void {
  let at = 0
  for (const count of counts) {
    if (count === 0) continue
    const end = text.indexOf(' ', at)
    for (const token of letterRuns(text.slice(at, end))) visit(token, count)
    for (at = end; text.charCodeAt(at) === 0x20;) at++
  }
}

/** Latin and Cyrillic letters that NFC leaves alone. */
const PLAIN = /^[A-Za-zÀ-ÖØ-öø-ÿЀ-џҐґ]+$/

export function letterRuns(text: string): string[] {
  if (PLAIN.test(text)) return [text.toLowerCase()]
  return (text.normalize().match(/\p{L}+/gu) ?? []).map((run) => run.toLowerCase())
}
