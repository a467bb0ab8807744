import type { Analysis } from './analysis.ts'
import { LEMMA_ROWS, linkOf, linkPlaces, LINKS, MASK, ROWS, type Passage } from './context.ts'
import { MOST_READINGS, type Reading } from './readings.ts'

const UNSUMMED = -0x8000

/** Viterbi's search for the best readings of a passage, in whole numbers. A word with one reading costs next to nothing. */
export class Search {
  readonly #weights: Int8Array
  /** The sum of each link's weights, once it has been met. */
  readonly #links = new Int16Array(LINKS).fill(UNSUMMED)
  readonly #rows = new Int32Array(ROWS)
  /** Those of the word before and those of this word, in halves that change places. */
  readonly #scores = new Int32Array(2 * MOST_READINGS)

  constructor(weights: Int8Array) {
    this.#weights = weights
  }

  bestPath(passage: Passage): Analysis[] {
    const { words } = passage
    const back = new Uint8Array((words.length + 1) * MOST_READINGS)
    const path = new Array<Analysis>(words.length)
    for (let from = 0; from < words.length; from++) {
      if (words[from].readings.length === 1) path[from] = words[from].readings[0].analysis
      else from = this.#resolve(passage, from, back, path) - 1
    }
    return path
  }

  /** Fills in the path from a word with several readings up to the next with one, and gives that one's place. */
  #resolve(passage: Passage, from: number, back: Uint8Array, path: Analysis[]): number {
    const { words } = passage
    const scores = this.#scores
    let half = 0
    let to = from
    scores[0] = 0
    for (; to < words.length; to++) {
      this.#advance(passage, to, half, back)
      half = MOST_READINGS - half
      if (words[to].readings.length === 1) break
    }
    let choice = back[to * MOST_READINGS]
    for (let own = 1; to === words.length && own < words[to - 1].readings.length; own++)
      if (scores[half + own] > scores[half + choice]) choice = own
    for (let at = to - 1; at >= from; at--) {
      path[at] = words[at].readings[choice].analysis
      choice = back[at * MOST_READINGS + choice]
    }
    return to
  }

  #advance(passage: Passage, at: number, half: number, back: Uint8Array): void {
    const { readings } = passage.words[at]
    const earlier = passage.words[at > 0 ? at - 1 : 0].readings
    const gap = passage.gaps[at]
    const scores = this.#scores
    if (readings.length > 1) passage.writeRows(at, this.#rows)
    for (let own = 0; own < readings.length; own++) {
      const reading = readings[own]
      let best = 0
      for (let other = 0; at > 0 && other < earlier.length; other++) {
        const score = scores[half + other] + this.#linkScore(linkOf(earlier[other], reading, gap))
        if (other > 0 && score <= best) continue
        best = score
        back[at * MOST_READINGS + own] = other
      }
      scores[MOST_READINGS - half + own] = readings.length > 1 ? best + this.#ownScore(reading) : 0
    }
  }

  #ownScore({ score, hash, coarse }: Reading): number {
    const weights = this.#weights
    const rows = this.#rows
    for (let row = 0; row < LEMMA_ROWS; row++) score += weights[(rows[row] + hash) & MASK]
    for (let row = LEMMA_ROWS; row < ROWS; row++) score += weights[(rows[row] + coarse) & MASK]
    return score
  }

  #linkScore(link: number): number {
    if (this.#links[link] === UNSUMMED) this.#sum(link)
    return this.#links[link]
  }

  #sum(link: number): void {
    this.#links[link] = linkPlaces(link).reduce((sum, place) => sum + this.#weights[place], 0)
  }
}
