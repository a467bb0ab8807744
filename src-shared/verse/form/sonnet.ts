import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { ballata } from './ballata.ts'
import type { Poem, Verdict } from './forms.ts'
import type { Variety } from './names.ts'
import { isHendecasyllabic, isIsometric, printedStanzas, rhymedShare } from './measures.ts'
import { verdict } from './rule.ts'
import { bestScheme, placed, schemes, type Scheme } from './scheme.ts'
import { commonest, lengthOf } from './stanza.ts'
import { terzaRima } from './terza-rima.ts'

const OCTAVES = schemes('ABBAABBA ABABABAB ABABBABA ABABBAAB ABBABAAB ABBAABAB ABABABBA ABBABABA ABBBBAAA')
/** Quatrains with rhymes of their own make a sonnet only when its fourteen verses stand apart. */
const FREE_OCTAVES = [...OCTAVES, ...schemes('ABBACDDC ABABCDCD ABBACDCD ABABCDDC')]
const SESTETS = schemes(
  'CDECDE CDCDCD CDEDCE CDCCDC CDEEDC CDDDCC CDEDEC CDECED CDEECD CDDCDD CDCEDE CCDEED CCDCCD CDCDEE CDDCEE ' +
    'CCDEDE CDDCDC CDCDDC CDDDDC CCDDDC CDDCCD CDDDCD CDDECE CCCDDD CDCCDD',
)

/** Where its quatrains and tercets start. */
const PARTS = [0, 4, 8, 11]
const LENGTH = 14
const LONGEST_RITORNELLO = 5
export const SONNET_CONFIDENCE = 0.99

const REASONS = {
  caudato: 'form:sonnetWithCoda',
  ritornellato: 'form:sonnetWithRitornello',
  rinterzato: 'form:sonnetFilledOut',
  minore: 'form:sonnetInShortVerses',
} as const satisfies Partial<Record<Variety, string>>

function named(variety: keyof typeof REASONS | undefined, kept: number): Verdict {
  return verdict(
    { form: 'sonnet', variety, reason: variety ? REASONS[variety] : 'form:sonnet', confidence: SONNET_CONFIDENCE },
    kept,
  )
}

/** `standsApart` says that the verses up to `limit` are one poem, so that less is asked of their rhymes. */
export function sonnet(ends: VerseEnds, start: number, limit: number, standsApart = false): Poem | null {
  let end = start + LENGTH
  if (end > limit) return null
  const isPrintedSo = [...PARTS, LENGTH].every((place) => ends.breaks[start + place])
  const usual = bestScheme(ends, start, OCTAVES)
  if (ends.breaks[start + 12] && !ends.breaks[start + 11] && !ends.breaks[end]) return null
  const octave =
    usual.fit < 0.9 && (isPrintedSo || (standsApart && end === limit)) ? bestScheme(ends, start, FREE_OCTAVES) : usual
  if (octave.fit < (isPrintedSo ? 0.5 : 0.75)) return null
  const sestet = bestScheme(ends, start + 8, SESTETS)
  if (sestet.fit < (isPrintedSo || (standsApart && octave.fit === 1) ? 0.3 : 0.6)) return null
  // A verse that has lost some words leaves a sonnet a sonnet.
  const isDamaged = standsApart && ends.count(start, end, (verse) => ends.metres[verse] === 11) === LENGTH - 1
  const isShort = (isPrintedSo || standsApart) && isIsometric(ends, start, end)
  if (!isHendecasyllabic(ends, start, end) && !isShort && !(isPrintedSo && isRoughlyLong(ends, start, end))) {
    if (!isDamaged || !OCTAVES.some((groups) => groups.join() === octave.groups.join())) return null
  }
  if (octave.fit * sestet.fit < 1 && isAnotherForm(ends, start, limit)) return null

  const stanzas = PARTS.map((place) => start + place)
  const expected = [...placed(octave.groups, start), ...placed(sestet.groups, start + 8)]
  const metre = commonest(stanzas.map((verse) => lengthOf(ends, verse)))
  let variety: keyof typeof REASONS | undefined = metre < 10 ? 'minore' : undefined
  for (; metre >= 10 && hasTail(ends, end, limit); end += 3) {
    stanzas.push(end)
    expected.push([end - 1, end], [end + 1, end + 2])
    variety = 'caudato'
  }
  // The ritornello of the early sonnet: one more verse, or a couplet.
  const isRitornello = limit - end === 1 ? ends.rhyme(end - 1, end) : limit - end === 2 && ends.rhyme(end, end + 1)
  if (isRitornello || (standsApart && end < limit && limit - end <= LONGEST_RITORNELLO)) {
    stanzas.push(end)
    if (variety !== 'caudato')
      variety = metre >= 10 && (ends.metres[end] === 7 || limit - end === 3) ? 'caudato' : 'ritornellato'
    end = limit
  }
  return { ...named(variety, (6 * octave.fit + 3 * sestet.fit) / 9), start, end, stanzas, expected }
}

/** The sonetto rinterzato: its hendecasyllables are a sonnet, and each settenario among them takes up a rhyme. */
export function filledSonnet(ends: VerseEnds, start: number, end: number): Poem | null {
  if (end - start < LENGTH + 4 || end - start > 2 * LENGTH) return null
  const places = Array.from({ length: end - start }, (_, place) => place)
  const long = places.filter((place) => lengthOf(ends, start + place) > 9)
  if (long.length !== LENGTH || long[8] < 10) return null
  const among = (list: readonly Scheme[], from: number): Scheme[] =>
    list.map((groups) => groups.map((group) => group.map((place) => long[from + place])))
  const octave = bestScheme(ends, start, among(OCTAVES, 0))
  const sestet = bestScheme(ends, start, among(SESTETS, 8))
  if (octave.fit < 0.8 || sestet.fit < 0.6) return null
  const short = places.filter((place) => !long.includes(place))
  const beside = short.map((place) => [place - 1, place, place + 1].filter((near) => near in places))
  const expected = placed([...octave.groups, ...sestet.groups], start)
  for (const [before, ...rest] of placed(beside, start))
    expected.push(ends.weight(before, rest[0]) > 0 ? [before, rest[0]] : rest)
  const stanzas = PARTS.map((place) => start + (place === 0 ? 0 : long[place]))
  return { ...named('rinterzato', (6 * octave.fit + 3 * sestet.fit) / 9), start, end, stanzas, expected }
}

/** A whole poem that has a sonnet's quatrains or its printed shape, with a verse too few or too many, or other rhymes. */
export function looseSonnet(ends: VerseEnds, start: number, end: number): Poem | null {
  const size = end - start
  if (size < LENGTH - 2 || size > LENGTH + 3 || !isRoughlyLong(ends, start, end)) return null
  const printed = printedStanzas(ends, start, end)
  const closesInTercets = printed.at(-1) === end - 3 && printed.at(-2) === end - 6
  const octave = bestScheme(ends, start, OCTAVES)
  // Twelve or sixteen verses on two rhymes are quatrains.
  const hasOctave = octave.fit > 0.8 && printed.length <= 5 && !(size % 4 === 0 && printed.length === size / 4)
  const isPrintedSo = printed.length === 4 && closesInTercets && size > LENGTH - 2
  const isFourteen =
    size === LENGTH && rhymedShare(ends, start, end) > 0.7 && bestScheme(ends, start, FREE_OCTAVES).fit > 0.6
  if (!hasOctave && !isPrintedSo && !isFourteen) return null
  const stanzas = printed.length > 2 ? printed : PARTS.map((place) => start + place)
  return {
    ...verdict({ form: 'sonnet', reason: 'form:looseSonnet', confidence: 0.65 }),
    start,
    end,
    stanzas,
    expected: [],
  }
}

/** Hendecasyllables, as a dialect or a corrupt text leaves them. */
function isRoughlyLong(ends: VerseEnds, start: number, end: number): boolean {
  const sevens = ends.count(start, end, (verse) => ends.metres[verse] === 7)
  return (
    sevens <= 1 && ends.count(start, end, (verse) => Math.abs(lengthOf(ends, verse) - 11) <= 2) >= 0.75 * (end - start)
  )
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
  if (at + 3 > limit || ends.verses[at].metre >= 9) return false
  const isShaped = ends.verses[at + 1].metre > 9 && ends.verses[at + 2].metre > 9 && (limit - at) % 3 === 0
  return ends.weight(at - 1, at) + ends.weight(at + 1, at + 2) > (isShaped ? 0.75 : 1.5)
}
