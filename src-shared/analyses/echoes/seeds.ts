// A seed is what two passages must share to be compared at all. It is known by a hash.
import { grown } from '../../numbers.ts'
import { endOfCouplet, type Corpus } from './corpus.ts'

/** How many words apart two lemmas still stand together. */
export const REACH = 7
const PHRASE = 4
const [RHYME_SALT, PHRASE_SALT] = [0x51ed270b, 0x2545f491]

function mixed(hash: number, value: number): number {
  const product = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) ^ value
  return Math.imul(product ^ (product >>> 13), 0x297a2d39)
}

/** The same in either order. */
export const pairKey = (one: number, other: number): number => mixed(Math.min(one, other), Math.max(one, other))
export const rhymeKey = (family: number): number => mixed(RHYME_SALT, family)

type Visit = (key: number) => void

/** Those whose first word is in the verse. `isSought` is for each of the corpus's words. */
export function eachPair(corpus: Corpus, verse: number, isSought: Uint8Array, visit: Visit): void {
  const { ids, families, isContent, verses } = corpus
  const end = endOfCouplet(corpus, verse)
  for (let at = verses[verse]; at < verses[verse + 1]; at++) {
    const id = ids[at]
    if ((isContent[id] & isSought[id]) === 0) continue
    for (let next = at + 1; next < end && next <= at + REACH; next++) {
      const other = ids[next]
      if (isContent[other] & isSought[other] && families[other] !== families[id])
        visit(pairKey(families[id], families[other]))
    }
  }
}

/** Two lemmas close together, a rhyme word, and any four words in a row. */
export function eachSeed(corpus: Corpus, verse: number, isSought: Uint8Array, visit: Visit): void {
  const { ids, families, isContent, verses } = corpus
  const [from, to] = [verses[verse], verses[verse + 1]]
  eachPair(corpus, verse, isSought, visit)
  if (isContent[ids[to - 1]] & isSought[ids[to - 1]]) visit(rhymeKey(families[ids[to - 1]]))
  for (let at = from; at + PHRASE <= to; at++) {
    let [key, next] = [PHRASE_SALT, at]
    while (next < at + PHRASE && isSought[ids[next]]) key = mixed(key, families[ids[next++]])
    if (next === at + PHRASE) visit(key)
  }
}

/** Numbers keys from 0. A `Map` would hold too few, and take several times as long. */
export class KeyTable {
  size = 0
  #keys = new Int32Array(256)
  /** Two for each slot: a key, and 1 more than its number. */
  #slots = new Int32Array(1024)

  /** Or -1. */
  find(key: number): number {
    return this.#slots[this.#slotOf(key) + 1] - 1
  }

  add(key: number): number {
    const known = this.find(key)
    if (known >= 0) return known
    if (this.size === this.#keys.length) {
      this.#keys = grown(this.#keys, 2 * this.size)
      this.#slots = new Int32Array(8 * this.size)
      for (let number = 0; number < this.size; number++) this.#put(this.#keys[number], number)
    }
    this.#put((this.#keys[this.size] = key), this.size)
    return this.size++
  }

  keyOf(number: number): number {
    return this.#keys[number]
  }

  #put(key: number, number: number): void {
    const slot = this.#slotOf(key)
    this.#slots[slot] = key
    this.#slots[slot + 1] = number + 1
  }

  #slotOf(key: number): number {
    const slots = this.#slots
    const mask = slots.length - 2
    let slot = (key ^ (key >>> 16)) & mask
    while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & mask
    return slot
  }
}
