import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Poem } from './forms.ts'
import { isHendecasyllabic } from './measures.ts'
import { verdict } from './rule.ts'
import { fitOf, placed, scheme } from './scheme.ts'

/** The madrigal of the Trecento, which Pascoli took up again: tercets, and a close. The longest come first. */
const PLANS = [
  'ABB CDD EFF GG',
  'ABA CBC DEDE',
  'ABB CDD EE FF',
  'ABB ACC CDD',
  'ABB CDD EE',
  'ABB ACC DD',
  'ABA BCB CC',
  'ABA CBC DD',
  'ABA CDC EE',
  'ABC ABC DD',
].map((plan) => ({ parts: plan.split(' '), groups: scheme(plan.replaceAll(' ', '')) }))

/** So short a scheme is met inside other poems, so it has to stand between printed breaks. */
export function earlyMadrigal(ends: VerseEnds, start: number, limit: number): Poem | null {
  if (!ends.breaks[start]) return null
  for (const { parts, groups } of PLANS) {
    let end = start
    const stanzas = parts.map(({ length }) => (end += length) - length)
    if (end > limit || !ends.breaks[end] || fitOf(ends, start, groups) < 0.9) continue
    // ABABABCC keeps ABA BCB CC too, with one rhyme for A and the first C.
    if (ends.rhyme(start, start + 4)) continue
    const standsAlone = ends.breaks[start + 3] || (start === 0 && end === ends.length) || limit < ends.length
    if (!standsAlone || !isHendecasyllabic(ends, start, end)) continue
    const named = verdict({ form: 'madrigal', reason: 'form:earlyMadrigal', confidence: 0.9 })
    return { ...named, start, end, stanzas, expected: placed(groups, start) }
  }
  return null
}
