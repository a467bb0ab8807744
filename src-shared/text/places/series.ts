import type { Division } from '../document.ts'
import type { Numeral } from './heads.ts'

const INSERTED = ['', 'bis', 'ter', 'quater', 'quinquies', 'sexies', 'septies', 'octies', 'novies', 'decies']

export interface Item {
  number: Numeral | null
  /** It has a title to be cited by, so it takes a free number only where just that one is missing. */
  isTitled?: boolean
}

export interface Numbered {
  n: string
  /** The edition gives it no number, and leaves it none. */
  isInserted: boolean
  /** Tells apart the runs of a series whose numbers start again with no heading. */
  round: Division[]
}

/** Numbers the like things in one division, so that no two have the same number. */
export class Series {
  last = 0
  /** Whether the edition has given any of its numbers. */
  isPrinted = false
  /** How often each number has been given. */
  readonly #uses = new Map<string, number>()
  #round = 1

  add(items: readonly Item[]): Numbered[] {
    const numbers = withoutMisprints(items.map(({ number }) => number))
    const nextAt = new Int32Array(items.length + 1).fill(-1)
    for (let at = items.length - 1; at >= 0; at--) nextAt[at] = numbers[at] ? at : nextAt[at + 1]
    this.isPrinted ||= nextAt[0] >= 0
    const rounds = items.map(({ isTitled }, at) => {
      const [number, next] = [numbers[at], numbers[nextAt[at + 1]]]
      if (number && this.#restarts(number, next)) this.startRound()
      const value = number?.value ?? this.#free(next, nextAt[at + 1] - at, isTitled === true)
      this.last = value ?? this.last
      const n = this.unique(`${this.last}${number?.suffix ?? ''}`)
      return { n, isInserted: value === null, round: this.#round }
    })
    return rounds.map(({ n, isInserted, round }) => ({
      n,
      isInserted,
      round: this.#round > 1 ? [{ type: 'part', n: String(round) }] : [],
    }))
  }

  startRound(): void {
    this.#round++
    this.#uses.clear()
  }

  #restarts({ value, suffix }: Numeral, next: Numeral | null | undefined): boolean {
    const isRepeated = suffix === '' && this.#uses.has(String(value)) && value < this.last
    return isRepeated && (next ? next.value > value && this.#uses.has(String(next.value)) : value === 1)
  }

  /** The number left for an item that has none, `distance` items before the next that has. */
  #free(next: Numeral | null | undefined, distance: number, isTitled: boolean): number | null {
    if (!next) return isTitled && this.isPrinted ? null : this.last + 1
    const limit = next.value + Number(next.suffix !== '' && next.suffix !== 'a')
    const room = limit - this.last - 1
    if (isTitled ? room !== distance : room < distance) return null
    return this.last === 0 ? limit - distance : this.last + 1
  }

  /** The number itself, or `12bis` for a second 12. */
  unique(n: string): string {
    for (;;) {
      const uses = this.#uses.get(n) ?? 0
      this.#uses.set(n, uses + 1)
      if (uses === 0) return n
      const inserted = n + (INSERTED[uses] ?? `+${uses}`)
      if (this.#uses.has(inserted)) continue
      this.#uses.set(inserted, 1)
      return inserted
    }
  }
}

/** A number that stands between two which leave room for just one other is a misprint of that one. */
function withoutMisprints(numbers: (Numeral | null)[]): (Numeral | null)[] {
  return numbers.map((number, at) => {
    const [before, after] = [numbers[at - 1], numbers[at + 1]]
    if (!number || !before || !after || number.suffix !== '' || after.value !== before.value + 2) return number
    return { value: before.value + 1, suffix: '' }
  })
}
