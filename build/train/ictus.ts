// Trains the ictus model. The labels are few and noisy, so several networks learn from them, and the one that ships
// learns from what those networks agree on in unlabelled verse.
import { SETTINGS } from '../../src-shared/verse/model/ictus-features.ts'
import type { IctusModelFile } from '../../src-shared/verse/model/ictus-model.ts'
import type { Pronouncing } from '../../src-shared/verse/variants.ts'
import type { StressLabel } from '../gold.ts'
import { earlyPoems, laterPoems } from '../poems.ts'
import { ictusExamples, type IctusExample } from './ictus-examples.ts'
import { Network, type Regularity, type Steps } from './ictus-network.ts'
import { seeded, shuffled } from '../random.ts'

const CREDIT =
  'Trained on the stresses that the scholars of the Archivio Metrico Italiano, University of Padua, marked in ' +
  "Dante's Inferno and Petrarca's Triumphi."

const TEACHERS = 6
const TEACHER = { epochs: 30, featureDropout: 0.2, unitDropout: 0.15, decay: 0.002 }
const PUPIL = { epochs: 10, featureDropout: 0, unitDropout: 0, decay: 0.00005 }
const VERSES_FROM_A_LATER_WORK = 2500
/** The share of verses shown without their positions, so that the model serves other metres too. */
const UNPLACED = 0.08

interface Lesson {
  example: IctusExample
  target: Steps
}

function labelledSteps(positions: readonly number[], stresses: readonly number[]): Steps {
  const nodes = positions.length + 1
  const steps = new Float64Array(nodes * nodes)
  for (let from = 0, to = 1; to < nodes; to++) {
    if (to < nodes - 1 && !stresses.includes(positions[to - 1])) continue
    steps[from * nodes + to] = 1
    from = to
  }
  return steps
}

function taught(
  lessons: readonly Lesson[],
  features: number,
  plan: Regularity & { epochs: number },
  seed: number,
): Network {
  const random = seeded(seed)
  const network = new Network(features, plan, random)
  for (let epoch = 0; epoch < plan.epochs; epoch++) {
    for (const { example, target } of shuffled(lessons, random)) network.learn(example, target, random() >= UNPLACED)
    if (epoch >= plan.epochs / 2) network.sample()
  }
  network.settle()
  return network
}

function agreed(teachers: readonly Network[], example: IctusExample): Steps {
  const opinions = teachers.map((teacher) => teacher.predict(example, true))
  return opinions[0].map((_, step) => opinions.reduce((sum, opinion) => sum + opinion[step], 0) / opinions.length)
}

export function trainIctus(poems: readonly StressLabel[][], pronouncing: Pronouncing): IctusModelFile {
  const unlabelled = [...earlyPoems(), ...laterPoems(VERSES_FROM_A_LATER_WORK)]
  const { examples, names } = ictusExamples(poems, unlabelled, pronouncing)
  const features = SETTINGS + names.length
  const labelled = examples.flatMap((example) =>
    example.stresses === null ? [] : [{ example, target: labelledSteps(example.positions, example.stresses) }],
  )
  const teachers = Array.from({ length: TEACHERS }, (_, seed) => taught(labelled, features, TEACHER, seed + 1))
  const lessons = examples.map((example) => ({ example, target: agreed(teachers, example) }))
  const { rows, bias, output, steps } = taught(lessons, features, PUPIL, 0)
  const scale = Number((rows.values.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0) / 127).toPrecision(4))
  const rounded = (weights: Float64Array): number[] => [...weights].map((weight) => Math.round(1000 * weight) / 1000)
  return {
    credit: CREDIT,
    wordFeatures: names,
    rows: Buffer.from(Int8Array.from(rows.values, (weight) => Math.round(weight / scale)).buffer).toString('base64'),
    scale,
    hiddenBias: rounded(bias.values),
    output: rounded(output.values),
    steps: rounded(steps.values),
  }
}
