import type { Request, Response } from '../../../src-shared/contract/contract.ts'
import type { KwicRow, Sought, Texts } from '../../../src-shared/contract/vocabulary.ts'
import { collocatesOf, visitNear } from '../../../src-shared/analyses/vocabulary/collocates.ts'
import {
  DEFAULT_CONTEXT,
  inContext,
  ORDERS,
  sortByWords,
  sortingWords,
} from '../../../src-shared/analyses/vocabulary/concordance.ts'
import type { Query } from '../../../src-shared/analyses/vocabulary/query.ts'
import type { Sample } from '../../../src-shared/analyses/vocabulary/sample.ts'
import { hitOnWords, search, type Hit } from '../../../src-shared/analyses/vocabulary/search.ts'
import { dispersionOf, trendOf } from '../../../src-shared/analyses/vocabulary/trend.ts'
import type { Library } from '../../library/client.ts'
import { citeHits, countedHits, passageOf } from '../stored/word-citations.ts'
import { keptWith, pageOf, sampleFor } from '../stored/word-index.ts'

const MOST_STRIPS = 60

function matchesOf(sample: Sample, { texts, query }: { texts: Texts; query: Query }): Hit[] {
  return keptWith(sample, ['matches', texts, query], () => search(sample, query))
}

function hitsOf(sample: Sample, texts: Texts, sought: Sought): Hit[] {
  if (!('query' in sought)) return countedHits(sample, sought.word)
  const matches = matchesOf(sample, { texts, query: sought.query })
  if (!('span' in sought)) return matches
  const id = sample.words.indexOf(sought.word)
  const hits: Hit[] = []
  visitNear(matches, sought.span, (match, place, isMatched) => {
    const { passage } = match
    if (isMatched || passage.tokens[place] !== id || sample.stopped(passage.language)[id] === 1) return
    hits.push(hitOnWords(passage, place, place + 1, match))
  })
  return hits
}

export async function concordanceRows(
  library: Library,
  { sortBy: sort, descending, offset, limit, ...request }: Request<'vocabulary:concordance'>,
): Promise<Response<'vocabulary:concordance'>> {
  const sample = await sampleFor(library, request)
  const order = ORDERS.find((name) => name === sort) ?? 'text'
  const matches = matchesOf(sample, request)
  const sorted =
    order === 'text'
      ? matches
      : keptWith(sample, [order, request], () => sortByWords(matches, (hit) => sortingWords(sample.words, hit, order)))
  const page = (descending ? sorted.toReversed() : sorted).slice(offset, offset + limit)
  return { rows: page.map(rowOf), total: sorted.length }
}

function rowOf(hit: Hit): KwicRow {
  const { document, title, printed } = hit.passage
  const { number, isVerse } = printed!.lines[hit.line]
  return {
    document,
    section: title,
    line: number,
    isVerse,
    ...inContext(hit, DEFAULT_CONTEXT),
    passage: passageOf(hit),
  }
}

export async function dispersion(
  library: Library,
  request: Request<'vocabulary:dispersion'>,
): Promise<Response<'vocabulary:dispersion'>> {
  const sample = await sampleFor(library, request)
  const all = dispersionOf(sample.passages, matchesOf(sample, request), 'work')
  const shown = new Set(all.toSorted((a, b) => b.count - a.count).slice(0, MOST_STRIPS))
  return { strips: all.filter((strip) => shown.has(strip)), works: all.length }
}

export async function collocateRows(
  library: Library,
  request: Request<'vocabulary:collocates'>,
): Promise<Response<'vocabulary:collocates'>> {
  const sample = await sampleFor(library, request)
  return pageOf(sample, { table: 'collocates', ...request }, () =>
    collocatesOf(sample, matchesOf(sample, request), request),
  )
}

export async function wordTrend(
  library: Library,
  request: Request<'vocabulary:trend'>,
): Promise<Response<'vocabulary:trend'>> {
  const sample = await sampleFor(library, request)
  return trendOf(sample.passages, hitsOf(sample, request.texts, request.sought), 'section')
}

export async function citeWords(
  library: Library,
  { from, ...request }: Request<'vocabulary:cite'>,
): Promise<Response<'vocabulary:cite'>> {
  const { texts, sought, having } = request
  const sample = await sampleFor(library, request)
  const takesPart = ({ passage }: Hit): boolean =>
    (having !== 'label' && having !== 'author') || passage[having] !== null
  return citeHits(
    keptWith(sample, ['cited', request], () => hitsOf(sample, texts, sought).filter(takesPart)),
    from,
    'span' in sought ? sought.span : 0,
  )
}
