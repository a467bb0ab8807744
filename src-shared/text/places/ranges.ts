import type { Level } from '../document.ts'
import { refOf } from './ref.ts'

type Place = readonly Level[]

/** How many levels two places have in common, from the outermost. */
export function sharedDepth(one: Place, other: Place): number {
  const depth = one.findIndex(({ type, n }, at) => type !== other[at]?.type || n !== other[at].n)
  return depth < 0 ? one.length : depth
}

/** `V 100-102`, `XXIII 129, 7-130, 2`: the end leaves out what it has in common with the start. */
export function refOfRange(first: Place, last: Place): string {
  const depth = sharedDepth(first, last)
  if (depth === first.length || depth === last.length) return refOf(first.slice(0, depth))
  const end = refOf(last.slice(depth))
  return `${refOf(first)}-${first[depth].type === 'paragraph' ? end.replace(/^§ /, '') : end}`
}

/**
 * For the lines from `from` to `to`, both included, given the places of all their section's. Whole stanzas and poems
 * are cited without their verses: `XXIII 129`, `XXIII 129-130`. Empty if none of the lines has a place.
 */
export function refOfLines(places: readonly (Place | null)[], from: number, to: number): string {
  const nearest = (start: number, step: number): Place | null => {
    let at = start
    while (places[at] === null) at += step
    return places[at] ?? null
  }
  const own = places.slice(from, to + 1).filter((place) => place !== null)
  if (own.length === 0) return ''
  const [first, last, before, after] = [own[0], own.at(-1)!, nearest(from - 1, -1), nearest(to + 1, 1)]
  const shared = sharedDepth(first, last)
  // One verse is cited as a verse, and an excerpt that begins in mid-canto is not the canto.
  if (shared === first.length || (!before && first.at(-1)!.n !== '1')) return refOfRange(first, last)
  const depth = 1 + Math.max(shared - 1, before ? sharedDepth(before, first) : 0, after ? sharedDepth(last, after) : 0)
  return refOfRange(first.slice(0, depth), last.slice(0, depth))
}
