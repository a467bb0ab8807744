import { costOf } from '../model/vowel-model.ts'
import type { Variant } from '../variants.ts'
import { variantCost, type Habits, type Path, type Token } from '../verse.ts'
import { POSITIONS } from './metres.ts'
import { rhythmCost, THREE_IN_ONE } from './preferences.ts'
import { beatsOfWord } from './rhythm.ts'

const MOST_TOKENS = 40
/** A runner-up is kept if it costs at most this much more. */
export const CLOSE = 2.5
/** Only a line of nothing but vowel meetings has so many readings that cost alike. */
const MOST_STEPS = 4000
const USUAL_RHYTHM = 1.75

/**
 * Finds the cheapest readings of a run of tokens. Dynamic programming gives the least that the tokens from each one on
 * can cost for each count of syllables; that bound then steers a search which adds what depends on the whole line.
 */
export class Search {
  readonly #least = new Float64Array((MOST_TOKENS + 1) * POSITIONS)
  /** Where each token's row of `#least` starts. A word that offers no choice borrows the next row, shifted. */
  readonly #rows = new Int32Array(MOST_TOKENS + 1)
  readonly #fewest = new Int32Array(MOST_TOKENS + 1)
  readonly #most = new Int32Array(MOST_TOKENS + 1)
  /** Of the choices made before each token, in the search. */
  readonly #costs = new Float64Array(MOST_TOKENS + 1)
  readonly #joinCosts = new Float64Array(MOST_TOKENS)
  readonly #splitCosts = new Float64Array(MOST_TOKENS)
  #tokens: readonly Token[] = []
  #habits: Habits = { manner: 0, unmarkedDieresis: 0, missingAccent: 0 }
  #last = -1
  #fits = false
  #position = 0
  #steps = 0
  #margin = 0
  #ceiling = 0
  #best: Path | null = null
  #rival: Path | null = null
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
    return position < this.earliest || position > this.latest ? Infinity : this.#least[this.#rows[0] + position]
  }

  /** The cheapest reading with its last stress on `position`, then its runner-up if asked for and close. */
  readings(position: number, withRival: boolean): Path[] {
    const least = this.leastCost(position)
    if (least === Infinity) return []
    this.#position = position
    this.#margin = withRival ? CLOSE : 0
    // Rhythm seldom adds much, and a low ceiling spares most of the search.
    let best = this.#cheapestUnder(least + USUAL_RHYTHM + this.#margin)
    if (best === null || best.cost > least + USUAL_RHYTHM) best = this.#cheapestUnder(Infinity)
    if (best === null) return []
    return withRival && this.#rival !== null && this.#rival.cost < best.cost + CLOSE ? [best, this.#rival] : [best]
  }

  /** Each choice at its cheapest, with no metre in view. */
  plainReading(): Path {
    return this.#completed([], [], 0)
  }

  #tabulate(): boolean {
    const least = this.#least
    const rows = this.#rows
    const fewest = this.#fewest
    const most = this.#most
    const last = this.#last
    const habits = this.#habits
    fewest[last + 1] = most[last + 1] = 0
    least[(rows[last + 1] = (last + 1) * POSITIONS)] = 0
    for (let token = last; token >= 0; token--) {
      const { word, meeting } = this.#tokens[token]
      const odds = meeting === null || token === 0 ? Infinity : meeting[habits.manner]
      const join = (this.#joinCosts[token] = odds === Infinity ? Infinity : costOf(-odds))
      const split = (this.#splitCosts[token] = odds === Infinity ? 0 : join === 0 ? Infinity : join - odds)
      const from = fewest[token + 1]
      const to = most[token + 1]
      if (join === Infinity && word.fixedCount >= 0 && token < last) {
        fewest[token] = from + word.fixedCount
        most[token] = to + word.fixedCount
        rows[token] = rows[token + 1] - word.fixedCount
        if (most[token] >= POSITIONS) return false
        continue
      }
      const variants = word.variants(token === last)
      let shortest = POSITIONS
      let longest = 0
      for (let index = 0; index < variants.length; index++) {
        const count = token === last ? variants[index].stressed + 1 : variants[index].syllables
        if (count < shortest) shortest = count
        if (count > longest) longest = count
      }
      fewest[token] = from + shortest - (join < Infinity ? 1 : 0)
      most[token] = to + longest
      if (most[token] >= POSITIONS) return false
      const row = (rows[token] = token * POSITIONS)
      const next = rows[token + 1]
      for (let count = fewest[token]; count <= most[token]; count++) least[row + count] = Infinity
      for (let index = 0; index < variants.length; index++) {
        const own = variantCost(variants[index], habits)
        const count = token === last ? variants[index].stressed + 1 : variants[index].syllables
        for (let rest = from; rest <= to; rest++) {
          const cost = own + least[next + rest]
          const cell = row + count + rest
          if (cost + split < least[cell]) least[cell] = cost + split
          if (join < Infinity && cost + join < least[cell - 1]) least[cell - 1] = cost + join
        }
      }
    }
    return true
  }

  #cheapestUnder(ceiling: number): Path | null {
    this.#best = this.#rival = null
    this.#steps = 0
    this.#ceiling = ceiling
    this.#costs[0] = 0
    this.#extend(0, 0, 0, 0)
    return this.#best
  }

  #extend(token: number, count: number, strong: number, weak: number): void {
    const cost = this.#costs[token]
    if (token > this.#last) return this.#keep(cost + rhythmCost(this.#position + 1, strong, weak))
    if (++this.#steps > MOST_STEPS && this.#best !== null) return
    const { word } = this.#tokens[token]
    const isLast = token === this.#last
    const variants = word.variants(isLast)
    const next = token + 1
    for (let joined = this.#joinCosts[token] < Infinity ? 1 : 0; joined >= 0; joined--) {
      let meeting = joined ? this.#joinCosts[token] : this.#splitCosts[token]
      if (joined && this.#joined[token - 1] && this.#variants[token - 1].syllables === 1) {
        meeting += THREE_IN_ONE.costs[this.#habits.manner]
      }
      const start = count - joined
      for (let index = 0; index < variants.length; index++) {
        const variant = variants[index]
        const end = start + (isLast ? variant.stressed + 1 : variant.syllables)
        const rest = this.#position - end
        if (rest < this.#fewest[next] || rest > this.#most[next]) continue
        this.#costs[next] = cost + meeting + variantCost(variant, this.#habits)
        if (this.#costs[next] + this.#least[this.#rows[next] + rest] >= this.#ceiling) continue
        this.#variants[token] = variant
        this.#joined[token] = joined === 1
        const beats = beatsOfWord(word, variant, start)
        this.#extend(
          next,
          end,
          word.prominence > 1 ? strong | beats : strong,
          word.prominence > 0 ? weak | beats : weak,
        )
      }
    }
  }

  #keep(cost: number): void {
    if (cost >= this.#ceiling) return
    const path = this.#completed(this.#variants.slice(0, this.#last + 1), this.#joined.slice(0, this.#last + 1), cost)
    if (this.#best !== null && cost >= this.#best.cost) this.#rival = path
    else {
      this.#rival = this.#best
      this.#best = path
    }
    this.#ceiling = Math.min(this.#ceiling, this.#best.cost + this.#margin, this.#rival?.cost ?? Infinity)
  }

  /** Makes the remaining choices, each at its cheapest. */
  #completed(variants: Variant[], joined: boolean[], cost: number): Path {
    const tokens = this.#tokens
    const habits = this.#habits
    const last = this.#last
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
