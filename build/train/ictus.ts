// Trains the ictus model: a conditional random field over a verse's candidates, each scored by a small network.
import {
  placedStepFeature,
  PLAIN_SCORE,
  SETTINGS,
  stepFeature,
  STEPS,
  WIDTH,
} from '../../src-shared/verse/model/ictus-features.ts'
import type { IctusModelFile } from '../../src-shared/verse/model/ictus-model.ts'
import type { Pronouncing } from '../../src-shared/verse/variants.ts'
import type { StressLabel } from '../gold.ts'
import { ictusExamples, type IctusExample } from './ictus-examples.ts'
import { seeded, shuffled } from './random.ts'

const CREDIT =
  'Trained on the stresses that the scholars of the Archivio Metrico Italiano, University of Padua, marked in ' +
  "Dante's Inferno and Petrarca's Triumphi."

const HIDDEN = WIDTH - 1
const EPOCHS = 36
const RATE = 0.05
const FEATURE_DROPOUT = 0.2
const UNIT_DROPOUT = 0.15
const DECAY = 0.002
/** The share of verses shown without their positions, so that the model serves other metres too. */
const UNPLACED = 0.08

/** Weights that move by Adagrad, and remember their mean over the later epochs. */
class Weights {
  readonly values: Float64Array
  readonly #squares: Float64Array
  readonly #sums: Float64Array
  #samples = 0

  constructor(size: number, initial: () => number) {
    this.values = Float64Array.from({ length: size }, initial)
    this.#squares = new Float64Array(size).fill(0.05)
    this.#sums = new Float64Array(size)
  }

  descend(at: number, gradient: number): void {
    const total = gradient + DECAY * this.values[at]
    this.#squares[at] += total * total
    this.values[at] -= (RATE * total) / Math.sqrt(this.#squares[at])
  }

  sample(): void {
    this.#samples++
    for (let at = 0; at < this.values.length; at++) this.#sums[at] += this.values[at]
  }

  mean(): number[] {
    return [...this.#sums].map((sum) => sum / this.#samples)
  }
}

interface Network {
  rows: Weights
  bias: Weights
  output: Weights
  steps: Weights
}

/** Moves the step weights, and returns the gradient of the loss for each candidate's score. */
function chainGradient(
  { positions, stressed }: IctusExample,
  scores: readonly number[],
  steps: Weights,
  placed: boolean,
): number[] {
  const at = [0, ...positions]
  const last = positions.length
  const featuresOf = (from: number, to: number): number[] =>
    placed ? [stepFeature(at[from], at[to]), placedStepFeature(at[from], at[to])] : [stepFeature(at[from], at[to])]
  const odds = at.map((_, from) =>
    at.map((_, to) =>
      to > from ? Math.exp(featuresOf(from, to).reduce((sum, step) => sum + steps.values[step], scores[to - 1])) : 0,
    ),
  )
  const forward = at.map((_, node): number => (node === 0 ? 1 : 0))
  const backward = at.map((_, node): number => (node === last ? 1 : 0))
  for (let to = 1; to <= last; to++) for (let from = 0; from < to; from++) forward[to] += forward[from] * odds[from][to]
  for (let from = last - 1; from >= 0; from--)
    for (let to = from + 1; to <= last; to++) backward[from] += odds[from][to] * backward[to]
  const isOn = [true, ...stressed.slice(0, -1), true]
  for (let from = 0; from < last; from++) {
    for (let to = from + 1; to <= last; to++) {
      const taken = isOn[from] && isOn.indexOf(true, from + 1) === to
      const expected = (forward[from] * odds[from][to] * backward[to]) / forward[last]
      for (const step of featuresOf(from, to)) steps.descend(step, expected - Number(taken))
    }
  }
  return positions.map(
    (_, index) => (forward[index + 1] * backward[index + 1]) / forward[last] - Number(isOn[index + 1]),
  )
}

function learnFrom(example: IctusExample, { rows, bias, output, steps }: Network, random: () => number): void {
  const placed = random() >= UNPLACED
  const passes = example.words.slice(0, -1).map((words, index) => {
    if (!example.scored[index]) return { features: [], sums: null, score: PLAIN_SCORE }
    const features = [...words, ...(placed ? example.placed : example.unplaced)[index]].filter(
      () => random() >= FEATURE_DROPOUT,
    )
    const sums = bias.values.slice()
    for (const feature of features)
      for (let unit = 0; unit < WIDTH; unit++) sums[unit] += rows.values[feature * WIDTH + unit]
    let score = sums[HIDDEN]
    for (let unit = 0; unit < HIDDEN; unit++) {
      sums[unit] = sums[unit] > 0 && random() >= UNIT_DROPOUT ? sums[unit] / (1 - UNIT_DROPOUT) : 0
      score += sums[unit] * output.values[unit]
    }
    return { features, sums, score }
  })
  const gradients = chainGradient(example, [...passes.map(({ score }) => score), 0], steps, placed)
  for (const [index, { features, sums }] of passes.entries()) {
    if (sums === null) continue
    for (let unit = 0; unit < WIDTH; unit++) {
      if (unit < HIDDEN && sums[unit] === 0) continue
      const gradient =
        unit === HIDDEN ? gradients[index] : (gradients[index] * output.values[unit]) / (1 - UNIT_DROPOUT)
      if (unit < HIDDEN) output.descend(unit, gradients[index] * sums[unit])
      bias.descend(unit, gradient)
      for (const feature of features) rows.descend(feature * WIDTH + unit, gradient)
    }
  }
}

export function trainIctus(
  poems: readonly StressLabel[][],
  pronouncing: Pronouncing,
  seed: number = 1,
): IctusModelFile {
  const { examples, names } = ictusExamples(poems, pronouncing)
  const random = seeded(seed)
  const network: Network = {
    rows: new Weights((SETTINGS + names.length) * WIDTH, () => (random() - 0.5) * 0.1),
    bias: new Weights(WIDTH, () => 0),
    output: new Weights(HIDDEN, () => random() - 0.5),
    steps: new Weights(STEPS, () => 0),
  }
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const example of shuffled(examples, random)) learnFrom(example, network, random)
    if (epoch >= EPOCHS / 2) for (const weights of Object.values(network) as Weights[]) weights.sample()
  }
  const rows = network.rows.mean().map((weight) => weight * (1 - FEATURE_DROPOUT))
  const scale = Number((rows.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0) / 127).toPrecision(4))
  const rounded = (weights: Weights): number[] => weights.mean().map((weight) => Math.round(1000 * weight) / 1000)
  return {
    credit: CREDIT,
    wordFeatures: names,
    rows: Buffer.from(Int8Array.from(rows, (weight) => Math.round(weight / scale)).buffer).toString('base64'),
    scale,
    hiddenBias: rounded(network.bias),
    output: rounded(network.output),
    steps: rounded(network.steps),
  }
}
