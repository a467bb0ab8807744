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
import type { Word } from '../../src-shared/verse/word.ts'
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
  placed: (number[] | null)[]
  /** As other metres have them, without positions. */
  unplaced: (number[] | null)[]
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

/** A word matters most as the candidate's own, and not at all at a distance. */
const WORTH_BY_DISTANCE = [3, 1]

export function supportedFeatures(verses: readonly LabelledVerse[]): string[] {
  const worth = new Map<Word, number>()
  for (const { said } of verses) {
    open(said)
    for (let index = 0; index < candidates.count; index++) {
      for (const offset of isScored(index) ? [-1, 0, 1] : []) {
        const word = said.words[candidates.tokens[index] + offset]?.word
        if (word !== undefined) worth.set(word, (worth.get(word) ?? 0) + WORTH_BY_DISTANCE[Math.abs(offset)])
      }
    }
  }
  const counts = new Map<string, number>()
  for (const [word, own] of worth)
    for (const name of wordFeatures(word)) counts.set(name, (counts.get(name) ?? 0) + own)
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
  const described = new Map<Word, { type: number; rows: number[] }>()
  for (const word of new Set(verses.flatMap(({ said }) => said.words.map((each) => each.word)))) {
    const rows = wordFeatures(word).flatMap((name) => rowOf.get(name) ?? [])
    described.set(word, { type: tags.types.typeOf(word.key), rows })
  }
  return verses.map(({ said, stresses, set }) => {
    open(said)
    const around = said.words.map(({ word }) => described.get(word)!)
    for (const [token, { type }] of around.entries()) input.words[token] = withType(input.words[token], type)
    tags.tag(input)
    const measure = isPlaced(candidates.measure) ? candidates.measure : 0
    const positions = [...candidates.positions.subarray(0, candidates.count)]
    const words = positions.map((_, index) => {
      if (!isScored(index)) return null
      const rows: number[] = []
      for (let role = 0; role < ROLES; role++) {
        for (const row of around[candidates.tokens[index] + role - AROUND]?.rows ?? []) rows.push(row + role)
      }
      return rows
    })
    const [placed, unplaced] = [measure, 0].map((shown) =>
      words.map((rows, index) => {
        if (rows === null) return null
        const all = rows.slice()
        for (let at = settingOf(input, candidates, index, shown, setting) - 1; at >= 0; at--) all.push(setting[at])
        return all
      }),
    )
    const isIctus = positions.map((position) => stresses.includes(position))
    return { measure, positions, isIctus, placed, unplaced, labeller: sets.indexOf(set) }
  })
}
