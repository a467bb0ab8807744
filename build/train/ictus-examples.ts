import { Fitter } from '../../src-shared/verse/metre/fit.ts'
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
import type { StressLabel } from '../gold.ts'

/** A feature of words is kept if it occurs this often. */
const SUPPORT = 4

/** A labelled hendecasyllable. Each list has an entry for each candidate; features are rows of the model. */
export interface IctusExample {
  positions: number[]
  stressed: boolean[]
  /** Whether the network scores it. */
  scored: boolean[]
  words: number[][]
  placed: number[][]
  /** The setting as other metres have it, without positions. */
  unplaced: number[][]
}

export function ictusExamples(
  poems: readonly StressLabel[][],
  pronouncing: Pronouncing,
): { examples: IctusExample[]; names: string[] } {
  const reader = new VerseReader(pronouncing, new Rulings([]))
  const counts = new Map<string, number>()
  const described = poems.flatMap((labels) => {
    const fits = new Fitter().fit(
      labels.map(({ text }) => reader.read(text)),
      [],
      false,
    )
    return fits.flatMap(({ verse, path }, index) => {
      const candidates = candidatesOf(verse, path)
      const positions = candidates.map(({ position }) => position)
      const { stresses } = labels[index]
      // With two stresses that no word has, the labeller was counting other syllables than ours.
      if (path.position !== 10 || stresses.filter((stress) => !positions.includes(stress)).length > 1) return []
      const words = candidates.map(({ token }) =>
        ROLES.flatMap((role) =>
          verse.tokens[token + role] ? wordFeatures(verse.tokens[token + role].word, role) : [],
        ),
      )
      const scored = candidates.map((_, at) => at < candidates.length - 1 && !isPlain(verse, path, candidates, at))
      for (const name of words.filter((_, at) => scored[at]).flat()) counts.set(name, (counts.get(name) ?? 0) + 1)
      const [placed, unplaced] = [true, false].map((byPosition) =>
        candidates.map((_, at) => {
          const features: number[] = []
          addSetting(verse, path, candidates, at, byPosition, features)
          return features
        }),
      )
      return [
        {
          positions,
          stressed: positions.map((position) => stresses.includes(position)),
          scored,
          words,
          placed,
          unplaced,
        },
      ]
    })
  })
  const names = [...counts.keys()]
    .filter((name) => (counts.get(name) ?? 0) >= (name.startsWith('0') ? SUPPORT : 3 * SUPPORT))
    .sort()
  const rowOf = new Map(names.map((name, index) => [name, SETTINGS + index]))
  const rows = (features: string[]): number[] => features.flatMap((name) => rowOf.get(name) ?? [])
  return { examples: described.map((example) => ({ ...example, words: example.words.map(rows) })), names }
}
