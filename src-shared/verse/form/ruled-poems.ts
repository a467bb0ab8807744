import type { Span } from '../../text/document.ts'
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { findPoems } from './find-poems.ts'
import { isDoubtful, type Poem } from './forms.ts'
import type { Form } from './names.ts'
import { freePoem } from './free-forms.ts'
import type { PrintedPoem } from './outline.ts'
import { noForm, verdict } from './rule.ts'

/** The lengths of the stanzas, of which the last repeats. */
const STANZAS: Partial<Record<Form, readonly number[]>> = {
  'terza rima': [3],
  'ottava rima': [8],
  'sesta rima': [6],
  sestina: [6],
  quatrains: [4],
  couplets: [2],
  sonnet: [4, 4, 3],
}

/** A part of one of these is not one. */
const INDIVISIBLE: readonly (Form | null)[] = ['sonnet', 'sestina', 'madrigal', 'strambotto', null]

/** Gives the user's poems their forms. */
export function ruledPoems(ends: VerseEnds, printed: readonly PrintedPoem[], found: Poem[]): Poem[] {
  const ruled = ends.verses.flatMap((verse, start) => (verse.ruled?.poem ? { ...verse.ruled.poem, start } : []))
  const rest = (poem: Poem, start: number, end: number): Poem[] =>
    remainder(ends, poem, { ...printed.findLast((one) => one.start <= start)!, start, end })
  let poems = found
  for (const { form, start, verses } of ruled.sort((a, b) => a.order - b.order)) {
    const end = Math.min(ends.length, start + verses)
    const same = poems.find((poem) => poem.start === start && poem.end === end)
    poems = [
      ...poems.flatMap((poem) => (poem.end <= start ? poem : poem.start < start ? rest(poem, poem.start, start) : [])),
      withForm(same ?? freePoem(ends, start, end), form),
      ...poems.flatMap((poem) => (poem.start >= end ? poem : poem.end > end ? rest(poem, end, poem.end) : [])),
    ]
  }
  return poems
}

/** What the user's poem leaves of one that it cuts into. It keeps its form, unless by itself it surely has another. */
function remainder(ends: VerseEnds, poem: Poem, left: PrintedPoem): Poem[] {
  const afresh = findPoems(ends, [left])
  const isSure = afresh.every(({ form, confidence }) => form !== null && !isDoubtful(form, confidence))
  return isSure || INDIVISIBLE.includes(poem.form) || poem.variety === 'isolated stanza' ? afresh : [cut(poem, left)]
}

function cut({ model, expected, ...poem }: Poem, { start, end }: Span): Poem {
  const isInside = (verse: number): boolean => verse >= start && verse < end
  const starts = model?.starts.filter((at) => isInside(at) && at + model.length <= end) ?? []
  return {
    ...poem,
    start,
    end,
    stanzas: [start, ...poem.stanzas.filter((at) => at > start && at < end)],
    expected: expected?.map((group) => group.filter(isInside)).filter((group) => group.length > 1),
    model: model && starts.length > 0 ? { ...model, starts } : undefined,
    continues: poem.continues && start === poem.start,
  }
}

function withForm(poem: Poem, form: Form | null): Poem {
  const { start, end } = poem
  const ruled = form ? verdict({ form, reason: 'form:ruled', confidence: 1 }) : noForm('form:ruled')
  if (poem.form === form) return { ...poem, ...ruled, variety: poem.variety }
  const lengths = form && STANZAS[form]
  if (!lengths) return { ...poem, ...ruled }
  const own: number[] = []
  // The verse that closes a canto belongs to its last tercet.
  const last = form === 'terza rima' ? Math.max(start + 1, end - 1) : end
  for (let at = start; at < last; at += lengths[Math.min(own.length, lengths.length) - 1]) own.push(at)
  return { ...ruled, start, end, stanzas: own }
}
