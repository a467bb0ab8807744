import type { Request, Response } from '../../../src-shared/contract/contract.ts'
import { DEFAULT_CONTEXT, inContext } from '../../../src-shared/analyses/vocabulary/concordance.ts'
import { groupsOf } from '../../../src-shared/analyses/vocabulary/groups.ts'
import { growthBy, richnessBy, richnessOfWhole } from '../../../src-shared/analyses/vocabulary/richness.ts'
import { lengthOf } from '../../../src-shared/analyses/vocabulary/sample.ts'
import { findWords } from '../../../src-shared/analyses/vocabulary/search.ts'
import { labelledGroups, spreadOf, spreadWords } from '../../../src-shared/analyses/vocabulary/spread.ts'
import { BUILTIN_STOPWORDS, stopwordsFor } from '../../../src-shared/analyses/vocabulary/stopwords.ts'
import { wordList } from '../../../src-shared/analyses/vocabulary/word-list.ts'
import { straighten } from '../../../src-shared/text/apostrophes.ts'
import type { Library } from '../../library/client.ts'
import { indexOf, keptWith, pageOf, sampleFor } from '../stored/word-index.ts'

/** More cannot be told apart in a chart. */
const CURVES = 4
/** A longer list is of no use in a drop-down. */
const MOST_NAMES = 500
const TRIAL_LINES = 200

export async function vocabularyOutline(
  library: Library,
  { corpusId }: Request<'vocabulary:outline'>,
): Promise<Response<'vocabulary:outline'>> {
  const { words, passages } = await indexOf(library, corpusId)
  // A trial, so that the user's first search does not wait for the code to be compiled.
  for (const hit of findWords({ words, passages }, [words[0]]).slice(0, TRIAL_LINES)) inContext(hit, DEFAULT_CONTEXT)
  const namesBy = (by: 'language' | 'label' | 'author'): string[] =>
    groupsOf(passages, by)
      .flatMap(({ name }) => name ?? [])
      .slice(0, MOST_NAMES)
  return {
    languages: namesBy('language').map((code) => ({
      code,
      stopwords: stopwordsFor(BUILTIN_STOPWORDS, code)?.slice() ?? null,
    })),
    labels: namesBy('label'),
    authors: namesBy('author'),
  }
}

export async function richnessOverview(
  library: Library,
  request: Request<'vocabulary:overview'>,
): Promise<Response<'vocabulary:overview'>> {
  const { by, ...whole } = request
  const sample = await sampleFor(library, request)
  const curves = growthBy(sample, by).filter((points) => points.length > 0)
  return {
    whole: keptWith(sample, ['whole', whole], () => richnessOfWhole(sample, request.window)),
    groups: curves.length,
    growth: curves.sort((a, b) => b.at(-1)!.tokens - a.at(-1)!.tokens).slice(0, CURVES),
  }
}

export async function richnessRows(
  library: Library,
  request: Request<'vocabulary:richness'>,
): Promise<Response<'vocabulary:richness'>> {
  const sample = await sampleFor(library, request)
  return pageOf(sample, { table: 'richness', ...request }, () => richnessBy(sample, request.by, request.window))
}

export async function wordRows(
  library: Library,
  request: Request<'vocabulary:words'>,
): Promise<Response<'vocabulary:words'>> {
  const { texts, stopwords, size, show, filter } = request
  const sample = await sampleFor(library, request)
  const options = { size, minCount: show === 'repeated' ? 2 : 1 }
  const letters = straighten(filter)
    .trim()
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\p{L})'(?=\p{L})/gu, size > 1 ? "' " : "'")
  return pageOf(sample, { table: 'words', ...request }, () =>
    keptWith(sample, ['words', texts, stopwords, options], () => wordList(sample, options)).filter(
      ({ word, count }) => word.includes(letters) && (show !== 'hapaxes' || count === 1),
    ),
  )
}

export async function spreadRows(
  library: Library,
  request: Request<'vocabulary:spread'>,
): Promise<Response<'vocabulary:spread'>> {
  const sample = await sampleFor(library, request)
  const groups = labelledGroups(sample, request.by)
  const labelled = lengthOf(groups.flatMap(({ passages }) => passages))
  return { rows: spreadOf(sample, groups), unlabelled: lengthOf(sample.passages) - labelled }
}

export async function spreadWordRows(
  library: Library,
  request: Request<'vocabulary:spreadWords'>,
): Promise<Response<'vocabulary:spreadWords'>> {
  const { texts, stopwords, by } = request
  const sample = await sampleFor(library, request)
  return pageOf(sample, { table: 'spread', ...request }, () =>
    keptWith(sample, ['spread', texts, stopwords, by], () => spreadWords(sample, labelledGroups(sample, by))).filter(
      ({ labels }) => labels === request.labels,
    ),
  )
}
