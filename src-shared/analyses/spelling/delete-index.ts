// Symmetric-delete look-up, after Wolf Garbe's SymSpell: two words within a distance become equal when at most that
// many letters are deleted from each.
import { DeleteTable, familiesOf, hashDeletes, MOST_DELETES, PREFIX, type Families } from './delete-table.ts'
import { bitCount, letterSet, Pattern } from './distance.ts'
import type { WordList } from './word-list.ts'

export const DEFAULT_DISTANCE = 3

/** The one best word, all those at the smallest distance, or all within the distance. */
export type Reach = 'best' | 'closest' | 'all'

export interface Match {
  word: string
  distance: number
  count: number
}

/** A word's id and its distance travel as one number, of which the distance takes the remainder by this. */
const DISTANCES = 32
/** So few matches are sorted as fast by comparing them. */
const FEW = 8
export const LARGEST_DISTANCE = DISTANCES - 1

/** The list must not grow afterwards. */
export class DeleteIndex {
  readonly distance: number
  readonly #list: WordList
  readonly #families: Families
  /** One for each number of deletes, so that a search for the best word can stop before the crowded ones. */
  readonly #tables: DeleteTable[] = []
  /** For each member of a family, in their order, its length and then its `letterSet`. */
  readonly #sketches: Int32Array
  /** The number of the search that last saw each family. */
  readonly #seen: Uint32Array
  readonly #pattern = new Pattern()
  readonly #hashes = Array.from({ length: PREFIX + 1 }, () => new Int32Array(MOST_DELETES))
  readonly #hashCounts = new Int32Array(PREFIX + 1)
  #search = 0
  #letters = 0
  #limit = 0
  #reach: Reach = 'best'
  #found: number[] = []
  #sorted = 0
  #ranking: ReturnType<typeof rankingOf> | undefined
  #words: string[] | undefined

  constructor(list: WordList, distance: number = DEFAULT_DISTANCE) {
    this.distance = distance
    this.#list = list
    const families = (this.#families = familiesOf(list))
    this.#seen = new Uint32Array(families.count)
    for (let depth = 0; depth <= Math.min(distance, PREFIX); depth++) {
      this.#tables.push(new DeleteTable(list, families, depth))
    }
    const sketches = (this.#sketches = new Int32Array(2 * list.size))
    families.members.forEach((id, member) => {
      sketches[2 * member] = list.starts[id + 1] - list.starts[id]
      sketches[2 * member + 1] = letterSet(list.points, list.starts[id], list.starts[id + 1])
    })
  }

  /** By distance, then by falling count, then by code point. */
  lookUp(word: string, reach: Reach = 'best', distance: number = this.distance): Match[] {
    const list = this.#list
    const own = reach === 'all' ? -1 : list.idOf(word)
    if (own >= 0) return [{ word, distance: 0, count: list.counts[own] }]

    const pattern = this.#pattern
    pattern.set(word)
    this.#letters = letterSet(pattern.points, 0, pattern.length)
    this.#limit = Math.min(distance, this.distance)
    this.#reach = reach
    this.#found = []
    if (++this.#search === 2 ** 30) {
      this.#seen.fill(0)
      this.#search = 1
    }
    const prefix = Math.min(PREFIX, pattern.length)
    // After a round, every word within that many edits has been seen.
    for (let round = 0; round <= this.#limit && round <= PREFIX; round++) {
      this.#hashCounts[round] = hashDeletes(pattern.points, 0, prefix, round, 1, this.#hashes[round], 0)
      for (let fewer = 0; fewer <= round; fewer++) {
        if (prefix - round + fewer <= PREFIX) this.#probe(round, fewer)
        if (fewer < round && prefix - fewer + round <= PREFIX) this.#probe(fewer, round)
      }
    }
    return this.#matches()
  }

  #probe(ownDeletes: number, theirDeletes: number): void {
    const { mask, starts, families, familyMask } = this.#tables[theirDeletes]
    const hashes = this.#hashes[ownDeletes]
    const seen = this.#seen
    const search = this.#search
    for (let index = this.#hashCounts[ownDeletes] - 1; index >= 0; index--) {
      const bucket = hashes[index] & mask
      const tag = hashes[index] & ~familyMask
      for (let at = starts[bucket], end = starts[bucket + 1]; at < end; at++) {
        const family = families[at] ^ tag
        if ((family & ~familyMask) !== 0 || seen[family] === search) continue
        seen[family] = search
        this.#measure(family)
      }
    }
  }

  #measure(family: number): void {
    const { members, starts } = this.#families
    const sketches = this.#sketches
    const pattern = this.#pattern
    const letters = this.#letters
    for (let member = starts[family], end = starts[family + 1]; member < end; member++) {
      const limit = this.#limit
      const length = sketches[2 * member]
      if (Math.abs(length - pattern.length) > limit) continue
      // Each letter that one word has and the other lacks takes an edit.
      const theirs = sketches[2 * member + 1]
      if (bitCount(letters & ~theirs) > limit || bitCount(theirs & ~letters) > limit) continue
      const start = this.#list.starts[members[member]]
      const distance = pattern.distanceTo(this.#list.points, start, start + length)
      if (distance <= limit) this.#keep(members[member], distance)
    }
  }

  #keep(id: number, distance: number): void {
    const found = this.#found
    if (this.#reach !== 'all' && distance < this.#limit) {
      this.#limit = distance
      found.length = 0
    }
    if (this.#reach !== 'best' || found.length === 0) found.push(id * DISTANCES + distance)
    else if (this.#list.compare(id, idIn(found[0])) < 0) found[0] = id * DISTANCES + distance
  }

  #matches(): Match[] {
    const list = this.#list
    const found = this.#found
    const matchOf = (id: number, distance: number): Match => ({
      word: this.#wordAt(id),
      distance,
      count: list.counts[id],
    })
    this.#sorted += found.length - 1
    if (found.length < FEW || this.#sorted < list.size) {
      if (found.length > 1) found.sort((a, b) => (a % DISTANCES) - (b % DISTANCES) || list.compare(idIn(a), idIn(b)))
      return found.map((both) => matchOf(idIn(both), both % DISTANCES))
    }
    // Once sorting has cost as much as ranking every word would, they are ranked, and plain numbers are sorted.
    const { ids, ranks } = (this.#ranking ??= rankingOf(list))
    const keys = new Uint32Array(found.length)
    for (let at = 0; at < found.length; at++) keys[at] = (found[at] % DISTANCES) * list.size + ranks[idIn(found[at])]
    keys.sort()
    return found.map((_, at) => matchOf(ids[keys[at] % list.size], Math.floor(keys[at] / list.size)))
  }

  #wordAt(id: number): string {
    return ((this.#words ??= new Array<string>(this.#list.size))[id] ??= this.#list.wordAt(id))
  }
}

function rankingOf(list: WordList): { ids: number[]; ranks: Uint32Array } {
  const ids = Array.from({ length: list.size }, (_, id) => id).sort((a, b) => list.compare(a, b))
  const ranks = new Uint32Array(list.size)
  ids.forEach((id, rank) => (ranks[id] = rank))
  return { ids, ranks }
}

function idIn(both: number): number {
  return (both / DISTANCES) | 0
}
