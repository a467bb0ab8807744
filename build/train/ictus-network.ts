// A conditional random field over a verse's candidates, each scored by a small network, as it is while it learns.
import {
  placedStepFeature,
  PLAIN_SCORE,
  stepFeature,
  STEPS,
  WIDTH,
} from '../../src-shared/verse/model/ictus-features.ts'
import type { IctusExample } from './ictus-examples.ts'

const HIDDEN = WIDTH - 1
const RATE = 0.05

/** The chance of each step from one ictus to the next, at `from * nodes + to`. Node 0 is the verse's start. */
export type Steps = Float64Array

export interface Regularity {
  featureDropout: number
  unitDropout: number
  decay: number
}

/** Weights that move by Adagrad, and can settle on the mean of the values that they were sampled at. */
class Weights {
  readonly values: Float64Array
  readonly #squares: Float64Array
  readonly #sums: Float64Array
  readonly #decay: number
  #samples = 0

  constructor(size: number, decay: number, initial: () => number) {
    this.values = Float64Array.from({ length: size }, initial)
    this.#squares = new Float64Array(size).fill(0.05)
    this.#sums = new Float64Array(size)
    this.#decay = decay
  }

  descend(at: number, gradient: number): void {
    const total = gradient + this.#decay * this.values[at]
    this.#squares[at] += total * total
    this.values[at] -= (RATE * total) / Math.sqrt(this.#squares[at])
  }

  sample(): void {
    this.#samples++
    for (let at = 0; at < this.values.length; at++) this.#sums[at] += this.values[at]
  }

  settle(factor: number): void {
    for (let at = 0; at < this.values.length; at++) this.values[at] = (factor * this.#sums[at]) / this.#samples
  }
}

interface Pass {
  features: number[]
  sums: number[]
  score: number
}

export class Network {
  readonly rows: Weights
  readonly bias: Weights
  readonly output: Weights
  readonly steps: Weights
  readonly #random: () => number
  #regularity: Regularity

  constructor(features: number, regularity: Regularity, random: () => number) {
    this.rows = new Weights(features * WIDTH, regularity.decay, () => (random() - 0.5) * 0.1)
    this.bias = new Weights(WIDTH, regularity.decay, () => 0)
    this.output = new Weights(HIDDEN, regularity.decay, () => random() - 0.5)
    this.steps = new Weights(STEPS, regularity.decay, () => 0)
    this.#regularity = regularity
    this.#random = random
  }

  predict(example: IctusExample, placed: boolean): Steps {
    return this.#chain(example, this.#forward(example, placed), placed)
  }

  learn(example: IctusExample, target: Steps, placed: boolean): void {
    const passes = this.#forward(example, placed)
    const chances = this.#chain(example, passes, placed)
    const at = [0, ...example.positions]
    for (let to = 1; to < at.length; to++) {
      let gradient = 0
      for (let from = 0; from < to; from++) {
        const error = chances[from * at.length + to] - target[from * at.length + to]
        gradient += error
        this.steps.descend(stepFeature(at[from], at[to]), error)
        if (placed) this.steps.descend(placedStepFeature(at[from], at[to]), error)
      }
      if (example.scored[to - 1]) this.#backward(passes[to - 1], gradient)
    }
  }

  sample(): void {
    for (const weights of [this.rows, this.bias, this.output, this.steps]) weights.sample()
  }

  /** Ends the learning. Nothing is dropped from now on, so the rows shrink to match. */
  settle(): void {
    this.rows.settle(1 - this.#regularity.featureDropout)
    for (const weights of [this.bias, this.output, this.steps]) weights.settle(1)
    this.#regularity = { featureDropout: 0, unitDropout: 0, decay: 0 }
  }

  #forward(example: IctusExample, placed: boolean): Pass[] {
    const { featureDropout, unitDropout } = this.#regularity
    const rows = this.rows.values
    return example.scored.map((scored, index) => {
      if (!scored) return { features: [], sums: [], score: PLAIN_SCORE }
      const all = example.words[index].concat((placed ? example.placed : example.unplaced)[index])
      const features = all.filter(() => this.#random() >= featureDropout)
      const sums: number[] = []
      let score = 0
      for (let unit = 0; unit < WIDTH; unit++) {
        let sum = this.bias.values[unit]
        for (const feature of features) sum += rows[feature * WIDTH + unit]
        if (unit < HIDDEN) sum = sum > 0 && this.#random() >= unitDropout ? sum / (1 - unitDropout) : 0
        score += unit < HIDDEN ? sum * this.output.values[unit] : sum
        sums.push(sum)
      }
      return { features, sums, score }
    })
  }

  #backward({ features, sums }: Pass, ofScore: number): void {
    for (let unit = 0; unit < WIDTH; unit++) {
      if (unit < HIDDEN && sums[unit] === 0) continue
      const gradient =
        unit < HIDDEN ? (ofScore * this.output.values[unit]) / (1 - this.#regularity.unitDropout) : ofScore
      if (unit < HIDDEN) this.output.descend(unit, ofScore * sums[unit])
      this.bias.descend(unit, gradient)
      for (const feature of features) this.rows.descend(feature * WIDTH + unit, gradient)
    }
  }

  /** The forward-backward algorithm. */
  #chain({ positions }: IctusExample, passes: readonly Pass[], placed: boolean): Steps {
    const at = [0, ...positions]
    const nodes = at.length
    const steps = this.steps.values
    const odds = new Float64Array(nodes * nodes)
    const forward = at.map((_, node): number => (node === 0 ? 1 : 0))
    const backward = forward.toReversed()
    for (let to = 1; to < nodes; to++) {
      for (let from = 0; from < to; from++) {
        const step = steps[stepFeature(at[from], at[to])] + (placed ? steps[placedStepFeature(at[from], at[to])] : 0)
        forward[to] += forward[from] * (odds[from * nodes + to] = Math.exp(step + passes[to - 1].score))
      }
    }
    for (let from = nodes - 2; from >= 0; from--) {
      for (let to = from + 1; to < nodes; to++) {
        backward[from] += odds[from * nodes + to] * backward[to]
        odds[from * nodes + to] *= (forward[from] * backward[to]) / forward[nodes - 1]
      }
    }
    return odds
  }
}
