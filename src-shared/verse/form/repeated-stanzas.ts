// Follows a repeated stanza for as long as it lasts, among other verse.
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Poem } from './forms.ts'
import { isHendecasyllabic, isIsometric, isLyric } from './measures.ts'
import { sonnet } from './sonnet.ts'
import { isInPhase } from './phase.ts'
import { fitOf, schemeAt } from './scheme.ts'
import { stanzaPoem } from './stanza-forms.ts'
import { stanzaOf } from './stanza.ts'

const SHORTEST = 3
const LONGEST = 24
const SHORTEST_OF_CANZONE = 7

export function repeatedStanzas(ends: VerseEnds, start: number, limit: number): Poem | null {
  const printed = ends.breaks[start] ? ends.nextBreak(start) - start : Infinity
  let best: { stanzas: number[]; length: number; end: number } | null = null
  for (let length = SHORTEST; length <= LONGEST && start + 2 * length <= limit; length++) {
    const endsAtBreak = ends.breaks[start + length] || ends.breaks[start + 2 * length]
    if (!endsAtBreak && printed < 2 * length) continue
    const stanzas = follow(ends, start, length, limit)
    const end = start + length * (stanzas?.length ?? 0)
    // Two stanzas at a time repeat as well as one, and reach about as far.
    const toBeat: number = best === null ? 0 : length === printed ? best.end - 1 : best.end + length
    if (stanzas !== null && end > toBeat) best = { stanzas, length, end }
  }
  return (
    best && stanzaPoem(ends, { start, end: best.end }, [...best.stanzas], stanzaOf(ends, best.stanzas, best.length))
  )
}

function follow(ends: VerseEnds, start: number, length: number, limit: number): number[] | null {
  const stanzas = [start]
  const isPrinted = (at: number): boolean => ends.breaks[at] && ends.nextBreak(at) === at + length
  const isNext = (at: number): boolean => {
    if (length > 10 && sonnet(ends, at, limit) !== null) return false
    const arePrinted = isPrinted(at) && isPrinted(at - length)
    if (stanzas.slice(-2).some((earlier) => areAlike(ends, earlier, at, length, arePrinted))) return true
    // Three long stanzas of one length are no accident, even if they vary the scheme, as Leopardi's do.
    const isThird = arePrinted && (stanzas.length > 1 || isPrinted(at + length))
    return isThird && length >= SHORTEST_OF_CANZONE && isLyric(ends, at - length, at + length)
  }
  let end = start + length
  for (; end + length <= limit && isNext(end); end += length) stanzas.push(end)
  if (
    stanzas.length < (isPrinted(start) || length > 9 ? 2 : 3) ||
    (!ends.breaks[start] && !isInPhase(ends, start, length))
  )
    return null
  // Short stanzas or tercets in one metre, taken a few at a time, repeat too.
  const isOneMetre = isHendecasyllabic(ends, start, end) || isIsometric(ends, start, end)
  return length > 6 && isOneMetre && !stanzas.every(isPrinted) ? null : stanzas
}

/** The same metres and the same scheme, or else the very same rhymes, as in coblas unissonans. */
function areAlike(ends: VerseEnds, a: number, b: number, length: number, isPrinted: boolean): boolean {
  const differs = (place: number): boolean => {
    const [first, second] = [ends.metres[a + place], ends.metres[b + place]]
    return first > 0 && second > 0 && Math.abs(first - second) > 1
  }
  if (ends.count(0, length, differs) > length / 7) return false
  // Unrhymed stanzas are known only by their breaks.
  if (isPrinted && length <= 6) return true
  if (!isPrinted && !ends.hasPartner(a + length - 1, a, b + length) && !ends.hasPartner(a + length - 2, a, b))
    return false
  if (ends.count(0, length, (place) => ends.rhyme(a + place, b + place)) >= 0.8 * length) return true
  const [first, second] = [schemeAt(ends, a, length), schemeAt(ends, b, length)]
  if (first.flat().length < (isPrinted ? 2 : length / 3)) return false
  return fitOf(ends, b, first) + fitOf(ends, a, second) >= (isPrinted ? 1.3 : 1.65)
}
