import { WEIGHT_STEP } from '../../src-shared/italian/words/hashing.ts'

/** Weights that learn by AdaGrad. Each use of a weight also pulls it towards nought. */
export class Weights {
  readonly values: Float32Array
  readonly #squares: Float32Array
  readonly #rate: number
  readonly #decay: number

  constructor(size: number, rate: number, decay: number) {
    this.values = new Float32Array(size)
    this.#squares = new Float32Array(size).fill(1)
    this.#rate = rate
    this.#decay = decay
  }

  learn(place: number, gradient: number): void {
    const step = gradient - this.#decay * this.values[place] * Math.abs(gradient)
    this.#squares[place] += step * step
    this.values[place] += (this.#rate * step) / Math.sqrt(this.#squares[place])
  }

  pack(): string {
    const bytes = Int8Array.from(this.values, (value) => Math.max(-127, Math.min(127, Math.round(value / WEIGHT_STEP))))
    return Buffer.from(bytes.buffer).toString('base64')
  }
}
