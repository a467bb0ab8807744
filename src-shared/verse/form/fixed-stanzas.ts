// Forms that are a row of stanzas of one length, each on one of a few schemes.
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Poem } from './forms.ts'
import { isHendecasyllabic, isIsometric } from './measures.ts'
import { verdict, type Naming } from './rule.ts'
import { bestScheme, placed, schemes, type Scheme } from './scheme.ts'
import { stanzaPoem } from './stanza-forms.ts'
import { stanzaOf } from './stanza.ts'

export interface FixedStanza extends Naming {
  length: number
  schemes: readonly Scheme[]
  /** Those that say too little by themselves, and count only in a stanza that is printed as one. */
  printedSchemes: readonly Scheme[]
  hasMetre(ends: VerseEnds, start: number, end: number): boolean
}

const anyMetre = (): boolean => true

export const FIXED_STANZAS: readonly FixedStanza[] = [
  {
    form: 'ottava rima',
    reason: 'form:ottavaRima',
    confidence: 0.99,
    length: 8,
    schemes: schemes('ABABABCC'),
    printedSchemes: schemes('ABABABCC ABABABAB'),
    hasMetre: isHendecasyllabic,
  },
  {
    form: 'sesta rima',
    reason: 'form:sestaRima',
    confidence: 0.97,
    length: 6,
    schemes: schemes('ABABCC'),
    printedSchemes: schemes('ABABCC ABBACC ABABAB ABBAAB ABABBA ABBABA ABAABB AABABB'),
    hasMetre: (ends, start, end) => isHendecasyllabic(ends, start, end) || isIsometric(ends, start, end),
  },
  {
    form: 'couplets',
    reason: 'form:couplets',
    confidence: 0.9,
    length: 2,
    schemes: schemes('AA'),
    printedSchemes: schemes('AA'),
    hasMetre: anyMetre,
  },
  {
    form: 'quatrains',
    reason: 'form:quatrains',
    confidence: 0.95,
    length: 4,
    schemes: schemes('ABAB ABBA'),
    printedSchemes: schemes('ABAB ABBA AABB'),
    hasMetre: anyMetre,
  },
]

const KEPT = 0.72
/** For a stanza that is printed like those before it, or has sound ones all round it. */
const HALF_KEPT = 0.35

export function fixedStanzas(kind: FixedStanza, ends: VerseEnds, start: number, limit: number): Poem | null {
  const { form, length } = kind
  const isPrinted = (at: number): boolean =>
    ends.breaks[at] && ends.breaks[at + length] && ends.nextBreak(at) === at + length
  const read = (at: number): { groups: Scheme; fit: number } => {
    if (at + length > limit) return { groups: [], fit: 0 }
    const best = bestScheme(ends, at, isPrinted(at) ? kind.printedSchemes : kind.schemes)
    return best.fit < HALF_KEPT || kind.hasMetre(ends, at, at + length) ? best : { groups: [], fit: 0 }
  }
  const isKept = (at: number): boolean => read(at).fit >= KEPT
  const stanzas: number[] = []
  const expected: number[][] = []
  /** The length of a stanza that a corrupt text has spoilt, or 0 if the poem has ended. */
  const spoilt = (at: number, fit: number): number => {
    const printed = ends.breaks[at] ? ends.nextBreak(at) - at : 0
    if (printed === length && fit >= HALF_KEPT && (at > start || isKept(at + length))) return length
    if (stanzas.length < 2) return 0
    const isAboutRight = length >= 6 && Math.abs(printed - length) <= 2
    const size = isAboutRight ? printed : length
    return isKept(at - length) && isKept(at + size) && isKept(at + size + length) ? size : 0
  }
  const sound: number[] = []
  let [end, kept] = [start, 0]
  while (end + length <= limit) {
    // A short stanza is found by chance across a printed break, and an octave is not.
    if (length < 6 && ends.count(end + 1, end + length, (verse) => ends.breaks[verse]) > 0) break
    const { groups, fit } = read(end)
    const printed = ends.breaks[end] ? ends.nextBreak(end) - end : 0
    const size = fit >= KEPT && Math.abs(printed - length) !== 1 ? length : spoilt(end, fit)
    if (size === 0) break
    stanzas.push(end)
    if (size === length) expected.push(...placed(groups, end))
    if (size === length) sound.push(end)
    kept += fit
    end += size
  }
  if (stanzas.length === 0 || (stanzas.length === 1 && read(start).fit < 0.85)) return null
  if (form === 'couplets' && isPrintedInFours(ends, start, end)) return null
  const model = stanzaOf(ends, sound, length)
  // Stanzas of four have several names.
  const named = length === 4 ? stanzaPoem(ends, { start, end }, stanzas, model) : verdict(kind, kept / stanzas.length)
  return { ...named, start, end, stanzas, expected, model }
}

/** Rhymed AABB and printed in fours, they are quatrains. */
function isPrintedInFours(ends: VerseEnds, start: number, end: number): boolean {
  return end > start + 4 && ends.count(start, end, (verse) => ends.breaks[verse] !== ((verse - start) % 4 === 0)) === 0
}
