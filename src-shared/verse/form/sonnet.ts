import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { ballata } from './ballata.ts'
import type { Poem } from './forms.ts'
import { isHendecasyllabic, isIsometric } from './measures.ts'
import { bestScheme, placed, scheme, type Scheme } from './scheme.ts'
import { terzaRima } from './terza-rima.ts'

const schemes = (list: string): Scheme[] => list.split(' ').map(scheme)

const OCTAVES = schemes('ABBAABBA ABABABAB ABABBABA ABABBAAB ABBABAAB ABBAABAB ABABABBA ABBABABA')
/** Quatrains with rhymes of their own make a sonnet only when its fourteen verses stand apart. */
const FREE_OCTAVES = [...OCTAVES, ...schemes('ABBACDDC ABABCDCD ABBACDCD ABABCDDC')]
const SESTETS = schemes(
  'CDECDE CDCDCD CDEDCE CDCCDC CDEEDC CDDDCC CDEDEC CDECED CDEECD CDDCDD CDCEDE CCDEED CCDCCD CDCDEE CDDCEE ' +
    'CCDEDE CDDCDC CDCDDC CDDDDC CCDDDC CDDCCD',
)

/** Where its quatrains and tercets start. */
const PARTS = [0, 4, 8, 11]
const LENGTH = 14

export function sonnet(ends: VerseEnds, start: number, limit: number, standsApart = false): Poem | null {
  let end = start + LENGTH
  if (end > limit) return null
  const isPrintedSo = [...PARTS, LENGTH].every((place) => ends.breaks[start + place])
  const octave = bestScheme(ends, start, isPrintedSo || standsApart ? FREE_OCTAVES : OCTAVES)
  if (octave.fit < (isPrintedSo ? 0.5 : 0.75)) return null
  const sestet = bestScheme(ends, start + 8, SESTETS)
  if (sestet.fit < (isPrintedSo ? 0.3 : 0.6)) return null
  if (!isHendecasyllabic(ends, start, end) && !isIsometric(ends, start, end)) return null

  if (octave.fit * sestet.fit < 1 && isAnotherForm(ends, start, limit)) return null

  const stanzas = PARTS.map((place) => start + place)
  const expected = [...placed(octave.groups, start), ...placed(sestet.groups, start + 8)]
  for (; hasTail(ends, end, limit); end += 3) {
    stanzas.push(end)
    expected.push([end - 1, end], [end + 1, end + 2])
  }
  // The ritornello of the early sonnet: one more verse, or a couplet.
  if (limit - end === 1 ? ends.rhyme(end - 1, end) : limit - end === 2 && ends.rhyme(end, end + 1)) {
    stanzas.push(end)
    end = limit
  }
  return { form: 'sonnet', start, end, stanzas, expected }
}

/** Editors have printed ballate as sonnets, and a canto may open like one by chance. */
function isAnotherForm(ends: VerseEnds, start: number, limit: number): boolean {
  const end = start + LENGTH
  if (ballata(ends, start, limit)?.end === end) return true
  if (end + 2 > limit) return false
  const closesTwoOctaves = ends.rhyme(start + 6, start + 7) && ends.rhyme(end, end + 1)
  return closesTwoOctaves || (terzaRima(ends, start, Math.min(limit, end + 8))?.end ?? 0) > end + 3
}

/** The coda of a sonetto caudato: a settenario that takes up the last rhyme, and a couplet. */
function hasTail(ends: VerseEnds, at: number, limit: number): boolean {
  return at + 3 <= limit && ends.verses[at].metre < 9 && ends.weight(at - 1, at) + ends.weight(at + 1, at + 2) > 1.5
}
