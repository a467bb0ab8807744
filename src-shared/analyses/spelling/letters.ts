import type { WordCounts } from './dictionary.ts'
import { WordList } from './word-list.ts'

/** A letter and the four before it. */
const ORDER = 5
/** How many sightings a shorter run's opinion is worth. */
const SMOOTHING = 10
const ALPHABET = 40
const RAREST_RUN = 3

const padded = (form: string): string => `^${form}$`

/** The runs of letters in some words, each word counted once: a new word is like a rare one, and not like `che`. */
export function countRuns(forms: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>()
  for (const form of forms) {
    const word = padded(form)
    for (let end = 1; end <= word.length; end++) {
      for (let start = Math.max(0, end - ORDER); start < end; start++) {
        const run = word.slice(start, end)
        counts.set(run, (counts.get(run) ?? 0) + 1)
      }
    }
  }
  return new Map([...counts].filter(([, count]) => count >= RAREST_RUN))
}

/** How Italian a string of letters looks. It tells a coinage (`inluia`) from a misreading (`lnlula`). */
export class Letters {
  readonly #runs = new WordList()
  readonly #total: number = 0

  constructor(runs: WordCounts) {
    for (const [run, count] of runs) {
      this.#runs.add(run, count)
      if (run.length === 1) this.#total += count
    }
  }

  /** The negative logarithm of the chance that a word never seen before is this one. */
  cost(form: string): number {
    const word = padded(form)
    let cost = 0
    for (let at = 1; at < word.length; at++) {
      let chance = (this.#count(word[at]) + 1) / (this.#total + ALPHABET)
      for (let start = at - 1; start >= 0 && start > at - ORDER; start--) {
        const before = this.#count(word.slice(start, at))
        if (before === 0) break
        chance = (this.#count(word.slice(start, at + 1)) + SMOOTHING * chance) / (before + SMOOTHING)
      }
      cost -= Math.log(chance)
    }
    return cost
  }

  #count(run: string): number {
    const id = this.#runs.idOf(run)
    return id < 0 ? 0 : this.#runs.counts[id]
  }
}
