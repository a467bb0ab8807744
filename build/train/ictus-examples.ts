import { syllableAt } from '../../src-shared/italian/division.ts'
import { Candidates } from '../../src-shared/verse/model/ictus-candidates.ts'
import {
  AROUND,
  isPlaced,
  MOST_SETTINGS,
  ROLES,
  settingOf,
  SETTINGS,
  wordFeatures,
} from '../../src-shared/verse/model/ictus-features.ts'
import { IctusInput, withType, wordId } from '../../src-shared/verse/model/ictus-input.ts'
import type { TagGuesser } from '../../src-shared/verse/model/tag-guesser.ts'
import type { SaidVerse } from '../fit-poem.ts'

/** A feature of a word is kept if the labelled verses have it this often beside a candidate. */
const SUPPORT = 150

export interface LabelledVerse {
  said: SaidVerse
  stresses: readonly number[]
  set: string
}

/** Each list has an entry for each candidate. */
export interface IctusExample {
  measure: number
  positions: number[]
  isIctus: boolean[]
  /** The rows of the network that describe it, or null where the network does not score it. */
  placed: (Int32Array | null)[]
  /** As other metres have them, without positions. */
  unplaced: (Int32Array | null)[]
  /** An index into the sets of labels. */
  labeller: number
}

const input = new IctusInput()
const candidates = new Candidates()

function open({ words }: SaidVerse): void {
  input.open(words.length)
  for (const [token, { word, start, syllables, stress, cuts, pause }] of words.entries()) {
    input.words[token] = wordId(0, word)
    input.starts[token] = start
    input.syllables[token] = syllables
    input.stressed[token] = stress < 0 ? -1 : syllableAt(cuts, stress)
    input.seconds[token] = word.secondStress < 0 ? -1 : syllableAt(cuts, word.secondStress)
    input.pauses[token] = pause
  }
  candidates.find(input)
}

function isScored(index: number): boolean {
  return index < candidates.count - 1 && !candidates.isPlain(input, index)
}

/** A stress that no word has means a slip, or that the labeller was counting other syllables than ours. */
export function isWithinReach({ said, stresses }: LabelledVerse): boolean {
  if (said.isDouble || said.position !== stresses.at(-1)) return false
  open(said)
  const positions = candidates.positions.subarray(0, candidates.count)
  return stresses.every((stress) => positions.includes(stress))
}

/** The features of each word around each scored candidate, by role. */
function wordsAround({ words }: SaidVerse, index: number): string[][] {
  return Array.from({ length: ROLES }, (_, role) => {
    const said = words[candidates.tokens[index] + role - AROUND]
    return said === undefined ? [] : wordFeatures(said.word)
  })
}

export function supportedFeatures(verses: readonly LabelledVerse[]): string[] {
  const counts = new Map<string, number>()
  for (const { said } of verses) {
    open(said)
    for (let index = 0; index < candidates.count; index++) {
      for (const [role, names] of isScored(index) ? wordsAround(said, index).entries() : []) {
        // A word matters most as the candidate's own, and little at a distance.
        const worth = [3, 1, 0][Math.abs(role - AROUND)]
        for (const name of names) counts.set(name, (counts.get(name) ?? 0) + worth)
      }
    }
  }
  return [...counts.keys()].filter((name) => (counts.get(name) ?? 0) >= SUPPORT).sort()
}

export function ictusExamples(
  verses: readonly LabelledVerse[],
  names: readonly string[],
  tags: TagGuesser,
): IctusExample[] {
  const rowOf = new Map(names.map((name, index) => [name, SETTINGS + index * ROLES]))
  const sets = [...new Set(verses.map(({ set }) => set))]
  const setting = new Int32Array(MOST_SETTINGS)
  return verses.map(({ said, stresses, set }) => {
    open(said)
    for (const [token, { word }] of said.words.entries()) {
      input.words[token] = withType(input.words[token], tags.types.typeOf(word.key))
    }
    tags.tag(input)
    const measure = isPlaced(candidates.measure) ? candidates.measure : 0
    const positions = [...candidates.positions.subarray(0, candidates.count)]
    const words = positions.map((_, index) => {
      if (!isScored(index)) return null
      const rows: number[] = []
      for (const [role, features] of wordsAround(said, index).entries()) {
        for (const name of features) if (rowOf.has(name)) rows.push((rowOf.get(name) ?? 0) + role)
      }
      return rows
    })
    const [placed, unplaced] = [measure, 0].map((shown) =>
      words.map(
        (rows, index) =>
          rows && Int32Array.of(...rows, ...setting.subarray(0, settingOf(input, candidates, index, shown, setting))),
      ),
    )
    const isIctus = positions.map((position) => stresses.includes(position))
    return { measure, positions, isIctus, placed, unplaced, labeller: sets.indexOf(set) }
  })
}
