import { Candidates } from './ictus-candidates.ts'
import {
  ALONE,
  CLOSES_PHRASE,
  isPlaced,
  JUST_AFTER,
  JUST_BEFORE,
  placedStepFeature,
  PLAIN_SCORE,
  SCORES,
  stepFeature,
} from './ictus-features.ts'
import { followsItsNoun, withType, type IctusInput, type IctusWord } from './ictus-input.ts'
import { IctusScorer, type NetworkFile } from './ictus-scorer.ts'
import type { TagGuesser } from './tag-guesser.ts'

/** What `build/train` writes: a network that scores each candidate, and weights for the steps between ictuses. */
export interface IctusModelFile extends NetworkFile {
  credit: string
  steps: number[]
}

/** A verse's ictuses. */
export class Pattern {
  /** From 1, in order. Only the first `length` count. */
  positions = new Int32Array(0)
  length = 0
  /** 0 when there is no such pattern. */
  probability = 0

  toArray(): number[] {
    const positions = new Array<number>(this.length)
    for (let at = 0; at < this.length; at++) positions[at] = this.positions[at]
    return positions
  }
}

const CERTAIN = 40
/** Few labelled verses have a fixed cadence. In a metre that has one, a word on its beat gets this much more. */
const ON_THE_BEAT = 2
/** An ictus is never sought further back than this many candidates, which keeps long lines linear. */
const REACH = 10
/** Odds are multiplied along a line, and brought back to scale when they pass this. */
const HUGE_ODDS = 1e100

/** Chooses which word stresses are a verse's ictuses: a conditional random field over its candidates. */
export class IctusModel {
  /** The likeliest pattern of the last reading given to `choose`, and the next. */
  readonly best = new Pattern()
  readonly next = new Pattern()
  readonly #scorer: IctusScorer
  readonly #tags: TagGuesser
  readonly #stepOdds: Float64Array
  readonly #candidates = new Candidates()
  // By node. Node 0 is the verse's start, and the others are the candidates.
  #scores = new Float64Array(0)
  #totals = new Float64Array(0)
  // Entries 2n and 2n + 1 are node n's best and second-best ways.
  #ways = new Float64Array(0)
  #from = new Int32Array(0)

  constructor(file: IctusModelFile, tags: TagGuesser) {
    this.#tags = tags
    this.#scorer = new IctusScorer(file)
    this.#stepOdds = Float64Array.from(file.steps).map(Math.exp)
  }

  /** For `IctusInput.words`. Ask once for each distinct word. */
  idOf(word: IctusWord): number {
    return withType(this.#scorer.idOf(word), this.#tags.types.typeOf(word.key))
  }

  /** Leaves its answer in `best` and `next`. */
  choose(input: IctusInput): void {
    const candidates = this.#candidates
    candidates.find(input)
    const { count } = candidates
    if (this.#totals.length <= count + input.forced.length) this.#reserve(2 * (count + input.forced.length + 1))
    const measure = isPlaced(candidates.measure) ? candidates.measure : 0
    this.#tags.tag(input)
    this.#score(input, measure)
    this.#decode(measure)
    this.#trace(2 * count, this.best)
    this.#trace(2 * count + 1, this.next)
    if (input.forced.length > 0) this.#addForced(input)
  }

  #reserve(nodes: number): void {
    this.#scores = new Float64Array(nodes * SCORES)
    this.#totals = new Float64Array(nodes)
    this.#ways = new Float64Array(2 * nodes)
    this.#from = new Int32Array(2 * nodes)
    this.best.positions = new Int32Array(nodes)
    this.next.positions = new Int32Array(nodes)
  }

  #score(input: IctusInput, measure: number): void {
    const candidates = this.#candidates
    const { positions, tokens, count } = candidates
    const { forced, barred, secondHalf, cadence } = input
    const scores = this.#scores
    for (let index = 0; index < count; index++) {
      const at = (index + 1) * SCORES
      const position = positions[index]
      for (let score = 0; score < SCORES; score++) scores[at + score] = 0
      if (index === count - 1) break
      if (barred.length > 0 && barred.includes(position)) scores[at + ALONE] = -CERTAIN
      else if (forced.length > 0 && forced.includes(position)) scores[at + ALONE] = CERTAIN
      else if (tokens[index] + 1 === secondHalf && tokens[index + 1] >= secondHalf) scores[at + ALONE] = CERTAIN
      else if (candidates.isPlain(input, index)) scores[at + ALONE] = PLAIN_SCORE
      else {
        this.#scorer.score(input, candidates, index, measure, scores, at)
        if (position < 31 && (cadence >> position) & 1) scores[at + ALONE] += ON_THE_BEAT
        if (candidates.isOnlyMainStress(index) && followsItsNoun(input, tokens[index]))
          scores[at + ALONE] += CLOSES_PHRASE
      }
    }
  }

  /** The two best ways to each node, by Viterbi, and the sum over all ways for their chances. */
  #decode(measure: number): void {
    const { positions, count } = this.#candidates
    const scores = this.#scores
    const stepOdds = this.#stepOdds
    const totals = this.#totals
    const ways = this.#ways
    totals[0] = ways[0] = 1
    ways[1] = 0
    for (let node = 1; node <= count; node++) {
      const to = positions[node - 1]
      const earliest = Math.max(0, node - REACH)
      let [first, second, total] = [0, 0, 0]
      let [firstFrom, secondFrom] = [0, 0]
      for (let previous = node - 1; previous >= earliest; previous--) {
        const at = previous === 0 ? 0 : positions[previous - 1]
        let odds = stepOdds[stepFeature(at, to)]
        if (measure > 0) odds *= stepOdds[placedStepFeature(measure, at, to)]
        if (previous > 0 && to - at <= 2) {
          const near = to - at - 1
          const score = scores[node * SCORES + JUST_AFTER + near] + scores[previous * SCORES + JUST_BEFORE + near]
          if (score !== 0) odds *= Math.exp(score)
        }
        total += totals[previous] * odds
        for (let entry = 2 * previous; entry < 2 * previous + 2; entry++) {
          const way = ways[entry] * odds
          if (way > first) {
            second = first
            secondFrom = firstFrom
            first = way
            firstFrom = entry
          } else if (way > second) {
            second = way
            secondFrom = entry
          }
        }
      }
      const own = Math.exp(scores[node * SCORES + ALONE])
      totals[node] = total * own
      ways[2 * node] = first * own
      ways[2 * node + 1] = second * own
      this.#from[2 * node] = firstFrom
      this.#from[2 * node + 1] = secondFrom
      if (totals[node] > HUGE_ODDS) this.#rescale(earliest, node)
    }
  }

  #rescale(first: number, last: number): void {
    for (let node = first; node <= last; node++) {
      this.#totals[node] /= HUGE_ODDS
      this.#ways[2 * node] /= HUGE_ODDS
      this.#ways[2 * node + 1] /= HUGE_ODDS
    }
  }

  #trace(end: number, pattern: Pattern): void {
    const from = this.#from
    pattern.probability = this.#ways[end] / this.#totals[end >> 1]
    pattern.length = 0
    if (pattern.probability === 0) return
    for (let entry = end; entry > 1; entry = from[entry]) pattern.length++
    for (let entry = end, at = pattern.length; entry > 1; entry = from[entry]) {
      pattern.positions[--at] = this.#candidates.positions[(entry >> 1) - 1]
    }
  }

  /** The scholar may stress a position that no word does. */
  #addForced({ forced }: IctusInput): void {
    for (const pattern of [this.best, this.next]) {
      const own = pattern.toArray()
      const added = forced.filter((position) => position < own[own.length - 1] && !own.includes(position))
      pattern.positions.set([...own, ...added].sort((a, b) => a - b))
      pattern.length += added.length
    }
  }
}
