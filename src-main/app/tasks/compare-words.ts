import type { Request, Response } from '../../../src-shared/contract/contract.ts'
import {
  compare,
  keywordsOf,
  overlapOf,
  setApart,
  type Comparison,
} from '../../../src-shared/analyses/vocabulary/compare.ts'
import type { Sample } from '../../../src-shared/analyses/vocabulary/sample.ts'
import type { Library } from '../../library/client.ts'
import { citeHits, countedHits } from '../stored/word-citations.ts'
import { keptWith, pageOf, sampleFor } from '../stored/word-index.ts'

interface Sides {
  a: Sample
  b: Sample
  isApart: boolean
  /** Tables are kept with A's index, and must not outlive B's texts either. */
  revisionOfB: number
  comparison(): Comparison
}

async function sidesOf(library: Library, request: Request<'vocabulary:overlap'>): Promise<Sides> {
  const { stopwords } = request
  const { revision } = await library.revisionOf({ level: 'corpus', id: request.b.corpusId })
  const allOfA = await sampleFor(library, { texts: request.a, stopwords })
  const allOfB = await sampleFor(library, { texts: request.b, stopwords })
  const [ofA, ofB] = setApart(allOfA.passages, allOfB.passages)
  const [a, b] = [
    { ...allOfA, passages: ofA },
    { ...allOfB, passages: ofB },
  ]
  return {
    a,
    b,
    isApart: ofA.length + ofB.length < allOfA.passages.length + allOfB.passages.length,
    revisionOfB: revision,
    comparison: () => keptWith(a, ['comparison', request.a, request.b, stopwords, revision], () => compare(a, b)),
  }
}

export async function wordOverlap(
  library: Library,
  request: Request<'vocabulary:overlap'>,
): Promise<Response<'vocabulary:overlap'>> {
  const { isApart, comparison } = await sidesOf(library, request)
  const { sizeA, sizeB } = comparison()
  return { sizeA, sizeB, isApart, sets: overlapOf(comparison()) }
}

export async function comparedRows(
  library: Library,
  request: Request<'vocabulary:compared'>,
): Promise<Response<'vocabulary:compared'>> {
  const { a, revisionOfB, comparison } = await sidesOf(library, request)
  return pageOf(a, { table: `compared ${revisionOfB}`, ...request }, () =>
    comparison().words.filter(({ set }) => set === request.set),
  )
}

export async function keywordRows(
  library: Library,
  request: Request<'vocabulary:keywords'>,
): Promise<Response<'vocabulary:keywords'>> {
  const { a, revisionOfB, comparison } = await sidesOf(library, request)
  return pageOf(a, { table: `keywords ${revisionOfB}`, ...request }, () =>
    keywordsOf(comparison(), 1).filter(({ key_in }) => key_in === (request.keyIn ?? key_in)),
  )
}

export async function citeSide(
  library: Library,
  request: Request<'vocabulary:citeSide'>,
): Promise<Response<'vocabulary:citeSide'>> {
  const sides = await sidesOf(library, request)
  const { from, ...sought } = request
  const sample = sides[request.side]
  return citeHits(
    keptWith(sample, [sought, sides.revisionOfB], () => countedHits(sample, request.word)),
    from,
  )
}
