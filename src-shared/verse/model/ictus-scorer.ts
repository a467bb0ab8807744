import type { Candidates } from './ictus-candidates.ts'
import { AROUND, MOST_SETTINGS, ROLES, SCORES, settingOf, SETTINGS, WIDTH, wordFeatures } from './ictus-features.ts'
import { indexIn, wordId, type IctusInput, type IctusWord } from './ictus-input.ts'

/** A network with one hidden layer. */
export interface NetworkFile {
  /** Each has a row for each role. They follow the rows of the settings, and the last row of all is the bias. */
  wordFeatures: string[]
  /** `WIDTH` signed bytes a row, in base 64. */
  rows: string
  /** For each hidden unit, what one step of it adds to each score. */
  output: number[]
}

/** Two weights go to an entry, 16 bits apart, so that one addition sums both. */
const ENTRIES = WIDTH / 2
const BLOCK = ROLES * ENTRIES

/** Scores candidates. A word's features are summed once, into a row for each of its roles. */
export class IctusScorer {
  readonly #featureAt: ReadonlyMap<string, number>
  readonly #output: Float64Array
  readonly #biasAt: number
  readonly #wordsAt: number
  /** The file's rows, then a block for each kind of word that has been met. */
  #rows: Int32Array
  /** Most words have no feature of their own, and share a block with those that end alike. */
  readonly #blocks = new Map<string, number>()
  readonly #features = new Int32Array(MOST_SETTINGS + ROLES + 1)

  constructor({ wordFeatures: names, rows, output }: NetworkFile) {
    const bytes = atob(rows)
    this.#wordsAt = bytes.length / 2
    this.#biasAt = this.#wordsAt - ENTRIES
    this.#rows = new Int32Array(2 * this.#wordsAt)
    for (let at = 0; at < this.#wordsAt; at++) {
      this.#rows[at] = ((bytes.charCodeAt(2 * at) << 24) >> 24) + ((bytes.charCodeAt(2 * at + 1) << 24) >> 8)
    }
    this.#featureAt = new Map(names.map((name, index) => [name, SETTINGS * ENTRIES + index * BLOCK]))
    this.#output = Float64Array.from(output)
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
      this.#sumBlock(this.#wordsAt + block * BLOCK, known)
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
    const features = this.#features
    let count = settingOf(input, candidates, index, measure, features)
    for (let feature = 0; feature < count; feature++) features[feature] *= ENTRIES
    const first = candidates.tokens[index] - AROUND
    for (let role = Math.max(0, -first); role < Math.min(ROLES, input.count - first); role++) {
      features[count++] = this.#wordsAt + indexIn(input.words[first + role]) * BLOCK + role * ENTRIES
    }
    features[count++] = this.#biasAt
    for (let score = 0; score < SCORES; score++) scores[at + score] = 0
    const rows = this.#rows
    // Scanning spends its time here, so four sums are kept in registers.
    for (let entry = 0; entry < ENTRIES; entry += 4) {
      let [a, b, c, d] = [0, 0, 0, 0]
      for (let feature = 0; feature < count; feature++) {
        const from = features[feature] + entry
        a = (a + rows[from]) | 0
        b = (b + rows[from + 1]) | 0
        c = (c + rows[from + 2]) | 0
        d = (d + rows[from + 3]) | 0
      }
      this.#fire(entry, a, scores, at)
      this.#fire(entry + 1, b, scores, at)
      this.#fire(entry + 2, c, scores, at)
      this.#fire(entry + 3, d, scores, at)
    }
  }

  /** Rectifies the two units of an entry, and adds them to the scores. */
  #fire(entry: number, both: number, scores: Float64Array, at: number): void {
    const low = (both << 16) >> 16
    const high = (both - low) >> 16
    if (low <= 0 && high <= 0) return
    const even = low & ~(low >> 31)
    const odd = high & ~(high >> 31)
    const output = this.#output
    const from = 2 * entry * SCORES
    for (let score = 0; score < SCORES; score++) {
      scores[at + score] += even * output[from + score] + odd * output[from + SCORES + score]
    }
  }

  #sumBlock(to: number, features: readonly number[]): void {
    if (to + BLOCK > this.#rows.length) {
      const grown = new Int32Array(2 * (to + BLOCK))
      grown.set(this.#rows)
      this.#rows = grown
    }
    const rows = this.#rows
    for (const from of features) for (let entry = 0; entry < BLOCK; entry++) rows[to + entry] += rows[from + entry]
  }
}
