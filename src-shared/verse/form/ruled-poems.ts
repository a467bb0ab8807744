import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Form, Poem } from './forms.ts'
import { freePoem } from './free-forms.ts'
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

/** Gives the user's poems their forms. What is left of a poem that one of them cuts into is read afresh. */
export function ruledPoems(ends: VerseEnds, found: Poem[]): Poem[] {
  const ruled = ends.verses.flatMap((verse, start) => (verse.ruled?.poem ? { ...verse.ruled.poem, start } : []))
  let poems = found
  for (const { form, start, verses } of ruled.sort((a, b) => a.order - b.order)) {
    const end = Math.min(ends.length, start + verses)
    const same = poems.find((poem) => poem.start === start && poem.end === end)
    poems = [
      ...poems.flatMap((poem) =>
        poem.end <= start ? poem : poem.start < start ? freePoem(ends, poem.start, start) : [],
      ),
      withForm(same ?? freePoem(ends, start, end), form),
      ...poems.flatMap((poem) => (poem.start >= end ? poem : poem.end > end ? freePoem(ends, end, poem.end) : [])),
    ]
  }
  return poems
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
