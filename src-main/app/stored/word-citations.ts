import type { Citation, Citations, Cursor, Passage } from '../../../src-shared/contract/citation.ts'
import { inContext } from '../../../src-shared/vocabulary/concordance.ts'
import type { Sample } from '../../../src-shared/vocabulary/sample.ts'
import { findWords, type Hit } from '../../../src-shared/vocabulary/search.ts'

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

/** A citation for each hit, so that a list is as long as the figure that led to it. */
export function citeHits(hits: readonly Hit[], { skip }: Cursor): Citations {
  const end = skip + CITATIONS_AT_ONCE
  const next = end < hits.length ? { section: 0, skip: end } : null
  return { count: hits.length, citations: hits.slice(skip, end).map(citeHit), next }
}

function citeHit(hit: Hit): Citation {
  const { document, title, printed } = hit.passage
  const line = printed!.lines[hit.line]
  const place = { work: document, section: title, verse: line.isVerse ? line.number : null, passage: passageOf(hit) }
  if (line.isVerse && hit.end <= line.end) {
    const matches = [{ start: hit.start - line.start, end: hit.end - line.start }]
    return { ...place, text: printed!.text.slice(line.start, line.end), matches }
  }
  const { left, match, right } = inContext(hit, CONTEXT)
  const gap = (offset: number): string => (/\s/.test(printed!.text[offset] ?? '') ? ' ' : '')
  const before = (hit.from - CONTEXT > hit.runFrom ? '…' : '') + left + (left && gap(hit.start - 1))
  const after = (right && gap(hit.end)) + right + (hit.to + CONTEXT < hit.runTo ? '…' : '')
  return {
    ...place,
    text: before + match + after,
    matches: [{ start: before.length, end: before.length + match.length }],
  }
}
