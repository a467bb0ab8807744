import type { Citation, Citations, Cursor, Passage } from '../../../src-shared/analyses/citation.ts'
import { inContext } from '../../../src-shared/analyses/vocabulary/concordance.ts'
import type { Sample } from '../../../src-shared/analyses/vocabulary/sample.ts'
import { findWords, type Hit } from '../../../src-shared/analyses/vocabulary/search.ts'

const CITATIONS_AT_ONCE = 100
/** Words on either side, where a match is not within one verse. */
const CONTEXT = 7

/** The places that a table counted: none begins or ends with a stopword of its own text's language. */
export function countedHits(sample: Sample, word: string): Hit[] {
  return findWords(sample, word.split(' ')).filter(({ passage: { language, tokens }, from, to }) => {
    const isStopped = sample.stopped(language)
    return isStopped[tokens[from]] === 0 && isStopped[tokens[to - 1]] === 0
  })
}

export function passageOf({ passage, start, end }: Hit): Passage {
  return { sectionId: passage.sectionId!, start, end }
}

/**
 * A citation for each hit, so that a list is as long as the figure that led to it. With a `span`, at least so many
 * words are quoted on either side, even beyond the verse.
 */
export function citeHits(hits: readonly Hit[], { skip }: Cursor, span: number = 0): Citations {
  const end = skip + CITATIONS_AT_ONCE
  const next = end < hits.length ? { section: 0, skip: end } : null
  return { count: hits.length, citations: hits.slice(skip, end).map((hit) => citeHit(hit, span)), next }
}

function citeHit(hit: Hit, span: number): Citation {
  const { document, title, printed } = hit.passage
  const line = printed!.lines[hit.line]
  const place = { work: document, section: title, verse: line.isVerse ? line.number : null, passage: passageOf(hit) }
  if (span === 0 && line.isVerse && hit.end <= line.end) {
    const matches = [{ start: hit.start - line.start, end: hit.end - line.start }]
    return { ...place, text: printed!.text.slice(line.start, line.end), matches }
  }
  const words = span || CONTEXT
  const { left, match, right } = inContext(hit, words)
  const gap = (offset: number): string => (/\s/.test(printed!.text[offset] ?? '') ? ' ' : '')
  const before = (hit.from - words > hit.runFrom ? '…' : '') + left + (left && gap(hit.start - 1))
  const after = (right && gap(hit.end)) + right + (hit.to + words < hit.runTo ? '…' : '')
  return {
    ...place,
    text: before + match + after,
    matches: [{ start: before.length, end: before.length + match.length }],
  }
}
