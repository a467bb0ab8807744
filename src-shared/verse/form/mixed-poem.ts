// Reads a poem that has no one set form: as passages in several, or else as a free form.
import type { Span } from '../../text/document.ts'
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { spokenAndSung } from './arias.ts'
import { LONGEST_STANZA, type Poem } from './forms.ts'
import type { Form } from './names.ts'
import { freePoem } from './free-forms.ts'
import { hasSettenari, isSong, sizeOf, versesIn } from './measures.ts'
import { mended } from './mending.ts'
import type { PrintedPoem } from './outline.ts'
import { findPassages } from './passages.ts'
import { verdict } from './rule.ts'
import { terzaRima } from './terza-rima.ts'
import { wholePoem } from './whole-poem.ts'

interface Run extends Span {
  isSung: boolean
  /** Its set form, if one was found. */
  set?: Poem
}

/** Their changes of metre and their short patterns of rhyme are their own. */
const RUNNING_FORMS: readonly (Form | null)[] = ['frottola', 'free verse', 'hexameters', 'elegiac couplets']
const LOOSELY_RHYMED: readonly (Form | null)[] = ['canzone libera', 'recitative', 'madrigal', 'blank verse']

export function mixedPoem(ends: VerseEnds, poem: PrintedPoem): Poem[] {
  const whole = freePoem(ends, poem.start, poem.end, { isDramatic: poem.isDialogue, isWhole: true })
  const found = findPassages(ends, poem)
  const isLong = (passage: Poem): boolean => sizeOf(passage) > LONGEST_STANZA && passage.form !== 'couplets'
  if (RUNNING_FORMS.includes(whole.form) && !found.some(isLong)) return [whole]
  const runs = runsOf(
    ends,
    poem,
    found.filter((passage) => !isChance(ends, passage, whole)),
  )
  if (runs.length === 1) return [runs[0].set ?? whole]

  const isDramatic = poem.isDialogue || isCantata(ends, runs)
  if (!isDramatic && sizeOf(poem) <= LONGEST_STANZA && !runs.every(({ set }) => set)) return [whole]
  const passages = mended(
    ends,
    runs.map((run) => passageOf(ends, run, isDramatic)),
  )
  const named = versesIn(passages.filter(({ form }) => form !== null))
  return whole.form !== null && named < 0.7 * sizeOf(poem) ? [whole] : passages
}

/** Freely rhymed hendecasyllables and settenari fall into a short pattern now and then. */
function isChance(ends: VerseEnds, passage: Poem, whole: Poem): boolean {
  const { form, model, expected } = passage
  if (!LOOSELY_RHYMED.includes(whole.form) || form === 'sonnet' || sizeOf(passage) > 0.6 * sizeOf(whole)) return false
  if (form === 'blank verse' || form === 'couplets' || (whole.form === 'blank verse' && expected?.length === 0))
    return true
  if (!hasSettenari(ends, passage) || isSong(ends, passage)) return false
  if (model === undefined || model.starts.length < 3 || model.groups.length === 0) return true
  return model.length < 5 && sizeOf(passage) < LONGEST_STANZA
}

/** The set passages, and what lies between them. */
function runsOf(ends: VerseEnds, { start, end }: Span, set: readonly Poem[]): Run[] {
  return [...set, null].flatMap((passage, index): Run[] => {
    const rest = { start: set[index - 1]?.end ?? start, end: passage?.start ?? end }
    const runs = rest.start < rest.end ? spokenAndSung(ends, rest) : []
    return passage
      ? [...runs, { start: passage.start, end: passage.end, isSung: isSong(ends, passage), set: passage }]
      : runs
  })
}

const isShortSong = (run: Run): boolean => run.isSung && sizeOf(run) <= LONGEST_STANZA

/** With no speakers, it takes a fair share of short songs to make recitative of the rest. */
function isCantata(ends: VerseEnds, runs: readonly Run[]): boolean {
  const isSpoken = (run: Run): boolean => !run.isSung && !run.set && hasSettenari(ends, run)
  return runs.some(isSpoken) && versesIn(runs.filter(isShortSong)) >= versesIn(runs) / 8
}

function passageOf(ends: VerseEnds, run: Run, isDramatic: boolean): Poem {
  const isChain = terzaRima(ends, run.start, run.end)?.end === run.end
  const set = run.set ?? (run.isSung || isChain || sizeOf(run) > 12 ? wholePoem(ends, run) : null)
  const poem =
    set !== null && (set.expected || !isDramatic)
      ? set
      : freePoem(ends, run.start, run.end, { isDramatic, isWhole: false })
  const isAria = isDramatic && isShortSong(run) && ![null, 'ballata', 'sonnet'].includes(poem.form)
  return isAria ? { ...poem, ...verdict({ form: 'aria', reason: 'form:aria', confidence: 0.9 }) } : poem
}
