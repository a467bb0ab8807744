import kernel from './kernel.json' with { type: 'json' }

/** The most bytes of text that one call takes. They and their pieces stay in the processor's cache. */
export const STRETCH = 1 << 14
/** The id of a piece that is too long to be kept. */
export const TOO_LONG = 0
export const KEY_BYTES = 32
/** Ids are lower than this. It is more than the distinct words of a large library. */
export const CAPACITY = 1 << 19

const MOST_PIECES = STRETCH / 2
const PADDING = 128
const SLOT_BITS = 20

// Where each array lies in the kernel's memory. kernel.wat says what they hold.
const CLASSES = 0
const SIZE = 16
const MASKS = 64
const TEXT = 128
const BOUNDS = TEXT + STRETCH + PADDING
const IDS = BOUNDS + 8 * MOST_PIECES + PADDING
const COPIES = IDS + 4 * MOST_PIECES + PADDING
const SLOTS = COPIES + KEY_BYTES * MOST_PIECES
const KEYS = SLOTS + (4 << SLOT_BITS)
const PAGES = Math.ceil((KEYS + KEY_BYTES * CAPACITY) / 0x10000)

interface Kernel {
  cut(length: number): number
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
const decode = (bytes: Uint8Array): string => decoder.decode(bytes)

let compiled: WebAssembly.Module | undefined

/**
 * Cuts UTF-8 into pieces and numbers the distinct ones, from 1, with WebAssembly's SIMD. A piece is a run of bytes that
 * are not ASCII, or are among the chosen characters. So text is counted without being decoded.
 */
export class PieceTable {
  /** The caller writes the text here. */
  readonly text: Uint8Array
  /** The start and the end of each piece of the last text. */
  readonly bounds: Int32Array
  /** The id of each. */
  readonly ids: Int32Array
  /** By id, `KEY_BYTES` each: the piece, and then at least one zero. */
  readonly keys: Uint8Array
  readonly #memory: Uint8Array
  readonly #size: Int32Array
  readonly #kernel: Kernel

  /** Null where the processor has no SIMD, or a limit on address space leaves WebAssembly no room. */
  static create(isChosen: (code: number) => boolean): PieceTable | null {
    try {
      return new PieceTable(isChosen)
    } catch {
      return null
    }
  }

  private constructor(isChosen: (code: number) => boolean) {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(kernel), (byte) => byte.charCodeAt(0)))
    // The system gives a page only when it is first used.
    const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES })
    const places = {
      classes: CLASSES,
      size: SIZE,
      masks: MASKS,
      text: TEXT,
      bounds: BOUNDS,
      ids: IDS,
      copies: COPIES,
      slots: SLOTS,
      keys: KEYS,
    }
    const { exports } = new WebAssembly.Instance(compiled, { table: { memory, slotBits: SLOT_BITS, ...places } })
    this.#kernel = exports as unknown as Kernel
    this.#memory = new Uint8Array(memory.buffer).fill(0xff, MASKS, MASKS + KEY_BYTES)
    for (let code = 1; code < 0x80; code++) {
      if (isChosen(code)) this.#memory[CLASSES + (code & 15)] |= 1 << (code >> 4)
    }
    this.#size = new Int32Array(memory.buffer, SIZE, 1)
    this.text = this.#memory.subarray(TEXT, TEXT + STRETCH)
    this.bounds = new Int32Array(memory.buffer, BOUNDS, 2 * MOST_PIECES)
    this.ids = new Int32Array(memory.buffer, IDS, MOST_PIECES)
    this.keys = this.#memory.subarray(KEYS)
  }

  /** The highest id so far. */
  get size(): number {
    return this.#size[0]
  }

  /** If so, it must be cleared before the next cut. */
  get isFull(): boolean {
    return this.size + MOST_PIECES >= CAPACITY
  }

  /** Cuts the first `length` bytes of `text`, and returns the number of pieces. */
  cut(length: number): number {
    this.#memory.fill(0, TEXT + length, TEXT + length + 64)
    return this.#kernel.cut(length)
  }

  /** The piece with this id, decoded. */
  textOf(id: number): string {
    let text = ''
    for (let at = KEY_BYTES * id; this.keys[at] !== 0; at++) {
      if (this.keys[at] > 0x7f) return decode(this.keys.subarray(KEY_BYTES * id, this.keys.indexOf(0, at)))
      text += String.fromCharCode(this.keys[at])
    }
    return text
  }

  /** The last text, decoded, from the start of one piece to the end of another. */
  textBetween(first: number, last: number): string {
    return decode(this.text.subarray(this.bounds[2 * first], this.bounds[2 * last + 1]))
  }

  clear(): void {
    this.#memory.fill(0, SLOTS, KEYS)
    this.#size[0] = 0
  }
}
