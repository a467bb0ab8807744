import {
  addSetting,
  candidatesOf,
  isPlain,
  ROLES,
  SETTINGS,
  wordFeatures,
} from '../../src-shared/verse/model/ictus-features.ts'
import { Rulings } from '../../src-shared/verse/rulings.ts'
import type { Pronouncing } from '../../src-shared/verse/variants.ts'
import { VerseReader } from '../../src-shared/verse/verse-reader.ts'
import { type Fit } from '../../src-shared/verse/verse.ts'
import { fitPoem } from '../fit-poem.ts'
import type { StressLabel } from '../gold.ts'

/** A feature is kept if the labelled verses have it this often: of the candidate's own word, or of a neighbour. */
const SUPPORT = { own: 3, neighbour: 10 }

/** A hendecasyllable. Each list has an entry for each candidate; features are rows of the model. */
export interface IctusExample<Feature = number> {
  positions: number[]
  /** The label, if it has one. */
  stresses: number[] | null
  /** Whether the network scores it. */
  scored: boolean[]
  words: Feature[][]
  placed: number[][]
  /** The setting as other metres have it, without positions. */
  unplaced: number[][]
}

function exampleOf({ verse, path }: Fit, stresses: number[] | null): IctusExample<string>[] {
  if (path.position !== 10 || path.halves !== null) return []
  const candidates = candidatesOf(verse, path)
  const positions = candidates.map(({ position }) => position)
  // With two stresses that no word has, the labeller was counting other syllables than ours.
  if (stresses && stresses.filter((stress) => !positions.includes(stress)).length > 1) return []
  const scored = candidates.map((_, at) => at < candidates.length - 1 && !isPlain(verse, path, candidates, at))
  const words = candidates.map(({ token }, at) =>
    ROLES.flatMap((role) =>
      scored[at] && verse.tokens[token + role] ? wordFeatures(verse.tokens[token + role].word, role) : [],
    ),
  )
  const [placed, unplaced] = [true, false].map((byPosition) =>
    candidates.map((_, at) => {
      const features: number[] = []
      if (scored[at]) addSetting(verse, path, candidates, at, byPosition, features)
      return features
    }),
  )
  return [{ positions, stresses, scored, words, placed, unplaced }]
}

export function ictusExamples(
  labelled: readonly StressLabel[][],
  unlabelled: readonly string[][],
  pronouncing: Pronouncing,
): { examples: IctusExample[]; names: string[] } {
  const reader = new VerseReader(pronouncing, new Rulings([]))
  const fitsOf = (poem: readonly string[]): Fit[] => fitPoem(poem, reader, false)
  const described = labelled.flatMap((labels) =>
    fitsOf(labels.map(({ text }) => text)).flatMap((fit, index) => exampleOf(fit, labels[index].stresses)),
  )
  const counts = new Map<string, number>()
  for (const name of described.flatMap(({ words }) => words.flat())) counts.set(name, (counts.get(name) ?? 0) + 1)
  const isSupported = ([name, count]: [string, number]): boolean =>
    count >= (name.startsWith('0') ? SUPPORT.own : SUPPORT.neighbour)
  const names = [...counts]
    .filter(isSupported)
    .map(([name]) => name)
    .sort()
  const rowOf = new Map(names.map((name, index) => [name, SETTINGS + index]))
  const withRows = (example: IctusExample<string>): IctusExample => ({
    ...example,
    words: example.words.map((features) => features.flatMap((name) => rowOf.get(name) ?? [])),
  })
  const others = unlabelled.flatMap((poem) => fitsOf(poem).flatMap((fit) => exampleOf(fit, null).map(withRows)))
  return { examples: [...described.map(withRows), ...others], names }
}
