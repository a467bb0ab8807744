import { unify } from '../../syllables/counts.ts'
import type { Mode } from '../../syllables/mode.ts'
import type { Column } from '../../table/columns.ts'
import { jsonText } from '../../table/table-file.ts'
import { scopeOfUnit } from '../../text/unit.ts'
import { CITATIONS_AT_ONCE, cursor, type Citation, type Citations } from '../citation.ts'
import { text } from '../parameters.ts'
import { query, table } from '../query.ts'
import type { Run } from '../run.ts'
import { FREQUENCY_COLUMNS } from './columns.ts'
import { frequencyTable, type FrequencyRow } from './frequency.ts'
import { syllableCounts, syllablePlaces } from './layers.ts'
import { mode } from './mode.ts'
import { orderStatistics } from './order-statistics.ts'

const TOP_SYLLABLES = 20
/** On a log scale, ranks closer than this ratio cannot be told apart. */
const RANK_STEP = 1.02

const needs = [syllableCounts]

function frequencies(run: Run, mode: Mode): Promise<FrequencyRow[]> {
  return run.keep('frequencies', mode, async () => frequencyTable(await run.total(syllableCounts, mode)))
}

const syllables = table({
  help: {
    summary: 'count each syllable',
    description:
      'Print syllable, count, frequency and rank, by falling count. Syllables are counted in lower case, without ' +
      "punctuation or accents. Headings, speakers' names and notes are not counted.",
    examples: [
      'terzina syllables commedia/',
      'terzina syllables commedia/ --mode rules --excel --output counts.csv',
      'terzina syllables inferno.txt purgatorio.txt --format json',
    ],
  },
  parameters: { mode, filter: text({ default: '' }) },
  needs,
  columns: FREQUENCY_COLUMNS,
  async rows(run, { mode, filter }) {
    const letters = unify(filter)
    return (await frequencies(run, mode)).filter(({ syllable }) => syllable.includes(letters))
  },
})

type Statistic = Partial<FrequencyRow> & { statistic: string }

const stats = table({
  help: {
    summary: 'print the totals and order statistics of the syllables',
    description:
      'Print how many syllables there are, in all and distinct; the most frequent, median and least frequent one; and ' +
      'the centiles by rank, from 0 (the most frequent) to 100.',
    examples: ['terzina stats commedia/', 'terzina stats inferno.txt --mode word --format json'],
  },
  parameters: { mode },
  needs,
  columns: [{ key: 'statistic', label: ['Statistic', 'Statistica'] }, ...FREQUENCY_COLUMNS] as Column<Statistic>[],
  async rows(run, { mode }): Promise<Statistic[]> {
    const { total, distinct, mostFrequent, median, leastFrequent, centiles } = orderStatistics(
      await frequencies(run, mode),
    )
    return [
      { statistic: 'total', count: total },
      { statistic: 'distinct', count: distinct },
      { statistic: 'most_frequent', ...mostFrequent },
      { statistic: 'median', ...median },
      { statistic: 'least_frequent', ...leastFrequent },
      ...centiles.map((row) => ({ statistic: `centile_${row.centile}`, ...row })),
    ]
  },
  json: async (run, { mode }, { write }) => write(jsonText(orderStatistics(await frequencies(run, mode)))),
})

/** `curve` has enough of the ranks to draw them all on a log scale. */
const summary = query({
  parameters: { mode },
  needs,
  async answer(run, { mode }) {
    const all = await frequencies(run, mode)
    const curve: FrequencyRow[] = []
    for (let rank = 1; rank < all.length; rank = Math.ceil(rank * RANK_STEP)) curve.push(all[rank - 1])
    return { ...orderStatistics(all), top: all.slice(0, TOP_SYLLABLES), curve: [...curve, ...all.slice(-1)] }
  },
})

/** Only as many units are divided again as it takes to fill the page. */
const citations = query({
  parameters: { mode, syllable: text({ example: 'ta' }), from: cursor },
  needs: [syllableCounts, syllablePlaces],
  async answer(run, { mode, syllable, from }): Promise<Citations> {
    const count = (await frequencies(run, mode)).find((row) => row.syllable === syllable)?.count ?? 0
    const citations: Citation[] = []
    let section = -1
    for await (const { unit, value: counts } of run.each(syllableCounts, mode)) {
      if (++section < from.section || !counts.some(([counted]) => counted === syllable)) continue
      const own = run.on({ ...run.selection, scopes: [scopeOfUnit(unit)] })
      for await (const { value } of own.each(syllablePlaces, { mode, syllable })) {
        for (let skip = section === from.section ? from.skip : 0; skip < value.length; skip++) {
          if (citations.length === CITATIONS_AT_ONCE) return { count, citations, next: { section, skip } }
          citations.push(value[skip])
        }
      }
    }
    return { count, citations, next: null }
  },
})

export const queries = { syllables, stats, 'syllables:summary': summary, 'syllables:citations': citations }
