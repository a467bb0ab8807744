// A lost verse or a spoilt stanza interrupts a form, and does not end it.
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Poem } from './forms.ts'
import type { Form } from './names.ts'
import { isSong, sizeOf } from './measures.ts'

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

/** Joins the passages that only damage parts. It changes those that it is given. */
export function mended(ends: VerseEnds, passages: readonly Poem[]): Poem[] {
  const poems: Poem[] = []
  for (const [index, passage] of passages.entries()) {
    const [last, next] = [poems.at(-1), passages.at(index + 1)]
    if (last === undefined && next && passage.form === null && isScrapOf(next, passage)) {
      next.stanzas.unshift(...passage.stanzas)
      next.start = passage.start
    } else if (last && belongs(ends, last, passage, next)) extend(last, passage)
    else poems.push(passage)
  }
  return poems
}

function belongs(ends: VerseEnds, last: Poem, passage: Poem, next: Poem | undefined): boolean {
  if (goesOn(last, passage) || ((passage.form === null || !next) && isScrapOf(last, passage))) return true
  if (!next || !goesOn(last, next) || passage.form === 'aria' || passage.form === 'sonnet') return false
  const isShort = sizeOf(passage) <= Math.min(16, (sizeOf(last) + sizeOf(next)) / 5)
  return isShort && (!isSong(ends, passage) || isSong(ends, last))
}

/** A few verses with no scheme, beside a poem that is much longer. */
function isScrapOf(host: Poem, passage: Poem): boolean {
  if (host.form === null || host.form === 'sonnet') return false
  if (passage.expected || passage.form === 'aria' || passage.form === 'recitative') return false
  return sizeOf(passage) <= Math.min(passage.form === null ? 30 : 12, sizeOf(host) / 3)
}

function goesOn({ form, model, stanzas, end }: Poem, next: Poem): boolean {
  if (form !== next.form || form === 'aria' || form === 'ballata') return false
  const lastStanza = end - stanzas[stanzas.length - 1]
  // A canto ends with a verse by itself, and a canzone with its congedo.
  if (form === 'terza rima') return lastStanza !== 1 || end < next.start
  return (
    OPEN_FORMS.includes(form) ||
    (model !== undefined && model.length === next.model?.length && lastStanza >= model.length - 1)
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
