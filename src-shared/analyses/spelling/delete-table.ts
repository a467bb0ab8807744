import { mixed, type WordList } from './word-list.ts'

/** Only this much of a word is indexed. If two words are within a distance, so are their prefixes, by deletes. */
export const PREFIX = 7
/** The most ways to delete some letters of a prefix: 7 choose 3. */
export const MOST_DELETES = 35

/** Words that share a prefix share their deletes, and in an inflected language that is most words. */
export interface Families {
  count: number
  /** Word ids, a family's side by side. */
  members: Uint32Array
  /** Into `members`, with one more for the end. */
  starts: Uint32Array
}

/**
 * Writes from `into[count]` on the hash of each way to leave out `left` of the points from `at` to `end`, and gives
 * the new count. No string is made. Of a run of equal letters only the first ones are left out, which spares repeats.
 */
export function hashDeletes(
  points: Uint16Array | Uint32Array,
  at: number,
  end: number,
  left: number,
  hash: number,
  into: Int32Array,
  count: number,
): number {
  for (let kept = -1; at < end; at++) {
    if (left > end - at) return count
    if (left > 0 && points[at] !== kept) count = hashDeletes(points, at + 1, end, left - 1, hash, into, count)
    kept = points[at]
    hash = mixed(hash, kept)
  }
  if (left === 0) into[count++] = hash
  return count
}

export function familiesOf({ size, points, starts: wordStarts }: WordList): Families {
  const lengthOf = (id: number): number => Math.min(PREFIX, wordStarts[id + 1] - wordStarts[id])
  const areKin = (a: number, b: number): boolean => {
    let left = lengthOf(a)
    if (left !== lengthOf(b)) return false
    while (left > 0 && points[wordStarts[a] + left - 1] === points[wordStarts[b] + left - 1]) left--
    return left === 0
  }
  const founders = new Int32Array(2 ** Math.ceil(Math.log2(2 * size + 2))).fill(-1)
  const familyOf = new Uint32Array(size)
  const hash = new Int32Array(1)
  let count = 0
  for (let id = 0; id < size; id++) {
    hashDeletes(points, wordStarts[id], wordStarts[id] + lengthOf(id), 0, 1, hash, 0)
    let slot = hash[0] & (founders.length - 1)
    while (founders[slot] >= 0 && !areKin(founders[slot], id)) slot = (slot + 1) & (founders.length - 1)
    if (founders[slot] < 0) founders[slot] = id
    familyOf[id] = founders[slot] === id ? count++ : familyOf[founders[slot]]
  }
  const starts = new Uint32Array(count + 1)
  const members = new Uint32Array(size)
  for (let id = 0; id < size; id++) starts[familyOf[id]]++
  for (let family = 1; family <= count; family++) starts[family] += starts[family - 1]
  for (let id = 0; id < size; id++) members[--starts[familyOf[id]]] = id
  return { count, members, starts }
}

/**
 * From the hash of a prefix less `depth` letters to the families that have it. The deletes themselves are not kept:
 * two that share a bucket only add a candidate, and every candidate is measured.
 */
export class DeleteTable {
  readonly mask: number
  /** Into `families`, for each bucket, with one more for the end. */
  readonly starts: Uint32Array
  /** A family's number, under the top bits of its delete's hash, which turn most strangers in the bucket away. */
  readonly families: Int32Array
  readonly familyMask: number

  constructor(list: WordList, { count, members, starts: familyStarts }: Families, depth: number) {
    const hashes = new Int32Array(MOST_DELETES)
    const deletesOf = (family: number): number => {
      const id = members[familyStarts[family]]
      const start = list.starts[id]
      return hashDeletes(list.points, start, Math.min(start + PREFIX, list.starts[id + 1]), depth, 1, hashes, 0)
    }
    const buckets = 2 ** Math.ceil(Math.log2(count * (depth === 0 ? 1 : 4) + 2))
    const mask = (this.mask = buckets - 1)
    const starts = (this.starts = new Uint32Array(buckets + 1))
    // Hashing twice, to count and then to place, is cheaper than holding every hash.
    for (let family = 0; family < count; family++) {
      for (let index = deletesOf(family) - 1; index >= 0; index--) starts[hashes[index] & mask]++
    }
    for (let bucket = 1; bucket <= buckets; bucket++) starts[bucket] += starts[bucket - 1]
    const families = (this.families = new Int32Array(starts[buckets]))
    const familyMask = (this.familyMask = 2 ** Math.ceil(Math.log2(count + 1)) - 1)
    for (let family = count - 1; family >= 0; family--) {
      for (let index = deletesOf(family) - 1; index >= 0; index--) {
        families[--starts[hashes[index] & mask]] = family | (hashes[index] & ~familyMask)
      }
    }
  }
}
