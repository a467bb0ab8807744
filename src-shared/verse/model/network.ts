import { MOST_SETTINGS, ROLES, SCORES, WIDTH } from './ictus-features.ts'
import kernel from './network.json' with { type: 'json' }

// Where each array lies in the kernel's memory, in bytes. network.wat says what they hold.
const [CHOSEN, SUMS, OUTPUT, ROWS] = [0, 256, 512, 1024]
const PAGE = 0x10000
const KERNEL_WIDTH = 32
/** The largest output weight as a whole number, low enough that a score cannot overflow. */
const OUTPUT_RANGE = 8191

type Fire = (count: number, scores: number) => void

/** One hidden layer in whole numbers, so that the kernel and the plain code give the same scores to the bit. */
export class Network {
  /** The caller writes here the numbers of the rows to add. */
  chosen!: Int32Array
  /** What `fire` leaves: each score, in `unit`s. */
  sums!: Int32Array
  /** `WIDTH` numbers a row. All three arrays are replaced by `reserve`. */
  rows!: Int16Array
  readonly unit: number
  #output!: Int16Array
  #buffer: ArrayBuffer
  readonly #memory: WebAssembly.Memory | null = null
  readonly #fire: Fire | null = null

  /** `output` has, for each hidden unit, what one step of it adds to each score. */
  constructor(output: readonly number[], withKernel: boolean = true) {
    try {
      if (withKernel && WIDTH === KERNEL_WIDTH) {
        const memory = new WebAssembly.Memory({ initial: 1 })
        const module = new WebAssembly.Module(Uint8Array.from(atob(kernel), (byte) => byte.charCodeAt(0)))
        this.#fire = new WebAssembly.Instance(module, { network: { memory } }).exports.fire as Fire
        this.#memory = memory
      }
    } catch {
      // WebAssembly or its SIMD is not to be had here, and the plain code serves.
    }
    this.#buffer = this.#memory?.buffer ?? new ArrayBuffer(PAGE)
    this.#view()
    this.unit = Math.max(...output.map(Math.abs), Number.MIN_VALUE) / OUTPUT_RANGE
    for (const [at, weight] of output.entries()) {
      this.#output[(at % SCORES) * WIDTH + Math.floor(at / SCORES)] = Math.round(weight / this.unit)
    }
  }

  /** Makes room for so many rows. */
  reserve(rows: number): void {
    if (rows * WIDTH <= this.rows.length) return
    const more = Math.ceil((2 * rows * WIDTH * Int16Array.BYTES_PER_ELEMENT) / PAGE)
    if (this.#memory) {
      this.#memory.grow(more)
      this.#buffer = this.#memory.buffer
    } else {
      const grown = new Uint8Array(this.#buffer.byteLength + more * PAGE)
      grown.set(new Uint8Array(this.#buffer))
      this.#buffer = grown.buffer
    }
    this.#view()
  }

  /** Adds the first `count` of the chosen rows, which must be at least one, and scores their rectified sums. */
  fire(count: number): void {
    if (this.#fire !== null) return this.#fire(count, SCORES)
    const { chosen, sums, rows } = this
    sums.fill(0)
    for (let hidden = 0; hidden < WIDTH; hidden++) {
      let sum = 0
      for (let at = 0; at < count; at++) sum += rows[chosen[at] * WIDTH + hidden]
      for (let score = 0; score < SCORES && sum > 0; score++) sums[score] += sum * this.#output[score * WIDTH + hidden]
    }
  }

  #view(): void {
    this.chosen = new Int32Array(this.#buffer, CHOSEN, MOST_SETTINGS + ROLES + 1)
    this.sums = new Int32Array(this.#buffer, SUMS, SCORES)
    this.#output = new Int16Array(this.#buffer, OUTPUT, SCORES * WIDTH)
    this.rows = new Int16Array(this.#buffer, ROWS)
  }
}
