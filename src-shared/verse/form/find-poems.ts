// Gives each printed poem its form. It is read as one whole if it can be, and only else as passages in several forms.
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { isForeign } from './foreign.ts'
import type { Poem } from './forms.ts'
import type { Form } from './names.ts'
import { isSong, printedStanzas, sizeOf, versesIn } from './measures.ts'
import { mixedPoem } from './mixed-poem.ts'
import type { PrintedPoem } from './outline.ts'
import { noForm } from './rule.ts'
import type { Stanza } from './stanza.ts'
import { wholePoem } from './whole-poem.ts'

/** Stanzas that keep less of their scheme may be several poems, or none of a set form. */
const WELL_KEPT = 0.86

/** The poems cover the section, in order. */
export function findPoems(ends: VerseEnds, printed: readonly PrintedPoem[]): Poem[] {
  return printed.flatMap((poem) => {
    const { start, end } = poem
    if (isForeign(ends, start, end))
      return { ...noForm('form:foreign'), start, end, stanzas: printedStanzas(ends, start, end) }
    const whole = wholePoem(ends, poem)
    if (whole !== null && (whole.model?.kept ?? 1) >= WELL_KEPT) return whole
    const passages = mixedPoem(ends, poem)
    return whole?.model && explainedBy(passages, whole.model) <= whole.model.kept
      ? whole
      : numbered(ends, passages, poem)
  })
}

/** What a verse counts for in a free form, or in the very stanza that the whole poem is said to have. */
const WEAKLY_EXPLAINED = 0.62

/** The share of the verses that the passages explain, to set beside the share that keeps one stanza. */
function explainedBy(passages: readonly Poem[], stanza: Stanza): number {
  const worth = ({ form, expected, model, confidence }: Poem): number =>
    form === null ? 0 : expected && model?.length !== stanza.length ? confidence : WEAKLY_EXPLAINED
  return passages.reduce((sum, poem) => sum + sizeOf(poem) * worth(poem), 0) / versesIn(passages)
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
function numbered(ends: VerseEnds, passages: Poem[], { isDialogue, hasHeading }: PrintedPoem): Poem[] {
  // Under one heading, chains of terza rima and songs are the parts of one poem.
  const isClosed = (poem: Poem): boolean =>
    CLOSED_FORMS.includes(poem.form) &&
    !(hasHeading && poem.form !== 'sonnet' && (poem.form === 'terza rima' || isSong(ends, poem)))
  const isCollection = !isDialogue && versesIn(passages.filter(isClosed)) >= 0.75 * versesIn(passages)
  for (const [index, passage] of passages.entries()) {
    if (index === 0) continue
    const before = passages[index - 1]
    const followsArgument = index === 1 && sizeOf(before) <= 8 && passage.form === 'ottava rima'
    const isBesideSonnet = !isDialogue && !hasHeading && (before.form === 'sonnet' || passage.form === 'sonnet')
    passage.continues = !isCollection && !followsArgument && !isBesideSonnet
  }
  return passages
}
