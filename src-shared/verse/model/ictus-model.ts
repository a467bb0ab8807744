import { syllableAt } from '../../italian/division.ts'
import { cadenceOf } from '../metre/rhythm.ts'
import { syllableStarts, type Path, type Verse } from '../verse.ts'
import type { Word } from '../word.ts'
import {
  addSetting,
  candidatesOf,
  isPlain,
  placedStepFeature,
  PLAIN_SCORE,
  ROLES,
  SETTINGS,
  stepFeature,
  wordFeatures,
} from './ictus-features.ts'
import type { Candidate } from './ictus-features.ts'
import { ENTRIES, RowSum } from './row-sum.ts'

/** What `build/train` writes: a network with one hidden layer that scores each candidate, and weights for steps. */
export interface IctusModelFile {
  credit: string
  /** Their rows follow those of the settings. */
  wordFeatures: string[]
  /** A row of signed bytes for each feature, in base 64. A row's last entry goes straight to the score. */
  rows: string
  scale: number
  hiddenBias: number[]
  output: number[]
  steps: number[]
}

export interface Pattern {
  /** From 1. */
  stresses: number[]
  probability: number
}

const CERTAIN = 40
/** The labels are all of hendecasyllables. In a metre with a fixed cadence, a word on its beat gets this much more. */
const ON_THE_BEAT = 2
/** An ictus is never sought further back than this many candidates, which keeps long lines linear. */
const REACH = 10
const NEGLIGIBLE = 7

/** Chooses which word stresses are a verse's ictus. */
export class IctusModel {
  readonly #rowOf: ReadonlyMap<string, number>
  readonly #sum: RowSum
  /** Each word's rows in each role, summed. Most words have no feature of their own, and share their class's. */
  readonly #roles = new Map<string, Int32Array>()
  readonly #rows: Int32Array
  readonly #known: ReadonlySet<string>
  readonly #scale: number
  readonly #bias: Float64Array
  readonly #output: Float64Array
  readonly #steps: Float64Array

  constructor(file: IctusModelFile) {
    const bytes = atob(file.rows)
    const signed = (at: number): number => (bytes.charCodeAt(at) << 24) >> 24
    this.#rowOf = new Map(file.wordFeatures.map((feature, index) => [feature, SETTINGS + index]))
    this.#rows = new Int32Array(bytes.length / 2).map((_, at) => signed(2 * at) + (signed(2 * at + 1) << 16))
    this.#sum = new RowSum(this.#rows)
    this.#known = new Set(file.wordFeatures.flatMap((feature) => feature.split(': ').slice(1)))
    this.#scale = file.scale
    this.#bias = Float64Array.from(file.hiddenBias)
    this.#output = Float64Array.from(file.output)
    this.#steps = Float64Array.from(file.steps)
  }

  /** The likeliest pattern, then the next if there is one. */
  patterns(verse: Verse, path: Path): Pattern[] {
    const candidates = candidatesOf(verse, path)
    if (candidates.length === 0) return [{ stresses: [], probability: 1 }]
    const byPosition = path.position === 10 && path.halves === null
    const cadence = path.halves === null ? cadenceOf(path.position + 1) : 0
    const scores = candidates.map(({ position, token }, index) => {
      if (index === candidates.length - 1) return 0
      if (token + 1 === path.halves?.second && candidates[index + 1].token > token) return CERTAIN
      if (isPlain(verse, path, candidates, index)) return PLAIN_SCORE
      return this.#score(verse, path, candidates, index, byPosition) + ((cadence >> position) & 1) * ON_THE_BEAT
    })
    const added = applyRulings(verse, path, candidates, scores)
    const patterns = this.#decode(candidates, scores, byPosition)
    for (const { stresses } of added.length > 0 ? patterns : []) {
      stresses.push(...added)
      stresses.sort((a, b) => a - b)
    }
    return patterns
  }

  #score(verse: Verse, path: Path, candidates: readonly Candidate[], index: number, byPosition: boolean): number {
    const sum = this.#sum
    const { tokens } = verse
    sum.clear()
    addSetting(verse, path, candidates, index, byPosition, sum)
    for (let role = 0; role < ROLES.length; role++) {
      const token = candidates[index].token + ROLES[role]
      if (token < 0 || token >= tokens.length) continue
      const { word } = tokens[token]
      sum.add((word.ictusRows ??= this.#rolesOf(word)), role * ENTRIES)
    }
    const scale = this.#scale
    const bias = this.#bias
    const output = this.#output
    let score = 0
    for (let entry = 0; entry < ENTRIES; entry++) {
      const both = sum.entries[entry]
      const low = (both << 16) >> 16
      const even = low * scale + bias[2 * entry]
      const odd = ((both - low) >> 16) * scale + bias[2 * entry + 1]
      // Half of x + |x| is the rectifier, with no branch to mispredict.
      score += 0.5 * (even + Math.abs(even)) * output[2 * entry]
      score += entry < ENTRIES - 1 ? 0.5 * (odd + Math.abs(odd)) * output[2 * entry + 1] : odd
    }
    return score
  }

  #rolesOf(word: Word): Int32Array {
    const likeness =
      this.#known.has(word.key) || word.wordClass !== null
        ? word.key
        : `${word.key.slice(-2)} ${word.hasVowel} ${word.parts.join()}`
    let roles = this.#roles.get(likeness)
    if (roles !== undefined) return roles
    roles = new Int32Array(ROLES.length * ENTRIES)
    for (const [index, role] of ROLES.entries()) {
      const sum = new RowSum(this.#rows)
      for (const name of wordFeatures(word, role)) {
        const row = this.#rowOf.get(name)
        if (row !== undefined) sum.push(row)
      }
      roles.set(sum.entries, index * ENTRIES)
    }
    this.#roles.set(likeness, roles)
    return roles
  }

  /** The two best ways through the candidates to the last, by Viterbi, and the sum over all ways for their chances. */
  #decode(candidates: readonly Candidate[], scores: readonly number[], byPosition: boolean): Pattern[] {
    const count = candidates.length
    // Node 0 is the verse's start. Entries 2n and 2n + 1 are node n's best and second-best ways.
    const best = [0, -Infinity]
    const from = [-1, -1]
    const total = [0]
    for (let node = 1; node <= count; node++) {
      const to = candidates[node - 1].position
      let first = -Infinity
      let second = -Infinity
      let firstFrom = -1
      let secondFrom = -1
      let peak = -Infinity
      let sum = 0
      for (let previous = node - 1; previous >= Math.max(0, node - REACH); previous--) {
        const at = previous === 0 ? 0 : candidates[previous - 1].position
        const step =
          scores[node - 1] +
          this.#steps[stepFeature(at, to)] +
          (byPosition ? this.#steps[placedStepFeature(at, to)] : 0)
        const way = total[previous] + step
        // One way mostly outweighs the rest by far, and then no exponential is needed.
        const lesser = Math.abs(way - peak) > NEGLIGIBLE ? 0 : Math.exp(-Math.abs(way - peak))
        sum = way > peak ? sum * lesser + 1 : sum + lesser
        peak = Math.max(peak, way)
        for (let entry = 2 * previous; entry < 2 * previous + 2; entry++) {
          const score = best[entry] + step
          if (score > first) {
            second = first
            secondFrom = firstFrom
            first = score
            firstFrom = entry
          } else if (score > second) {
            second = score
            secondFrom = entry
          }
        }
      }
      best.push(first, second)
      from.push(firstFrom, secondFrom)
      total.push(sum === 1 ? peak : peak + Math.log(sum))
    }
    const patterns: Pattern[] = []
    for (let end = 2 * count; end < 2 * count + 2 && from[end] >= 0; end++) {
      const stresses: number[] = []
      for (let entry = end; entry > 1; entry = from[entry]) stresses.push(candidates[(entry >> 1) - 1].position)
      patterns.push({ stresses: stresses.reverse(), probability: Math.exp(best[end] - total[count]) })
    }
    return patterns
  }
}

/** Makes the scores obey the scholar. Returns the positions that they stress and no word does. */
function applyRulings(verse: Verse, path: Path, candidates: readonly Candidate[], scores: number[]): number[] {
  if (verse.ictusRulings.length === 0) return []
  const starts = syllableStarts(path)
  const added = new Set<number>()
  for (const { token, letter, stressed } of verse.ictusRulings) {
    const position = starts[token] + syllableAt(path.variants[token].cuts, letter) + 1
    const index = candidates.findIndex((candidate) => candidate.position === position)
    if (index >= 0) scores[index] = stressed ? CERTAIN : -CERTAIN
    else if (stressed && position < path.position) added.add(position)
    else added.delete(position)
  }
  return [...added]
}
