// The queries that count every word: lists, richness and spread.
import { message } from '../../language/message.ts'
import type { Column } from '../../table/columns.ts'
import { straighten } from '../../text/apostrophes.ts'
import { countBy } from '../count-by.ts'
import { optional, text, toggle, whole } from '../parameters.ts'
import { query, table } from '../query.ts'
import type { Run } from '../run.ts'
import { growthColumns, noteOn, richnessColumns, SPREAD_COLUMNS, SPREAD_WORD_COLUMNS, WORD_COLUMNS } from './columns.ts'
import type { Group, Grouping } from './groups.ts'
import { INDEXED, sampleFor, type Counting } from './indexing.ts'
import { groupedBy, labels, minCount } from './parameters.ts'
import { DEFAULT_WINDOW, growthBy, richnessBy, richnessOfWhole } from './richness.ts'
import { lengthOf, sampleOf, type Sample } from './sample.ts'
import { labelledGroups, spreadOf, spreadWords, type SpreadRow, type SpreadWord } from './spread.ts'
import { stopwords } from './stopwords.ts'
import { LONGEST_GRAM, wordList } from './word-list.ts'

/** More cannot be told apart in a chart. */
const CURVES = 4

export const words = table({
  ...INDEXED,
  help: {
    summary: 'count words or n-grams, with their dispersion',
    description:
      "Print each word or n-gram by falling count, with the number of sections that hold it and Gries's DP over them: " +
      '0 for an even spread, near 1 for an uneven one. No n-gram begins or ends with a stopword.',
    examples: [
      'terzina vocabulary words commedia/ --stopwords builtin',
      'terzina vocabulary words commedia/ --ngram 3 --min-count 5',
      'terzina vocabulary words commedia/ --count-by lemma --stopwords builtin',
    ],
  },
  parameters: {
    size: whole(1, LONGEST_GRAM, { flag: '--ngram <N>', help: 'count runs of N words', default: 1 }),
    minCount,
    stopwords,
    countBy,
    hapaxes: toggle(),
    filter: text({ default: '' }),
  },
  columns: WORD_COLUMNS,
  async rows(run, { size, minCount, stopwords, countBy, hapaxes, filter }) {
    const listing = { size, minCount, stopwords, countBy }
    const all = await run.keep('word list', listing, async () => wordList(await sampleFor(run, listing), listing))
    const typed = straighten(filter).trim().normalize('NFKC').toLowerCase()
    const letters = size > 1 ? typed.replace(/(?<=\p{L})'(?=\p{L})/gu, "' ") : typed
    return all.filter(({ word, count }) => word.includes(letters) && (!hapaxes || count === 1))
  },
})

const by = groupedBy('work')
const window = whole(2, Infinity, { flag: '--window <N>', help: "MATTR's window, in words", default: DEFAULT_WINDOW })

export const richness = table({
  ...INDEXED,
  help: {
    summary: "measure TTR, MATTR, MTLD, HD-D, Yule's K and hapaxes",
    description:
      'Print measures of lexical richness. TTR and the share of hapaxes fall as a text grows, so compare texts of ' +
      "different lengths by MATTR, MTLD, HD-D or Yule's K. A text too short for a measure gets no value, and a note.",
    examples: [
      'terzina vocabulary richness commedia/',
      'terzina vocabulary richness inferno.txt --by canto --window 50',
    ],
  },
  parameters: { by, window, stopwords, countBy, labels },
  columns: richnessColumns,
  rows: async (run, values) =>
    richnessBy(await sampleFor(run, values), values.by, values.window).map((row) => ({
      ...row,
      note: noteOn(row.lacks),
    })),
})

export const growth = table({
  ...INDEXED,
  help: {
    summary: 'print the vocabulary growth curve',
    description: 'Print how many distinct words have been met, at up to a hundred even steps through each text.',
    examples: ['terzina vocabulary growth commedia/'],
  },
  parameters: { by, stopwords, countBy, labels },
  columns: growthColumns,
  rows: async (run, values) => growthBy(await sampleFor(run, values), values.by).flat(),
})

/** The richness of the whole, and the growth of its longest groups. */
export const overview = query({
  ...INDEXED,
  parameters: { by, window, stopwords, countBy },
  async answer(run, { by, window, stopwords, countBy }) {
    const sample = await sampleFor(run, { stopwords, countBy })
    const curves = growthBy(await sampleFor(run, { stopwords, countBy, by }), by).filter((points) => points.length > 0)
    return {
      whole: await run.keep('richness', [window, stopwords, countBy], () => richnessOfWhole(sample, window)),
      groups: curves.length,
      growth: curves.sort((a, b) => b.at(-1)!.tokens - a.at(-1)!.tokens).slice(0, CURVES),
    }
  },
})

const SPREAD = { by: groupedBy('label'), stopwords: { ...stopwords, default: 'builtin' as const }, countBy, labels }

/** `unlabelled` counts the words of the texts that take no part. */
async function labelled(
  run: Run,
  values: Counting & { by: Grouping },
): Promise<{ sample: Sample; groups: Group[]; unlabelled: number }> {
  const [sample, { by }] = [await sampleFor(run, values), values]
  const groups = labelledGroups(sample, by)
  const unlabelled = lengthOf(sample.passages) - lengthOf(groups.flatMap(({ passages }) => passages))
  if (unlabelled > 0) run.warn(message('ungrouped', { by, words: unlabelled }))
  if (groups.length === 1) run.warn(message('oneGroup', { by, name: groups[0].document ?? groups[0].name! }))
  return { sample, groups, unlabelled }
}

export const spread = table({
  ...INDEXED,
  help: {
    summary: 'count the words that appear under 1, 2, … N labels',
    description:
      'Print the share of the vocabulary that appears under exactly 1, 2, … N labels, with and without stopwords. A ' +
      "label is your own, a table's column, the genre in a TEI header, or else the file's folder.",
    examples: [
      'terzina vocabulary spread tei/ --by author',
      'terzina vocabulary spread multinli.tsv --label-column genre --text-column sentence1 --text-column sentence2',
    ],
  },
  parameters: {
    ...SPREAD,
    list: toggle({ flag: '--list', help: 'print every word with its labels, stopwords included' }),
    listsStopwords: toggle({ default: true }),
    inExactly: optional(whole(1, Infinity)),
  },
  columns: ({ list }) => (list ? SPREAD_WORD_COLUMNS : SPREAD_COLUMNS) as Column<SpreadRow | SpreadWord>[],
  async rows(
    run,
    { by, stopwords, countBy, labels, list, listsStopwords, inExactly },
  ): Promise<(SpreadRow | SpreadWord)[]> {
    const { sample, groups } = await labelled(run, { by, stopwords, countBy, labels })
    if (!list) return spreadOf(sample, groups)
    const lists = listsStopwords ? 'none' : stopwords
    const all = await run.keep('spread', { by, lists, countBy }, () => spreadWords(sampleOf(sample, lists), groups))
    return all.filter((row) => inExactly === null || row.labels === inExactly)
  },
})

export const spreadSummary = query({
  ...INDEXED,
  parameters: SPREAD,
  async answer(run, values) {
    const { sample, groups, unlabelled } = await labelled(run, values)
    return { rows: spreadOf(sample, groups), unlabelled }
  },
})
