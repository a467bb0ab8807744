import type { Span } from '../../text/document.ts'
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Poem } from './forms.ts'
import { verdict } from './rule.ts'
import { placed, schemeAt } from './scheme.ts'
import { stanzaOf } from './stanza.ts'

const LONGEST_RIPRESA = 6
/** The lengths of a mutazione. With 0 the stanza is the zejel's, AAAX. */
const FEET = [2, 3, 4, 0]

/** A ripresa, then stanzas of two like mutazioni and a volta that returns to the ripresa's rhyme. */
export function ballata(ends: VerseEnds, start: number, limit: number): Poem | null {
  let best: Poem | null = null
  for (let ripresa = 1; ripresa <= LONGEST_RIPRESA; ripresa++) {
    for (const foot of FEET) {
      if (start + ripresa + 4 > limit || !opensWithFeet(ends, start + ripresa, foot, limit)) continue
      for (let volta = foot === 0 ? 1 : Math.max(2, ripresa); volta > 0; volta--) {
        const poem = follow(ends, { start, ripresa, foot, volta }, limit)
        if (poem !== null && poem.end > (best?.end ?? 0)) best = poem
      }
    }
  }
  return best
}

interface Plan {
  start: number
  ripresa: number
  foot: number
  volta: number
}

function follow(ends: VerseEnds, { start, ripresa, foot, volta }: Plan, limit: number): Poem | null {
  const first = start + ripresa
  const length = (foot === 0 ? 3 : 2 * foot) + volta
  if (first + length > limit || length === ripresa) return null
  // The rhyme that returns is nearly always the ripresa's last.
  const refrain = [first - 1, start].find((verse) => ends.weight(verse, first + length - 1) > 0.8)
  if (refrain === undefined || ends.hasPartner(refrain, first, first + length - volta)) return null

  const returns = (verse: number): boolean => verse < limit && ends.weight(refrain, verse) > 0.5
  const repeatsRipresa = (at: number): boolean =>
    at + ripresa <= limit && ends.count(0, ripresa, (place) => ends.rhyme(start + place, at + place)) === ripresa
  const groups = schemeAt(ends, first, length)
  const poem = { start, end: first, stanzas: [start], expected: [[refrain]] }
  const starts: number[] = []
  const isPrinted = (at: number): boolean => ends.breaks[at] && ends.nextBreak(at) === at + length
  while (returns(poem.end + length - 1) && (isPrinted(poem.end) || opensWithFeet(ends, poem.end, foot, limit))) {
    poem.stanzas.push(poem.end)
    starts.push(poem.end)
    poem.expected.push(...placed(groups, poem.end))
    poem.end += length
    poem.expected[0].push(poem.end - 1)
    const isReplica = limit - poem.end === ripresa && returns(limit - 1)
    if (!isReplica && !repeatsRipresa(poem.end)) continue
    poem.stanzas.push(poem.end)
    poem.end += ripresa
  }
  const count = starts.length
  if (count === 0 || (count === 1 && !isWholeInOneStanza(ends, poem, { start, ripresa, foot, volta }))) return null
  const naming =
    foot === 0 ? ({ variety: 'zejel', reason: 'form:zejel' } as const) : ({ reason: 'form:ballata' } as const)
  const named = verdict({ form: 'ballata', ...naming, confidence: count > 1 ? 0.97 : 0.85 })
  return { ...poem, ...named, model: stanzaOf(ends, starts, length) }
}

/** One return of a rhyme may be chance, so a single stanza has to keep every rule. */
function isWholeInOneStanza(ends: VerseEnds, { end }: Span, { start, ripresa, foot, volta }: Plan): boolean {
  if (foot === 0 || volta !== Math.max(2, ripresa)) return false
  if (ends.count(start, end, (verse) => ends.verses[verse].metre > 12) > 1) return false
  const turn = start + ripresa + 2 * foot
  const isAlone = (verse: number): boolean => !ends.hasPartner(verse, start, end)
  const standsApart = ends.breaks[start] && ends.breaks[end]
  const isLinked = ends.hasPartner(turn, turn - foot, turn)
  const isMirrored = ends.count(0, ripresa, (place) => ends.rhyme(start + place, turn + place)) >= Math.max(3, ripresa)
  const isPrintedSo = standsApart && ends.breaks[start + ripresa]
  if (ripresa === 1 && !isPrintedSo && end - start < ends.length) return false
  return (isLinked || isMirrored || isPrintedSo) && ends.count(start, end, isAlone) <= (standsApart ? 2 : 1)
}

/** The second mutazione has the first's metres, and leaves none of their verses unrhymed. */
export function opensWithFeet(ends: VerseEnds, at: number, foot: number, limit: number): boolean {
  if (foot === 0) return at + 3 < limit && ends.weight(at, at + 1) + ends.weight(at, at + 2) > 1.5
  const end = at + 2 * foot
  if (end >= limit) return false
  for (let verse = at; verse < end; verse++) {
    if (ends.count(at, end, (other) => other !== verse && ends.weight(verse, other) > 0.5) === 0) return false
  }
  const differs = (verse: number): boolean => Math.abs(ends.verses[verse].metre - ends.verses[verse + foot].metre) > 2
  const isBound = ends.count(at, at + foot, (verse) => ends.hasPartner(verse, at + foot, end)) > 0
  return isBound && ends.count(at, at + foot, differs) === 0
}
