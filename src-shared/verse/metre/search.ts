import { syllableAt } from '../../italian/division.ts'
import { costOf } from '../model/vowel-model.ts'
import type { Variant } from '../variants.ts'
import { variantCost, type Habits, type Path, type Token } from '../verse.ts'
import { rhythmCost } from './rhythm.ts'

/** Positions fit in the bits of a mask. A longer line is read word by word, each at its cheapest. */
export const POSITIONS = 31
const MOST_TOKENS = 40
/** A runner-up is kept if it costs at most this much more. */
export const CLOSE = 2.5
/** In each manner, for a word that is joined on both sides. */
export const THREE_IN_ONE = [1.5, 0.5]
/** Only a line of nothing but vowel meetings has so many readings that cost alike. */
const MOST_STEPS = 4000

/**
 * Finds the cheapest readings of a run of tokens. Dynamic programming gives the least that the tokens from each one on
 * can cost for each count of syllables; that bound then steers a search which adds what depends on the whole line.
 */
export class Search {
  readonly #least = new Float64Array((MOST_TOKENS + 1) * POSITIONS)
  readonly #fewest = new Int32Array(MOST_TOKENS + 1)
  readonly #most = new Int32Array(MOST_TOKENS + 1)
  readonly #joinCosts = new Float64Array(MOST_TOKENS)
  readonly #splitCosts = new Float64Array(MOST_TOKENS)
  #tokens: readonly Token[] = []
  #habits: Habits = { manner: 0, unmarkedDieresis: 0, missingAccent: 0 }
  #last = -1
  #fits = false
  #position = 0
  #steps = 0
  #margin = 0
  #found: Path[] = []
  readonly #variants: Variant[] = []
  readonly #joined: boolean[] = []

  /** `last` is the token that bears the last stress. */
  open(tokens: readonly Token[], last: number, habits: Habits): void {
    this.#tokens = tokens
    this.#habits = habits
    this.#last = last
    this.#fits = last >= 0 && last < MOST_TOKENS && this.#tabulate()
  }

  /** The range of positions that the last stress can have; empty when the line is too long to search. */
  get earliest(): number {
    return this.#fits ? this.#fewest[0] : 1
  }

  get latest(): number {
    return this.#fits ? this.#most[0] : 0
  }

  /** Before rhythm is weighed. */
  leastCost(position: number): number {
    return position < this.earliest || position > this.latest ? Infinity : this.#least[position]
  }

  /** The cheapest reading with its last stress on `position`, then its runner-up if asked for and close. */
  readings(position: number, withRival: boolean): Path[] {
    this.#found = []
    if (this.leastCost(position) === Infinity) return this.#found
    this.#position = position
    this.#steps = 0
    this.#margin = withRival ? CLOSE : 0
    this.#extend(0, 0, 0, 0, 0)
    const [best, rival] = this.#found
    return rival && withRival && rival.cost <= best.cost + CLOSE ? [best, rival] : [best]
  }

  /** Each choice at its cheapest, with no metre in view. */
  plainReading(): Path {
    return this.#completed([], [], 0)
  }

  #tabulate(): boolean {
    const [least, fewest, most] = [this.#least, this.#fewest, this.#most]
    const last = this.#last
    fewest[last + 1] = most[last + 1] = 0
    least[(last + 1) * POSITIONS] = 0
    for (let token = last; token >= 0; token--) {
      const { word, meeting } = this.#tokens[token]
      const odds = meeting === null || token === 0 ? Infinity : meeting[this.#habits.manner]
      const join = (this.#joinCosts[token] = odds === Infinity ? Infinity : costOf(-odds))
      const split = (this.#splitCosts[token] = odds === Infinity ? 0 : costOf(odds))
      const variants = word.variants(token === last)
      let [shortest, longest] = [Infinity, 0]
      for (const variant of variants) {
        const count = token === last ? variant.stressed + 1 : variant.syllables
        if (count < shortest) shortest = count
        if (count > longest) longest = count
      }
      fewest[token] = fewest[token + 1] + shortest - (join < Infinity ? 1 : 0)
      most[token] = most[token + 1] + longest
      if (most[token] >= POSITIONS) return false
      const row = token * POSITIONS
      for (let count = fewest[token]; count <= most[token]; count++) least[row + count] = Infinity
      for (const variant of variants) {
        const own = variantCost(variant, this.#habits)
        const count = token === last ? variant.stressed + 1 : variant.syllables
        for (let rest = fewest[token + 1]; rest <= most[token + 1]; rest++) {
          const cost = own + least[row + POSITIONS + rest]
          const cell = row + count + rest
          if (cost + split < least[cell]) least[cell] = cost + split
          if (join < Infinity && cost + join < least[cell - 1]) least[cell - 1] = cost + join
        }
      }
    }
    return true
  }

  #extend(token: number, count: number, cost: number, strong: number, weak: number): void {
    const rest = this.#position - count
    if (rest < this.#fewest[token] || rest > this.#most[token]) return
    if (cost + this.#least[token * POSITIONS + rest] >= this.#ceiling()) return
    if (token > this.#last) return this.#keep(cost + rhythmCost(this.#position + 1, strong, weak))
    if (++this.#steps > MOST_STEPS && this.#found.length > 0) return

    const { word } = this.#tokens[token]
    const isLast = token === this.#last
    for (let joined = this.#joinCosts[token] < Infinity ? 1 : 0; joined >= 0; joined--) {
      let meeting = joined ? this.#joinCosts[token] : this.#splitCosts[token]
      if (joined && this.#joined[token - 1] && this.#variants[token - 1].syllables === 1) {
        meeting += THREE_IN_ONE[this.#habits.manner]
      }
      const start = count - joined
      for (const variant of word.variants(isLast)) {
        this.#variants[token] = variant
        this.#joined[token] = joined === 1
        let beats = variant.syllables > 0 ? 2 << (start + variant.stressed) : 0
        if (word.secondStress >= 0) beats |= 2 << (start + syllableAt(variant.cuts, word.secondStress))
        this.#extend(
          token + 1,
          start + (isLast ? variant.stressed + 1 : variant.syllables),
          cost + meeting + variantCost(variant, this.#habits),
          word.prominence > 1 ? strong | beats : strong,
          word.prominence > 0 ? weak | beats : weak,
        )
      }
    }
  }

  #ceiling(): number {
    const found = this.#found
    if (found.length === 0) return Infinity
    return found.length === 1 ? found[0].cost + this.#margin : Math.min(found[1].cost, found[0].cost + this.#margin)
  }

  #keep(cost: number): void {
    if (cost >= this.#ceiling()) return
    const path = this.#completed(this.#variants.slice(0, this.#last + 1), this.#joined.slice(0, this.#last + 1), cost)
    const best = this.#found[0]
    this.#found = best === undefined ? [path] : cost < best.cost ? [path, best] : [best, path]
  }

  /** Makes the remaining choices, each at its cheapest. */
  #completed(variants: Variant[], joined: boolean[], cost: number): Path {
    const [tokens, habits, last] = [this.#tokens, this.#habits, this.#last]
    for (let token = variants.length; token < tokens.length; token++) {
      const { word, meeting } = tokens[token]
      const cheaper = (a: Variant, b: Variant): Variant => (variantCost(b, habits) < variantCost(a, habits) ? b : a)
      variants.push(word.variants(token >= last).reduce(cheaper))
      joined.push(token > 0 && meeting !== null && meeting[habits.manner] < 0)
    }
    let position = 0
    for (let token = 0; token <= last; token++) {
      position += (token === last ? variants[token].stressed + 1 : variants[token].syllables) - (joined[token] ? 1 : 0)
    }
    return { cost, variants, joined, last, position, halves: null }
  }
}
