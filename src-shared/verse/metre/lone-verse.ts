// Terza rima is all of hendecasyllables, so a lone short verse in it is a damaged one, and no settenario.
import { metreOf, type Fit } from '../verse.ts'
import { HENDECASYLLABLE } from './metres.ts'
import { rhymeOf } from './rhymed-stress.ts'

/** So many tercets must be chained. A sonnet's two are not terza rima. */
const TERCETS = 3
const REACH = 3 * TERCETS

/** Whether the tercets from `start` rhyme ABA BCB CDC. The last word of the verse `damaged` may be lost. */
function areChained(fits: readonly Fit[], start: number, damaged: number): boolean {
  const rhyme = (a: number, b: number): boolean =>
    a === damaged || b === damaged || rhymeOf(fits[a]) === rhymeOf(fits[b])
  for (let first = start; first < start + REACH; first += 3) {
    if (!rhyme(first, first + 2) || rhymeOf(fits[first]) === rhymeOf(fits[first + 1])) return false
    if (first > start && !rhyme(first - 2, first)) return false
  }
  return true
}

export function isLoneInTerzaRima(fits: readonly Fit[], index: number): boolean {
  const [from, to] = [Math.max(0, index - REACH), Math.min(fits.length, index + REACH + 1)]
  const isShort = ({ path, reason }: Fit): boolean => reason === null && metreOf(path) !== HENDECASYLLABLE
  if (!isShort(fits[index])) return false
  for (let other = from; other < to; other++) if (other !== index && isShort(fits[other])) return false
  for (let start = Math.max(0, index - REACH + 1); start <= index && start + REACH <= fits.length; start++) {
    if (areChained(fits, start, index)) return true
  }
  return false
}
