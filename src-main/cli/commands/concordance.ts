import { Option } from 'commander'
import {
  CONCORDANCE_COLUMNS,
  DEFAULT_CONTEXT,
  ORDERS,
  type Order,
} from '../../../src-shared/analyses/vocabulary/concordance.ts'
import { streamJob } from '../../engines/run.ts'
import { csvHeader, csvRows } from '../../../src-shared/table/csv.ts'
import { concordance, type ConcordanceLine } from '../../jobs/concordance.ts'
import { analyse } from '../analysis.ts'
import { corpusCommand } from '../flags.ts'
import { checkExcel, tableOptions, type TableFlags } from '../tables.ts'
import { wholeNumber } from '../whole-number.ts'
import { interruptible, QUERY_HELP, queryOf, queryOptions, type QueryFlags } from './vocabulary/options.ts'

interface Flags extends QueryFlags, TableFlags {
  sort: Order
  context: number
}

export const concordanceCommand = corpusCommand({
  name: 'concordance',
  summary: 'print every occurrence of a word or a phrase in its context',
  description:
    "Print each match with the words on either side, cited by document, section and line: the verse's number, or " +
    "in prose the paragraph's. Case and the shape of an apostrophe do not matter, and amore finds l'amore.",
  before: ['<QUERY>', QUERY_HELP],
  options: [
    ...queryOptions(),
    new Option('--sort <ORDER>', 'reading order, or by the words there').choices(ORDERS).default('text'),
    new Option('--context <N>', 'how many words on either side')
      .default(DEFAULT_CONTEXT)
      .argParser(wholeNumber(0, 200)),
    ...tableOptions(),
  ],
  examples: [
    'terzina concordance stelle commedia/ --rhyme',
    'terzina concordance "dolce *" canzoniere.xml --sort match',
    'terzina concordance "^amor\\b" commedia/ --regex',
  ],
}).action((text: string, paths: string[], flags: Flags) => {
  checkExcel(flags)
  const options = { query: queryOf(text, flags), order: flags.sort, context: flags.context }
  const isJson = flags.format === 'json'
  return analyse(paths, interruptible(flags), async ({ corpus, target, control }) => {
    let isFirst = true
    async function add(lines: ConcordanceLine[]): Promise<void> {
      const opening = isJson ? (isFirst ? '[' : ',') : isFirst ? csvHeader(CONCORDANCE_COLUMNS, flags) : ''
      isFirst = false
      await target.write(opening + (isJson ? jsonItems(lines) : csvLines(lines, flags)))
    }
    await streamJob(concordance, corpus, options, { add, notify: target.notify }, control)
    if (isFirst) await add([])
    if (isJson) await target.write('\n]\n')
  })
})

function jsonItems(lines: readonly ConcordanceLine[]): string {
  return lines.map((line) => `\n  ${JSON.stringify(line)}`).join(',')
}

function csvLines(lines: readonly ConcordanceLine[], flags: Flags): string {
  return csvRows(
    lines.map((line) => CONCORDANCE_COLUMNS.map((column) => line[column])),
    flags,
  )
}
