// A conditional random field over a verse's candidates, each scored by a small network, as it is while it learns.
import {
  ALONE,
  FIRST_PAIR,
  JUST_AFTER,
  JUST_BEFORE,
  placedStepFeature,
  PLAIN_SCORE,
  SCORES,
  stepFeature,
  STEPS,
  WIDTH,
} from '../../src-shared/verse/model/ictus-features.ts'
import type { IctusExample } from './ictus-examples.ts'

const RATE = { rows: 0.06, others: 0.025 }
// Labellers disagree on one verse in four or more, so a network that is not held back learns their whims.
const DROPOUT = { settings: 0.15, wordsAndPairs: 0.45, units: 0.4 }
const DECAY = 0.003
/** The share of verses shown without their labeller, from which the network learns what labellers have in common. */
const ANONYMOUS = 0.4
/** The share of verses shown without their positions, so that the model serves other metres too. */
const UNPLACED = 0.05
const NEGLIGIBLE = 0.001
const MOST_NODES = 24
const MOST_ROWS = 96

/** Rows of weights that move by Adagrad, and can settle on the mean of the values that they were sampled at. */
class Rows {
  readonly values: Float32Array
  readonly #width: number
  readonly #rate: number
  readonly #squares: Float64Array
  readonly #sums: Float64Array
  #samples = 0

  constructor(rows: number, width: number, rate: number, initial: () => number) {
    this.values = Float32Array.from({ length: rows * width }, initial)
    this.#width = width
    this.#rate = rate
    this.#squares = new Float64Array(rows).fill(0.02)
    this.#sums = new Float64Array(rows * width)
  }

  /** The gradient is `factor` times the vector, and its mean square is `square`. */
  descend(row: number, { places, values: vector, length }: Sparse, factor: number, square: number): void {
    const { values } = this
    const first = row * this.#width
    const rate = this.#rate / Math.sqrt((this.#squares[row] += square))
    const kept = 1 - rate * DECAY
    const step = rate * factor
    for (let at = 0; at < length; at++)
      values[first + places[at]] = values[first + places[at]] * kept - step * vector[at]
  }

  sample(): void {
    this.#samples++
    for (let at = 0; at < this.values.length; at++) this.#sums[at] += this.values[at]
  }

  settle(): void {
    for (let at = 0; at < this.values.length; at++) this.values[at] = this.#sums[at] / this.#samples
  }
}

/** A vector as its entries that are not 0. Most hidden units are dropped or idle, and cost nothing that way. */
class Sparse {
  readonly places = new Int32Array(WIDTH)
  readonly values = new Float64Array(WIDTH)
  length = 0

  push(place: number, value: number): this {
    this.places[this.length] = place
    this.values[this.length++] = value
    return this
  }

  meanSquare(): number {
    let sum = 0
    for (let at = 0; at < this.length; at++) sum += this.values[at] * this.values[at]
    return sum / WIDTH
  }
}

const ONE = new Sparse().push(0, 1)

function dropoutOf(row: number): number {
  return row < FIRST_PAIR ? DROPOUT.settings : DROPOUT.wordsAndPairs
}

export class Network {
  /** The features', then the bias, then one for each labeller. */
  readonly rows: Rows
  readonly output: Rows
  readonly steps: Rows
  readonly biasRow: number
  readonly #random: () => number
  // By node, of the verse in hand. Node 0 is its start.
  readonly #hidden = Array.from({ length: MOST_NODES }, () => new Sparse())
  readonly #shown = new Int32Array(MOST_NODES * MOST_ROWS)
  readonly #shownCounts = new Int32Array(MOST_NODES)
  readonly #scores = new Float64Array(MOST_NODES * SCORES)
  readonly #errors = new Float64Array(MOST_NODES * SCORES)
  readonly #odds = new Float64Array(MOST_NODES * MOST_NODES)
  readonly #forward = new Float64Array(MOST_NODES)
  readonly #backward = new Float64Array(MOST_NODES)
  readonly #gradient = new Sparse()

  constructor(features: number, labellers: number, random: () => number) {
    this.rows = new Rows(features + 1 + labellers, WIDTH, RATE.rows, () => (random() - 0.5) * 0.02)
    this.output = new Rows(SCORES, WIDTH, RATE.others, () => (random() - 0.5) * 0.8)
    this.steps = new Rows(STEPS, 1, RATE.others, () => 0)
    this.biasRow = features
    this.#random = random
  }

  learn(example: IctusExample): void {
    const measure = this.#random() < UNPLACED ? 0 : example.measure
    const described = measure === 0 ? example.unplaced : example.placed
    const labeller = this.#random() < ANONYMOUS ? -1 : example.labeller
    for (let node = 1; node <= described.length; node++) this.#score(node, described[node - 1], labeller)
    this.#weighSteps(example.positions, measure)
    this.#blameSteps(example, measure)
    for (let node = 1; node <= described.length; node++) if (described[node - 1] !== null) this.#propagate(node)
  }

  sample(): void {
    for (const rows of [this.rows, this.output, this.steps]) rows.sample()
  }

  /** Ends the learning. Nothing is dropped from now on, so the weights shrink to match. */
  settle(): void {
    for (const rows of [this.rows, this.output, this.steps]) rows.settle()
    for (let at = 0; at < this.biasRow * WIDTH; at++) this.rows.values[at] *= 1 - dropoutOf(Math.floor(at / WIDTH))
    for (let at = 0; at < SCORES * WIDTH; at++) this.output.values[at] *= 1 - DROPOUT.units
  }

  #score(node: number, features: readonly number[] | null, labeller: number): void {
    const scores = this.#scores
    scores.fill(0, node * SCORES, (node + 1) * SCORES)
    if (features === null) {
      scores[node * SCORES + ALONE] = PLAIN_SCORE
      return
    }
    const shown = this.#shown
    const first = node * MOST_ROWS
    let end = first
    for (let at = 0; at < features.length; at++)
      if (this.#random() >= dropoutOf(features[at])) shown[end++] = features[at]
    shown[end++] = this.biasRow
    if (labeller >= 0) shown[end++] = this.biasRow + 1 + labeller
    this.#shownCounts[node] = end - first
    const rows = this.rows.values
    const output = this.output.values
    const hidden = this.#hidden[node]
    hidden.length = 0
    for (let unit = 0; unit < WIDTH; unit++) {
      if (this.#random() < DROPOUT.units) continue
      let sum = 0
      for (let at = first; at < end; at++) sum += rows[shown[at] * WIDTH + unit]
      if (sum <= 0) continue
      hidden.push(unit, sum)
      for (let score = 0; score < SCORES; score++) scores[node * SCORES + score] += sum * output[score * WIDTH + unit]
    }
  }

  #stepScore(positions: readonly number[], measure: number, from: number, to: number): number {
    const scores = this.#scores
    const steps = this.steps.values
    const start = from === 0 ? 0 : positions[from - 1]
    const end = positions[to - 1]
    let score = scores[to * SCORES + ALONE] + steps[stepFeature(start, end)]
    if (measure > 0) score += steps[placedStepFeature(measure, start, end)]
    if (from === 0 || end - start > 2) return score
    return (
      score + scores[to * SCORES + JUST_AFTER + end - start - 1] + scores[from * SCORES + JUST_BEFORE + end - start - 1]
    )
  }

  /** The forward-backward algorithm. */
  #weighSteps(positions: readonly number[], measure: number): void {
    const [odds, forward, backward] = [this.#odds, this.#forward.fill(0), this.#backward.fill(0)]
    const last = positions.length
    forward[0] = backward[last] = 1
    for (let to = 1; to <= last; to++) {
      for (let from = 0; from < to; from++) {
        forward[to] +=
          forward[from] * (odds[from * MOST_NODES + to] = Math.exp(this.#stepScore(positions, measure, from, to)))
      }
    }
    for (let from = last - 1; from >= 0; from--) {
      for (let to = from + 1; to <= last; to++) backward[from] += odds[from * MOST_NODES + to] * backward[to]
    }
  }

  /** A step's error is its chance, less 1 if the labeller took it. */
  #blameSteps({ positions, isIctus }: IctusExample, measure: number): void {
    const errors = this.#errors.fill(0)
    const total = this.#forward[positions.length]
    for (let to = 1, taken = 0; to <= positions.length; to++) {
      for (let from = 0; from < to; from++) {
        const chance = (this.#forward[from] * this.#odds[from * MOST_NODES + to] * this.#backward[to]) / total
        const error = chance - Number(isIctus[to - 1] && from === taken)
        const start = from === 0 ? 0 : positions[from - 1]
        const end = positions[to - 1]
        errors[to * SCORES + ALONE] += error
        if (from > 0 && end - start <= 2) {
          errors[to * SCORES + JUST_AFTER + end - start - 1] += error
          errors[from * SCORES + JUST_BEFORE + end - start - 1] += error
        }
        if (Math.abs(error) < NEGLIGIBLE) continue
        this.steps.descend(stepFeature(start, end), ONE, error, error * error)
        if (measure > 0) this.steps.descend(placedStepFeature(measure, start, end), ONE, error, error * error)
      }
      if (isIctus[to - 1]) taken = to
    }
  }

  #propagate(node: number): void {
    const gradient = this.#gradient
    const hidden = this.#hidden[node]
    const errors = this.#errors
    const output = this.output.values
    gradient.length = 0
    for (let at = 0; at < hidden.length; at++) {
      const unit = hidden.places[at]
      let sum = 0
      for (let score = 0; score < SCORES; score++) sum += errors[node * SCORES + score] * output[score * WIDTH + unit]
      gradient.push(unit, sum)
    }
    const activity = hidden.meanSquare()
    for (let score = 0; score < SCORES; score++) {
      const error = errors[node * SCORES + score]
      if (error !== 0) this.output.descend(score, hidden, error, error * error * activity)
    }
    const square = gradient.meanSquare()
    for (let at = 0; at < this.#shownCounts[node]; at++) {
      this.rows.descend(this.#shown[node * MOST_ROWS + at], gradient, 1, square)
    }
  }
}
