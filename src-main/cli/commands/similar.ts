import { InvalidArgumentError, Option } from 'commander'
import {
  estimatePairs,
  MANAGEABLE_PAIRS,
  spansOf,
  type Search,
} from '../../../src-shared/analyses/similarity/all-pairs.ts'
import { buildIndex } from '../../../src-shared/analyses/similarity/pair-index.ts'
import { makeIdsDistinct, type TextPassage } from '../../../src-shared/analyses/similarity/passages.ts'
import { fitTfidf } from '../../../src-shared/analyses/similarity/tfidf.ts'
import { findSources } from '../../corpus/find-sources.ts'
import { streamJob, type RunControl } from '../../engines/run.ts'
import { pairsAsCsv, pairsAsJson } from '../../../src-shared/analyses/similarity/pair-files.ts'
import { joinByTerm } from '../../jobs/join-by-term.ts'
import { similarPairs } from '../../jobs/similar-pairs.ts'
import { analyse, type Analysis } from '../analysis.ts'
import { UsageError } from '../exit.ts'
import { corpusCommand } from '../flags.ts'
import { isStandardOutput } from '../output.ts'
import { passageOptions, readPassages, withProgress, type PassageFlags } from '../passages.ts'
import { checkExcel, tableOptions } from '../tables.ts'
import { warn } from '../messages.ts'
import { wholeNumber } from '../whole-number.ts'

interface SimilarFlags extends PassageFlags {
  threshold: number
  against?: string[]
  top?: number
}

export const similarCommand = corpusCommand({
  name: 'similar',
  summary: 'find all pairs of similar passages',
  description:
    'Print a, b and cosine for every pair of passages whose TF-IDF cosine reaches the threshold, each pair once. ' +
    "The weights are those of scikit-learn's TfidfVectorizer. JSON gives each passage with its text and its matches.",
  options: [
    new Option('--threshold <T>', 'the least cosine, above 0 and up to 1')
      .argParser(parseThreshold)
      .makeOptionMandatory(),
    new Option('--against <PATH>', 'pair the PATHs only with this second set; repeat it for several').argParser(
      (path, earlier: string[] | undefined) => [...(earlier ?? []), path],
    ),
    new Option('--top <K>', 'keep only the K best matches of each passage').argParser(wholeNumber(1, 1_000_000)),
    ...passageOptions(),
    ...tableOptions(),
  ],
  examples: [
    'terzina similar furioso-1516.xml --against furioso-1532.xml --unit stanza --threshold 0.5',
    'terzina similar canti.xml --against canzoniere.xml --unit verse --ngrams 3-4 --threshold 0.6',
    'terzina similar stanzas.tsv --threshold 0.15 --top 3 --format json',
  ],
}).action((paths: string[], flags: SimilarFlags) => {
  checkExcel(flags)
  return analyse([...paths, ...(flags.against ?? [])], flags, async (analysis) => {
    const sets = flags.against ? await readTwoSets(paths, analysis, flags) : [await readPassages(analysis, flags)]
    await printPairs(sets.flat(), flags.against ? sets[0].length : null, analysis, flags)
  })
})

/** A file that both sets name belongs to the first, so that a work can be set against the folder that holds it. */
async function readTwoSets(paths: string[], analysis: Analysis, flags: SimilarFlags): Promise<TextPassage[][]> {
  const named = new Set((await findSources(paths)).sources.map(({ path }) => path))
  const first = analysis.corpus.sources.filter(({ path }) => named.has(path))
  const second = analysis.corpus.sources.filter(({ path }) => !named.has(path))
  if (first.length === 0) throw new Error(`there is no text in ${paths.join(', ')}`)
  if (second.length === 0) {
    if ((await findSources(flags.against!)).sources.length > 0) throw new UsageError('--against names no other file')
    throw new Error(`there is no text in ${flags.against!.join(', ')}`)
  }
  return [await readPassages(analysis, flags, first), await readPassages(analysis, flags, second)]
}

async function printPairs(
  passages: TextPassage[],
  border: number | null,
  { target, control }: Analysis,
  flags: SimilarFlags,
): Promise<void> {
  const { threshold, top = null, ngrams, format, excel } = flags
  makeIdsDistinct(passages)
  const texts = passages.map(({ text }) => text)
  const index = buildIndex(fitTfidf(texts, ngrams).vectors, threshold)
  const search: Search = { index, border, top, bothWays: format === 'json' }
  const estimate = estimatePairs(search)
  if (top === null && estimate > MANAGEABLE_PAIRS) {
    const count = Number(estimate.toPrecision(2)).toLocaleString('en')
    warn(flags, `about ${count} pairs reach ${threshold}; raise --threshold, or keep each passage's best with --top K`)
  }
  const writer =
    format === 'json'
      ? pairsAsJson(passages, target.write)
      : pairsAsCsv(passages, target.write, { excel, twice: top !== null })
  const quiet = flags.quiet || (isStandardOutput(flags.output) && process.stdout.isTTY)
  await withProgress({ quiet }, 'Comparing', async (show) => {
    const shown: RunControl = { ...control, onProgress: ({ bytes: rows }) => show(rows / passages.length) }
    // A shuffle gives its pairs in no order, so they must be few enough to hold and sort.
    if (control.engine.shuffle && format === 'csv' && top === null && estimate <= MANAGEABLE_PAIRS) {
      const { result } = await joinByTerm({ vectors: index.vectors, threshold, border, join: 'once' }, shown)
      await writer.merge({ ...result, from: 0, to: passages.length })
      await writer.finish()
    } else {
      await streamJob(similarPairs, spansOf(search, estimate), search, writer, shown)
    }
  })
}

export function parseThreshold(text: string): number {
  const threshold = /^\d*[.,]?\d+$/.test(text) ? Number(text.replace(',', '.')) : NaN
  if (threshold > 0 && threshold <= 1) return threshold
  throw new InvalidArgumentError('Give a number above 0 and up to 1, such as 0.5.')
}
