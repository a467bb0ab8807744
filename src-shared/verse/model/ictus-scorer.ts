import type { Candidates } from './ictus-candidates.ts'
import { AROUND, ROLES, SCORES, settingOf, SETTINGS, WIDTH, wordFeatures } from './ictus-features.ts'
import { indexIn, wordId, type IctusInput, type IctusWord } from './ictus-input.ts'
import { Network } from './network.ts'

/** A network with one hidden layer. */
export interface NetworkFile {
  /** Each has a row for each role. They follow the rows of the settings, and the last row of all is the bias. */
  wordFeatures: string[]
  /** `WIDTH` signed bytes a row, in base 64. */
  rows: string
  /** For each hidden unit, what one step of it adds to each score. */
  output: number[]
}

/** Scores candidates. A word's features are summed once, into a row for each of its roles. */
export class IctusScorer {
  /** The first row of each word feature. */
  readonly #featureAt: ReadonlyMap<string, number>
  /** Its rows are the file's, then a block for each kind of word that has been met. */
  readonly #network: Network
  readonly #blocksAt: number
  /** Most words have no feature of their own, and share a block with those that end alike. */
  readonly #blocks = new Map<string, number>()

  constructor({ wordFeatures: names, rows, output }: NetworkFile) {
    const bytes = atob(rows)
    this.#blocksAt = bytes.length / WIDTH
    this.#network = new Network(output)
    this.#network.reserve(this.#blocksAt)
    const weights = this.#network.rows
    for (let at = 0; at < bytes.length; at++) weights[at] = (bytes.charCodeAt(at) << 24) >> 24
    this.#featureAt = new Map(names.map((name, index) => [name, SETTINGS + index * ROLES]))
  }

  idOf(word: IctusWord): number {
    const known: number[] = []
    for (const name of wordFeatures(word)) {
      const at = this.#featureAt.get(name)
      if (at !== undefined) known.push(at)
    }
    const likeness = known.join()
    let block = this.#blocks.get(likeness)
    if (block === undefined) {
      this.#blocks.set(likeness, (block = this.#blocks.size))
      this.#sumBlock(this.#blocksAt + block * ROLES, known)
    }
    return wordId(block, word)
  }

  /** Writes a candidate's `SCORES` into `scores`, from `at` on. */
  score(
    input: IctusInput,
    candidates: Candidates,
    index: number,
    measure: number,
    scores: Float64Array,
    at: number,
  ): void {
    const network = this.#network
    const { chosen, sums, unit } = network
    let count = settingOf(input, candidates, index, measure, chosen)
    const first = candidates.tokens[index] - AROUND
    for (let role = Math.max(0, -first); role < Math.min(ROLES, input.count - first); role++) {
      chosen[count++] = this.#blocksAt + indexIn(input.words[first + role]) * ROLES + role
    }
    chosen[count++] = this.#blocksAt - 1
    network.fire(count)
    for (let score = 0; score < SCORES; score++) scores[at + score] = sums[score] * unit
  }

  #sumBlock(to: number, features: readonly number[]): void {
    this.#network.reserve(to + ROLES)
    const { rows } = this.#network
    for (const from of features)
      for (let at = 0; at < ROLES * WIDTH; at++) rows[to * WIDTH + at] += rows[from * WIDTH + at]
  }
}
