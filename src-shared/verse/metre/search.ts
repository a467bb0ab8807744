import { costOf } from '../model/vowel-model.ts'
import { choiceOf, joinedIn, RULED_APART, variantIn, type PackedPath, type Passage } from '../packed/passage.ts'
import { ACCENTLESS, BEATS, COST, FIXED_COUNT, NEXT, ODDS_UNITS, PROMINENCE } from '../packed/word-table.ts'
import { STRESSED, SYLLABLES, UNMARKED } from '../packed/word-table.ts'
import { COST_UNITS } from '../variants.ts'
import type { Habits } from '../verse.ts'
import { POSITIONS } from './metres.ts'
import { rhythmsOf, THREE_IN_ONE } from './preferences.ts'

const MOST_TOKENS = 40
/** A runner-up is kept if it costs at most this much more. */
export const CLOSE = 2.5
/** Only a line of nothing but vowel meetings has so many readings that cost alike. */
const MOST_STEPS = 4000
const USUAL_RHYTHM = 1.75

/** What a synalepha costs, for each of the odds from `-SURE` to `SURE`. */
const SURE = 20 * ODDS_UNITS
const JOIN_COSTS = new Float64Array(2 * SURE + 1)
for (let odds = -SURE; odds <= SURE; odds++) JOIN_COSTS[SURE + odds] = costOf(-odds / ODDS_UNITS)

/**
 * Finds the cheapest readings of a run of tokens. Dynamic programming gives the least that the tokens from each one on
 * can cost for each count of syllables; that bound then steers a search which adds what depends on the whole line.
 * Costs stay in typed arrays and fields, since V8 boxes a fraction that passes through a call.
 */
export class Search {
  /** The runner-up of the last `reading`, if one was asked for and is close. */
  rival: PackedPath | null = null
  /** The range of positions that the last stress can have; empty when the line is too long to search. */
  earliest = 1
  latest = 0
  readonly #passage: Passage
  readonly #least = new Float64Array((MOST_TOKENS + 1) * POSITIONS)
  /** Where each token's row of `#least` starts. A word that offers no choice borrows the next row, shifted. */
  readonly #rows = new Int32Array(MOST_TOKENS + 1)
  readonly #fewest = new Int32Array(MOST_TOKENS + 1)
  readonly #most = new Int32Array(MOST_TOKENS + 1)
  readonly #firstVariants = new Int32Array(MOST_TOKENS)
  /** Two for each token: what it costs to part it from the one before, and to join it. */
  readonly #meetingCosts = new Float64Array(2 * MOST_TOKENS)
  /** Of the choices made before each token, in the search. */
  readonly #costs = new Float64Array(MOST_TOKENS + 1)
  /** Three runs of choices: the one being tried, and the best two so far, in either order. */
  readonly #choices = new Int32Array(3 * MOST_TOKENS)
  #bestAt = MOST_TOKENS
  #bestCost = Infinity
  #rivalCost = Infinity
  #manner = 0
  #unmarkedDieresis = 0.5
  #missingAccent = 0.5
  #from = 0
  #count = 0
  #last = -1
  #position = 0
  #rhythms = rhythmsOf(0)
  #steps = 0
  #margin = 0.5
  #ceiling = Infinity

  constructor(passage: Passage) {
    this.#passage = passage
  }

  /** `last` is the token that bears the last stress, counted from `from`. */
  open(from: number, to: number, last: number, habits: Habits): void {
    this.#from = from
    this.#count = to - from
    this.#last = last
    this.#manner = habits.manner
    this.#unmarkedDieresis = habits.unmarkedDieresis
    this.#missingAccent = habits.missingAccent
    const fits = last >= 0 && last < MOST_TOKENS && this.#tabulate()
    this.earliest = fits ? this.#fewest[0] : 1
    this.latest = fits ? this.#most[0] : 0
  }

  /** Before rhythm is weighed. */
  leastCost(position: number): number {
    return position < this.earliest || position > this.latest ? Infinity : this.#least[this.#rows[0] + position]
  }

  /** The cheapest reading with its last stress on `position`. */
  reading(position: number, withRival: boolean = false): PackedPath | null {
    const least = this.leastCost(position)
    this.rival = null
    if (least === Infinity) return null
    this.#position = position
    this.#rhythms = rhythmsOf(position + 1)
    this.#margin = withRival ? CLOSE : 0
    // Rhythm seldom adds much, and a low ceiling spares most of the search.
    this.#ceiling = least + USUAL_RHYTHM + this.#margin
    this.#searchUnderCeiling()
    if (this.#bestCost > least + USUAL_RHYTHM) {
      this.#ceiling = Infinity
      this.#searchUnderCeiling()
    }
    if (this.#bestCost === Infinity) return null
    if (withRival && this.#rivalCost < this.#bestCost + CLOSE) {
      this.rival = this.#found(3 * MOST_TOKENS - this.#bestAt, this.#rivalCost)
    }
    return this.#found(this.#bestAt, this.#bestCost)
  }

  /** Each choice at its cheapest, with no metre in view. */
  plainReading(): PackedPath {
    const passage = this.#passage
    const at = passage.reserveChoices(this.#count)
    this.#complete(at, 0)
    const { variants } = passage.table
    let position = 0
    for (let token = 0; token <= this.#last; token++) {
      const choice = passage.choices[at + token]
      const variant = variantIn(choice)
      position +=
        (token === this.#last ? variants[variant + STRESSED] + 1 : variants[variant + SYLLABLES]) - joinedIn(choice)
    }
    return { cost: 0, at, last: this.#last, position, halves: null }
  }

  #variantCost(variants: Int32Array, variant: number): number {
    return (
      variants[variant + COST + this.#manner] / COST_UNITS +
      variants[variant + UNMARKED] * this.#unmarkedDieresis +
      variants[variant + ACCENTLESS] * this.#missingAccent
    )
  }

  #tabulate(): boolean {
    const { table, words: ids, odds: allOdds } = this.#passage
    const least = this.#least
    const rows = this.#rows
    const fewest = this.#fewest
    const most = this.#most
    const last = this.#last
    const first = this.#from
    fewest[last + 1] = most[last + 1] = 0
    least[(rows[last + 1] = (last + 1) * POSITIONS)] = 0
    for (let token = last; token >= 0; token--) {
      const word = ids[first + token]
      const firstVariant = (this.#firstVariants[token] = table.firstVariant(word, token === last))
      const odds = token === 0 ? RULED_APART : allOdds[2 * (first + token) + this.#manner]
      let join = Infinity
      let split = 0
      if (odds < RULED_APART) {
        join = odds > SURE ? odds / ODDS_UNITS : odds < -SURE ? 0 : JOIN_COSTS[SURE + odds]
        split = odds === -RULED_APART ? Infinity : join - odds / ODDS_UNITS
      }
      this.#meetingCosts[2 * token] = split
      this.#meetingCosts[2 * token + 1] = join
      const joins = odds < RULED_APART ? 1 : 0
      const from = fewest[token + 1]
      const to = most[token + 1]
      const fixed = table.words[word + FIXED_COUNT]
      if (joins === 0 && fixed >= 0 && token < last) {
        fewest[token] = from + fixed
        most[token] = to + fixed
        rows[token] = rows[token + 1] - fixed
        if (to + fixed >= POSITIONS) return false
        continue
      }
      const { variants } = table
      const counted = token === last ? STRESSED : SYLLABLES
      const extra = token === last ? 1 : 0
      let shortest = POSITIONS
      let longest = 0
      for (let variant = firstVariant; variant !== 0; variant = variants[variant + NEXT]) {
        const count = variants[variant + counted] + extra
        shortest = Math.min(shortest, count)
        longest = Math.max(longest, count)
      }
      fewest[token] = from + shortest - joins
      most[token] = to + longest
      if (to + longest >= POSITIONS) return false
      const row = (rows[token] = token * POSITIONS)
      const next = rows[token + 1]
      for (let count = from + shortest - joins; count <= to + longest; count++) least[row + count] = Infinity
      for (let variant = firstVariant; variant !== 0; variant = variants[variant + NEXT]) {
        const own = this.#variantCost(variants, variant)
        const start = row + variants[variant + counted] + extra
        for (let rest = from; rest <= to; rest++) {
          const cost = own + least[next + rest]
          const cell = start + rest
          if (cost + split < least[cell]) least[cell] = cost + split
          if (joins === 1 && cost + join < least[cell - 1]) least[cell - 1] = cost + join
        }
      }
    }
    return true
  }

  #searchUnderCeiling(): void {
    this.#bestCost = this.#rivalCost = Infinity
    this.#steps = 0
    this.#costs[0] = 0
    this.#extend(0, 0, 0, 0)
  }

  #extend(token: number, count: number, strong: number, weak: number): void {
    if (token > this.#last) return this.#keep(strong, weak)
    if (++this.#steps > MOST_STEPS && this.#bestCost < Infinity) return
    const { table, words: ids } = this.#passage
    const { variants } = table
    const choices = this.#choices
    const prominence = table.words[ids[this.#from + token] + PROMINENCE]
    const isLast = token === this.#last
    const next = token + 1
    for (let joined = this.#meetingCosts[2 * token + 1] < Infinity ? 1 : 0; joined >= 0; joined--) {
      let cost = this.#costs[token] + this.#meetingCosts[2 * token + joined]
      if (joined && joinedIn(choices[token - 1]) && variants[variantIn(choices[token - 1]) + SYLLABLES] === 1) {
        cost += THREE_IN_ONE.costs[this.#manner]
      }
      if (cost >= this.#ceiling) continue
      const start = count - joined
      for (let variant = this.#firstVariants[token]; variant !== 0; variant = variants[variant + NEXT]) {
        const end = start + (isLast ? variants[variant + STRESSED] + 1 : variants[variant + SYLLABLES])
        const rest = this.#position - end
        if (rest < this.#fewest[next] || rest > this.#most[next]) continue
        const reached = cost + this.#variantCost(variants, variant)
        if (reached + this.#least[this.#rows[next] + rest] >= this.#ceiling) continue
        this.#costs[next] = reached
        choices[token] = choiceOf(variant, joined)
        const beats = variants[variant + BEATS] << start
        this.#extend(next, end, prominence > 1 ? strong | beats : strong, prominence > 0 ? weak | beats : weak)
      }
    }
  }

  #keep(strong: number, weak: number): void {
    const cost = this.#costs[this.#last + 1] + this.#rhythms.cost(strong, weak)
    if (cost >= this.#ceiling) return
    const choices = this.#choices
    const rivalAt = 3 * MOST_TOKENS - this.#bestAt
    for (let token = 0; token <= this.#last; token++) choices[rivalAt + token] = choices[token]
    if (cost >= this.#bestCost) this.#rivalCost = cost
    else {
      this.#rivalCost = this.#bestCost
      this.#bestCost = cost
      this.#bestAt = rivalAt
    }
    this.#ceiling = Math.min(this.#ceiling, this.#bestCost + this.#margin, this.#rivalCost)
  }

  #found(from: number, cost: number): PackedPath {
    const last = this.#last
    const at = this.#passage.reserveChoices(this.#count)
    const { choices } = this.#passage
    for (let token = 0; token <= last; token++) choices[at + token] = this.#choices[from + token]
    if (last + 1 < this.#count) this.#complete(at, last + 1)
    return { cost, at, last, position: this.#position, halves: null }
  }

  /** Makes the choices from `first` on, each at its cheapest. */
  #complete(at: number, first: number): void {
    const { table, words, odds, choices } = this.#passage
    for (let token = first; token < this.#count; token++) {
      let best = table.firstVariant(words[this.#from + token], token >= this.#last)
      const { variants } = table
      for (let variant = variants[best + NEXT]; variant !== 0; variant = variants[variant + NEXT]) {
        if (this.#variantCost(variants, variant) < this.#variantCost(variants, best)) best = variant
      }
      choices[at + token] = choiceOf(best, token > 0 && odds[2 * (this.#from + token) + this.#manner] < 0 ? 1 : 0)
    }
  }
}
