// Terza rima is all of hendecasyllables, so a lone short verse in it is a damaged one, and no settenario.
import type { PackedFit } from '../packed/passage.ts'
import { metreOf } from '../verse.ts'
import type { FittedVerses } from './fitted-verses.ts'
import { HENDECASYLLABLE } from './metres.ts'

/** So many tercets must be chained. A sonnet's two are not terza rima. */
const TERCETS = 3
const REACH = 3 * TERCETS

/** Whether the tercets from `start` rhyme ABA BCB CDC. The last word of the verse `damaged` may be lost. */
function areChained(fitted: FittedVerses, start: number, damaged: number): boolean {
  const rhyme = (a: number, b: number): boolean =>
    a === damaged || b === damaged || fitted.rhymeOf(a) === fitted.rhymeOf(b)
  for (let first = start; first < start + REACH; first += 3) {
    if (!rhyme(first, first + 2) || fitted.rhymeOf(first) === fitted.rhymeOf(first + 1)) return false
    if (first > start && !rhyme(first - 2, first)) return false
  }
  return true
}

const isShort = ({ path, reason }: PackedFit): boolean => reason === null && metreOf(path) !== HENDECASYLLABLE

export function isLoneInTerzaRima(fitted: FittedVerses, index: number): boolean {
  const { fits } = fitted
  if (!isShort(fits[index])) return false
  const from = Math.max(0, index - REACH)
  const to = Math.min(fits.length, index + REACH + 1)
  for (let other = from; other < to; other++) if (other !== index && isShort(fits[other])) return false
  for (let start = Math.max(0, index - REACH + 1); start <= index && start + REACH <= fits.length; start++) {
    if (areChained(fitted, start, index)) return true
  }
  return false
}
