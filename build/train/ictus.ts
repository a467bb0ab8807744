import { ROLES, SCORES, SETTINGS, WIDTH } from '../../src-shared/verse/model/ictus-features.ts'
import type { IctusModelFile } from '../../src-shared/verse/model/ictus-model.ts'
import type { TagGuesser } from '../../src-shared/verse/model/tag-guesser.ts'
import { Rulings } from '../../src-shared/verse/rulings.ts'
import type { Pronouncing } from '../../src-shared/verse/variants.ts'
import { VerseReader } from '../../src-shared/verse/verse-reader.ts'
import { sayPoem } from '../fit-poem.ts'
import type { LabelledPoem } from '../gold.ts'
import { seeded, shuffled } from '../random.ts'
import { ictusExamples, isWithinReach, supportedFeatures, type LabelledVerse } from './ictus-examples.ts'
import { Network } from './ictus-network.ts'
import { signedBytes } from './signed-bytes.ts'

const CREDIT =
  'Trained on the stresses that the Gruppo Padovano di Stilistica marked for the Archivio Metrico Italiano, ' +
  'University of Padua, as published by Laura Facini.'

const EPOCHS = 12

export function labelledVerses(poems: readonly LabelledPoem[], pronouncing: Pronouncing): LabelledVerse[] {
  const reader = new VerseReader(pronouncing, new Rulings([]))
  return poems.flatMap(({ verses, stresses, set }) =>
    sayPoem(verses, reader).flatMap((said, index) =>
      stresses[index] ? [{ said, stresses: stresses[index], set }] : [],
    ),
  )
}

function fileOf({ rows, output, steps, biasRow }: Network, wordFeatures: string[]): IctusModelFile {
  const { base64, scale } = signedBytes(rows.values.subarray(0, (biasRow + 1) * WIDTH))
  const byUnit = Array.from(
    { length: WIDTH * SCORES },
    (_, at) => output.values[(at % SCORES) * WIDTH + Math.floor(at / SCORES)],
  )
  return {
    credit: CREDIT,
    wordFeatures,
    rows: base64,
    output: byUnit.map((weight) => Number((weight * scale).toPrecision(3))),
    steps: Array.from(steps.values, (weight) => Math.round(1000 * weight) / 1000),
  }
}

export function trainIctus(labelled: readonly LabelledVerse[], tags: TagGuesser): IctusModelFile {
  const verses = labelled.filter(isWithinReach)
  const names = supportedFeatures(verses)
  const examples = ictusExamples(verses, names, tags)
  const random = seeded(1)
  const network = new Network(SETTINGS + names.length * ROLES, new Set(verses.map(({ set }) => set)).size, random)
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const example of shuffled(examples, random)) network.learn(example)
    if (epoch >= EPOCHS / 2) network.sample()
  }
  network.settle()
  return fileOf(network, names)
}
