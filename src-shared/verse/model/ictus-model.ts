import { syllableAt } from '../../italian/division.ts'
import { cadenceOf } from '../metre/rhythm.ts'
import { syllableStarts, type Path, type Verse } from '../verse.ts'
import type { Word } from '../word.ts'
import {
  candidatesOf,
  isPlain,
  placedStepFeature,
  PLAIN_SCORE,
  ROLES,
  settingFeatures,
  SETTINGS,
  stepFeature,
  WIDTH,
  wordFeatures,
} from './ictus-features.ts'
import type { Candidate } from './ictus-features.ts'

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

/** Chooses which word stresses are a verse's ictus. */
export class IctusModel {
  readonly #rowOf: ReadonlyMap<string, number>
  /** Two weights to an entry, 16 bits apart, so that one addition sums both. */
  readonly #rows: Int32Array
  readonly #sums = new Int32Array(WIDTH / 2)
  readonly #scale: number
  readonly #bias: Float64Array
  readonly #output: Float64Array
  readonly #steps: Float64Array

  constructor(file: IctusModelFile) {
    const bytes = atob(file.rows)
    const signed = (at: number): number => (bytes.charCodeAt(at) << 24) >> 24
    this.#rowOf = new Map(file.wordFeatures.map((feature, index) => [feature, SETTINGS + index]))
    this.#rows = new Int32Array(bytes.length / 2).map((_, at) => signed(2 * at) + (signed(2 * at + 1) << 16))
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
    const added = obey(verse, path, candidates, scores)
    const patterns = this.#decode(candidates, scores, byPosition)
    for (const { stresses } of added.length > 0 ? patterns : []) {
      stresses.push(...added)
      stresses.sort((a, b) => a - b)
    }
    return patterns
  }

  #score(verse: Verse, path: Path, candidates: readonly Candidate[], index: number, byPosition: boolean): number {
    const features = settingFeatures(verse, path, candidates, index, byPosition)
    for (let role = 0; role < ROLES.length; role++) {
      const token = candidates[index].token + ROLES[role]
      if (token < 0 || token >= verse.tokens.length) continue
      const rows = this.#rowsOf(verse.tokens[token].word, role)
      for (let row = 0; row < rows.length; row++) features.push(rows[row])
    }
    const sums = this.#sum(features)
    let score = 0
    for (let unit = 0; unit < WIDTH; unit++) {
      const low = (sums[unit >> 1] << 16) >> 16
      const sum = (unit & 1 ? (sums[unit >> 1] - low) >> 16 : low) * this.#scale + this.#bias[unit]
      score += unit < WIDTH - 1 ? 0.5 * (sum + Math.abs(sum)) * this.#output[unit] : sum
    }
    return score
  }

  /** Four entries at a time, so that the running sums stay in registers. */
  #sum(features: readonly number[]): Int32Array {
    const sums = this.#sums
    const rows = this.#rows
    for (let from = 0; from < WIDTH / 2; from += 4) {
      let a = 0
      let b = 0
      let c = 0
      let d = 0
      for (let index = 0; index < features.length; index++) {
        const row = features[index] * (WIDTH / 2) + from
        a = (a + rows[row]) | 0
        b = (b + rows[row + 1]) | 0
        c = (c + rows[row + 2]) | 0
        d = (d + rows[row + 3]) | 0
      }
      sums[from] = a
      sums[from + 1] = b
      sums[from + 2] = c
      sums[from + 3] = d
    }
    return sums
  }

  #rowsOf(word: Word, role: number): readonly number[] {
    const known = (word.ictusRows ??= new Array<number[] | undefined>(ROLES.length))[role]
    if (known !== undefined) return known
    const rows: number[] = []
    for (const name of wordFeatures(word, ROLES[role])) {
      const row = this.#rowOf.get(name)
      if (row !== undefined) rows.push(row)
    }
    return (word.ictusRows[role] = rows)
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
        sum = way > peak ? sum * Math.exp(peak - way) + 1 : sum + Math.exp(way - peak)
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
      total.push(peak + Math.log(sum))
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
function obey(verse: Verse, path: Path, candidates: readonly Candidate[], scores: number[]): number[] {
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
