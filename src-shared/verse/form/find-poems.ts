// Gives each printed poem its form. It is read as one whole if it can be, and only else as passages in several forms.
import type { Span } from '../../text/document.ts'
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { spokenAndSung } from './arias.ts'
import { ballata } from './ballata.ts'
import { findStanzas } from './find-stanzas.ts'
import { FIXED_STANZAS, fixedStanzas } from './fixed-stanzas.ts'
import { isForeign } from './foreign.ts'
import type { Form, Poem } from './forms.ts'
import { freePoem } from './free-forms.ts'
import { earlyMadrigal } from './madrigal.ts'
import { printedStanzas } from './measures.ts'
import type { PrintedPoem } from './outline.ts'
import { findPassages } from './passages.ts'
import { pindaricOde } from './pindaric.ts'
import { noForm, verdict } from './rule.ts'
import { looseSestina, sestina } from './sestina.ts'
import { filledSonnet, looseSonnet, sonnet } from './sonnet.ts'
import { terzaRima } from './terza-rima.ts'

/** The poems cover the section, in order. */
export function findPoems(ends: VerseEnds, printed: readonly PrintedPoem[]): Poem[] {
  return printed.flatMap((poem) => {
    const { start, end } = poem
    if (isForeign(ends, start, end))
      return { ...noForm('form:foreign'), start, end, stanzas: printedStanzas(ends, start, end) }
    const whole = wholePoem(ends, poem)
    if (whole !== null && (whole.model?.kept ?? 1) >= WELL_KEPT) return whole
    const passages = inPassages(ends, poem)
    return whole !== null && !outweigh(passages, whole) ? whole : numbered(passages, poem)
  })
}

/** Stanzas that keep less of their scheme may be several poems, or none of a set form. */
const WELL_KEPT = 0.86
/** Up to this length a poem may be one stanza. */
const LONGEST_STANZA = 24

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

/** The one form that covers all the verses, if it is a set form. */
function wholePoem(ends: VerseEnds, { start, end }: Span): Poem | null {
  const covering = (poem: Poem | null): Poem | null => (poem?.end === end ? poem : null)
  for (const read of STRICT_READERS) {
    const poem = read(ends, start, end)
    if (poem?.end === end) return poem
  }
  if (isMostlyNarrative(ends, { start, end })) return null
  const found = findStanzas(ends, { start, end })
  const strophic = found !== null && !isRowOfSonnets(ends, found) ? found : null
  if (strophic?.form === 'ballata') return strophic
  const isSurelyStrophic = strophic !== null && strophic.model!.starts.length > 2 && end - start > LONGEST_STANZA
  const other = (isSurelyStrophic ? null : covering(ballata(ends, start, end))) ?? looseSonnet(ends, start, end)
  if (other !== null) return other
  if (end - start <= LONGEST_STANZA && (strophic === null || isOneStanza(ends, strophic))) {
    const single = freePoem(ends, start, end)
    if (
      SINGLE_STANZAS.includes(single.form) &&
      single.confidence >= 0.65 &&
      (single.stanzas.length === 1 || strophic === null) &&
      !hasSong(ends, single)
    )
      return single
  }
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

const hasSong = (ends: VerseEnds, poem: Poem): boolean =>
  poem.stanzas.length > 1 && spokenAndSung(ends, poem).length > 1

/** A short poem repeats a couplet or a piede as a matter of course. */
function isOneStanza(ends: VerseEnds, { start, end, model, form }: Poem): boolean {
  if (
    end - start === 8 &&
    ends.metres[start] === 11 &&
    ends.metres[end - 1] === 11 &&
    !model!.groups.some((group) => group.join() === '0,3')
  )
    return true
  if (ends.nextBreak(start) < end) return false
  const { starts, length, metres, kept } = model!
  const isEven =
    metres.every((metre) => metre === metres[0]) &&
    ends.count(start, end, (verse) => ends.metres[verse] !== metres[0]) <= 1
  if (starts.length * length < end - start && form !== 'serventese') return true
  return kept < 0.95 || (!isEven && end - start <= 16 && length !== 4 && length < 7)
}

function isRowOfSonnets(ends: VerseEnds, { model, end }: Poem): boolean {
  const { starts, length } = model!
  return (
    length >= 14 &&
    starts.filter((at) => (sonnet(ends, at, Math.min(end, at + length))?.confidence ?? 0) >= 0.99).length >
      starts.length / 2
  )
}

/** Whether the passages explain the verses better than one ill-kept stanza does. */
function outweigh(passages: readonly Poem[], whole: Poem): boolean {
  const explained = ({ start, end, expected, confidence, model }: Poem): number =>
    (end - start) *
    (expected && (model === undefined || model.length !== whole.model!.length)
      ? confidence
      : 0.62 * Math.sign(confidence))
  return passages.reduce((sum, poem) => sum + explained(poem), 0) > (whole.end - whole.start) * whole.model!.kept
}

function inPassages(ends: VerseEnds, poem: PrintedPoem): Poem[] {
  const { start, end, isDialogue } = poem
  const whole = freePoem(ends, start, end, { isDramatic: isDialogue, isWhole: true })
  if (['frottola', 'free verse', 'hexameters', 'elegiac couplets'].includes(whole.form!)) {
    const set = findPassages(ends, poem).filter(
      (passage) => passage.end - passage.start > LONGEST_STANZA && passage.form !== 'couplets',
    )
    if (set.length === 0) return [whole]
  }
  const set = findPassages(ends, poem).filter((passage) => !isChance(ends, passage, whole))
  const runs: (Span & { isSung: boolean; set?: Poem })[] = []
  for (const [index, passage] of [...set, null].entries()) {
    const rest = { start: set[index - 1]?.end ?? start, end: passage?.start ?? end }
    if (rest.start < rest.end) runs.push(...spokenAndSung(ends, rest))
    if (passage) runs.push({ ...passage, isSung: isSong(ends, passage), set: passage })
  }
  if (runs.length === 1) return [runs[0].set ?? whole]
  const isSpoken = ({ isSung, set, start, end }: (typeof runs)[number]): boolean =>
    !isSung && !set && ends.count(start, end, (verse) => ends.metres[verse] === 7) > 0
  const isShortSong = ({ isSung, start, end }: (typeof runs)[number]): boolean =>
    isSung && end - start <= LONGEST_STANZA
  const sung = runs.filter(isShortSong).reduce((sum, run) => sum + run.end - run.start, 0)
  const isDramatic = isDialogue || (runs.some(isSpoken) && sung >= (end - start) / 8)
  if (!isDramatic && end - start <= LONGEST_STANZA && !runs.every(({ set }) => set)) return [whole]
  const passages = runs.map((run): Poem => {
    const found = run.set ?? (run.isSung || run.end - run.start > 12 ? wholePoem(ends, run) : null)
    const free =
      found === null || (isDramatic && !found.expected)
        ? freePoem(ends, run.start, run.end, { isDramatic, isWhole: false })
        : found
    const isAria =
      isDramatic && isShortSong(run) && free.form !== 'ballata' && free.form !== 'sonnet' && free.form !== null
    return isAria ? { ...free, ...verdict({ form: 'aria', reason: 'form:aria', confidence: 0.9 }) } : free
  })
  const mended = joined(ends, passages)
  const named = mended.reduce((sum, { form, start, end }) => sum + (form ? end - start : 0), 0)
  return whole.form !== null && named < 0.7 * (end - start) ? [whole] : mended
}

function isSong(ends: VerseEnds, { start, end }: Span): boolean {
  return ends.count(start, end, (verse) => ends.verses[verse].metre === 11) < 0.3 * (end - start)
}

/** Freely rhymed hendecasyllables and settenari fall into a short pattern now and then. */
function isChance(ends: VerseEnds, passage: Poem, whole: Poem): boolean {
  const { form, start, end } = passage
  if (!['canzone libera', 'recitative', 'madrigal', 'blank verse'].includes(whole.form!) || form === 'sonnet')
    return false
  if (end - start > 0.6 * (whole.end - whole.start)) return false
  if (form === 'blank verse' || (whole.form === 'blank verse' && passage.expected?.length === 0)) return true
  const isMixed = ends.count(start, end, (verse) => ends.metres[verse] === 7) > 0 && !isSong(ends, passage)
  if (!isMixed && form !== 'couplets') return false
  const { starts = [], groups = [] } = passage.model ?? {}
  return (
    form === 'couplets' ||
    starts.length < 3 ||
    groups.length === 0 ||
    (passage.model!.length < 5 && end - start < LONGEST_STANZA)
  )
}

/** Forms that run on for as long as the poet likes. */
const OPEN_FORMS: readonly (Form | null)[] = [
  'ottava rima',
  'sesta rima',
  'quatrains',
  'couplets',
  'blank verse',
  'recitative',
  'serventese',
  'frottola',
  'canzone libera',
  null,
]

/** A lost verse or a spoilt stanza interrupts a form, and does not end it. */
function joined(ends: VerseEnds, passages: readonly Poem[]): Poem[] {
  const poems: Poem[] = []
  const size = ({ start, end }: Span): number => end - start
  for (const [index, passage] of passages.entries()) {
    const [last, next] = [poems.at(-1), passages.at(index + 1)]
    const isDamage = (host: Poem | undefined): boolean =>
      host !== undefined &&
      host.form !== null &&
      host.form !== 'sonnet' &&
      !passage.expected &&
      passage.form !== 'aria' &&
      passage.form !== 'recitative' &&
      size(passage) <= Math.min(passage.form === null ? 30 : 12, size(host) / 3)
    const isBetween =
      last &&
      next &&
      goesOn(last, next) &&
      size(passage) <= Math.min(16, (size(last) + size(next)) / 5) &&
      passage.form !== 'aria' &&
      passage.form !== 'sonnet' &&
      (!isSong(ends, passage) || isSong(ends, last))
    if (last && (goesOn(last, passage) || isBetween || (isDamage(last) && (passage.form === null || !next))))
      extend(last, passage)
    else if (!last && passage.form === null && next && isDamage(next)) {
      next.stanzas.unshift(...passage.stanzas)
      next.start = passage.start
    } else poems.push(passage)
  }
  return poems
}

function goesOn(poem: Poem, next: Poem): boolean {
  if (poem.form !== next.form) return false
  // A canto ends with a verse by itself.
  if (poem.form === 'terza rima') return poem.end - poem.stanzas[poem.stanzas.length - 1] !== 1 || poem.end < next.start
  return (
    OPEN_FORMS.includes(poem.form) ||
    (poem.form !== 'aria' &&
      poem.form !== 'ballata' &&
      poem.model !== undefined &&
      poem.model.length === next.model?.length &&
      poem.end - poem.stanzas.at(-1)! >= poem.model.length - 1)
  )
}

function extend(poem: Poem, more: Poem): void {
  const [own, added] = [poem.end - poem.start, more.end - more.start]
  const confidence = more.form === poem.form ? more.confidence : 0.5
  poem.confidence =
    poem.form === null ? 0 : Math.round((100 * (own * poem.confidence + added * confidence)) / (own + added)) / 100
  poem.end = more.end
  if (poem.variety === 'isolated stanza') poem.variety = null
  for (const start of more.stanzas) poem.stanzas.push(start)
  for (const group of more.expected ?? []) poem.expected?.push(group)
}

/** Forms that are a whole poem. */
const CLOSED_FORMS: readonly (Form | null)[] = [
  'sonnet',
  'sestina',
  'ballata',
  'canzone',
  'madrigal',
  'terza rima',
  'strambotto',
]

/** Passages are one poem, unless they are a collection printed without headings, or an argument and its canto. */
function numbered(passages: Poem[], { start, end, isDialogue, hasHeading }: PrintedPoem): Poem[] {
  // Under one heading, chains of terza rima are the parts of one poem.
  const isClosed = ({ form }: Poem): boolean => CLOSED_FORMS.includes(form) && !(hasHeading && form === 'terza rima')
  const closed = passages.reduce((sum, poem) => sum + (isClosed(poem) ? poem.end - poem.start : 0), 0)
  const isCollection = !isDialogue && closed >= 0.75 * (end - start)
  for (const [index, passage] of passages.entries()) {
    if (index === 0) continue
    const before = passages[index - 1]
    const followsArgument = index === 1 && before.end - before.start <= 8 && passage.form === 'ottava rima'
    const isBesideSonnet = !isDialogue && !hasHeading && (before.form === 'sonnet' || passage.form === 'sonnet')
    passage.continues = !isCollection && !followsArgument && !isBesideSonnet
  }
  return passages
}
