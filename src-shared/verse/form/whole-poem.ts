// Reads a run of verses as one poem in a set form.
import type { Span } from '../../text/document.ts'
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { spokenAndSung } from './arias.ts'
import { ballata } from './ballata.ts'
import { findStanzas } from './find-stanzas.ts'
import { FIXED_STANZAS, fixedStanzas } from './fixed-stanzas.ts'
import { LONGEST_STANZA, type Poem } from './forms.ts'
import type { Form } from './names.ts'
import { freePoem } from './free-forms.ts'
import { earlyMadrigal } from './madrigal.ts'
import { isHendecasyllabic } from './measures.ts'
import { pindaricOde } from './pindaric.ts'
import { looseSestina, sestina } from './sestina.ts'
import { filledSonnet, looseSonnet, sonnet, SONNET_CONFIDENCE } from './sonnet.ts'
import { terzaRima } from './terza-rima.ts'

type Reader = (ends: VerseEnds, start: number, end: number) => Poem | null

const octaves: Reader = (ends, start, end) =>
  end - start > 8 ? fixedStanzas(FIXED_STANZAS[0], ends, start, end) : null

/** Forms that their rhymes prove, in the order in which they are tried. */
const STRICT_READERS: readonly Reader[] = [
  sestina,
  (ends, start, end) => sonnet(ends, start, end, true),
  filledSonnet,
  earlyMadrigal,
  octaves,
  terzaRima,
  looseSestina,
  pindaricOde,
]

export function wholePoem(ends: VerseEnds, span: Span): Poem | null {
  const { start, end } = span
  const covering = (poem: Poem | null): Poem | null => (poem?.end === end ? poem : null)
  for (const read of STRICT_READERS) {
    const poem = covering(read(ends, start, end))
    if (poem !== null) return poem
  }
  if (isMostlyNarrative(ends, span)) return null
  const found = findStanzas(ends, span)
  const strophic = found !== null && !isRowOfSonnets(ends, found) ? found : null
  if (strophic?.form === 'ballata') return strophic
  const isSurelyStrophic = strophic !== null && strophic.model!.starts.length > 2 && end - start > LONGEST_STANZA
  const short =
    (isSurelyStrophic ? null : covering(ballata(ends, start, end))) ??
    looseSonnet(ends, start, end) ??
    singleStanza(ends, span, strophic)
  if (short !== null) return short
  // These let their stanzas differ in scheme, so they know better which verses are meant to rhyme.
  const fixed = FIXED_STANZAS.find(({ form }) => form === strophic?.form)
  return (fixed && covering(fixedStanzas(fixed, ends, start, end))) ?? strophic
}

/** Terza rima or octaves that a lost verse has put out of step would pass for a row of other stanzas. */
function isMostlyNarrative(ends: VerseEnds, { start, end }: Span): boolean {
  let covered = 0
  for (let at = start; at + 7 <= end && at - start - covered < (end - start) / 2; at++) {
    if (!ends.rhyme(at + 1, at + 5)) continue
    const chain = terzaRima(ends, at, end)
    const run =
      chain && chain.end - at >= (ends.breaks[at] && ends.breaks[chain.end] ? 7 : 12) ? chain : octaves(ends, at, end)
    if (run === null || (run !== chain && run.end - at < 16)) continue
    covered += run.end - at
    at = run.end - 1
  }
  return covered > 0.6 * (end - start)
}

const SINGLE_STANZAS: readonly (Form | null)[] = ['madrigal', 'canzone', 'strambotto', 'ottava rima', 'sesta rima']

/** A short poem as one stanza, unless it is better read as the `strophic` one, or as a recitative and its aria. */
function singleStanza(ends: VerseEnds, { start, end }: Span, strophic: Poem | null): Poem | null {
  if (end - start > LONGEST_STANZA || (strophic !== null && !repeatsByTheWay(ends, strophic))) return null
  const poem = freePoem(ends, start, end)
  if (!SINGLE_STANZAS.includes(poem.form) || poem.confidence < 0.65) return null
  return poem.stanzas.length === 1 || (strophic === null && spokenAndSung(ends, poem).length === 1) ? poem : null
}

/** One stanza repeats a couplet or a piede as a matter of course. */
function repeatsByTheWay(ends: VerseEnds, { start, end, model, form }: Poem): boolean {
  const { starts, length, groups, metres, kept } = model!
  // A strambotto is often printed in halves. Quatrains on ABBA are none.
  if (end - start === 8 && isHendecasyllabic(ends, start, end) && !groups.some((group) => group.join() === '0,3'))
    return true
  if (ends.nextBreak(start) < end) return false
  if (kept < 0.95 || (starts.length * length < end - start && form !== 'serventese')) return true
  const isOneMetre = ends.count(start, end, (verse) => ends.metres[verse] !== metres[0]) <= 1
  return !isOneMetre && end - start <= 16 && length !== 4 && length < 7
}

function isRowOfSonnets(ends: VerseEnds, { model, end }: Poem): boolean {
  const { starts, length } = model!
  const isSonnet = (at: number): boolean =>
    sonnet(ends, at, Math.min(end, at + length))?.confidence === SONNET_CONFIDENCE
  return length >= 14 && starts.filter(isSonnet).length > starts.length / 2
}
