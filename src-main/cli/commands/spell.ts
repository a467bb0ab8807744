import { randomUUID } from 'node:crypto'
import { buffer } from 'node:stream/consumers'
import { Command, Option } from 'commander'
import type { Write } from '../../../src-shared/analyses/run.ts'
import { DEFAULT_DISTANCE, LARGEST_DISTANCE } from '../../../src-shared/analyses/spelling/delete-index.ts'
import type { Recipe } from '../../../src-shared/analyses/spelling/recipe.ts'
import { decodeText, looksBinary } from '../../corpus/encoding.ts'
import { streamJob } from '../../engines/run.ts'
import { csvHeader, csvRows, type Cell } from '../../../src-shared/table/csv.ts'
import { textOf } from '../../../src-shared/language/message.ts'
import { readDictionary } from '../../jobs/dictionary-source.ts'
import { checkSpelling, suggestWords, type FindingRow, type SuggestionRow } from '../../jobs/spelling.ts'
import { analyse } from '../analysis.ts'
import { chooseEngine } from '../choose-engine.ts'
import { UsageError } from '../exit.ts'
import { corpusCommand, correctionsOption, type CommonFlags } from '../flags.ts'
import { tell } from '../messages.ts'
import { withOutput } from '../output.ts'
import { checkExcel, tableOptions, type TableFlags } from '../tables.ts'
import { wholeNumber } from '../whole-number.ts'

interface Flags extends CommonFlags, TableFlags {
  dictionary?: string[]
  distance: number
  closest?: boolean
  all?: boolean
}

const BUILT_IN = 'builtin'
const SUGGESTION_COLUMNS = ['word', 'suggestion', 'distance', 'count'] as const
const FINDING_COLUMNS = [
  'document',
  'line',
  'column',
  'word',
  'suggestion',
  'distance',
  'reason',
  'section',
  'verse',
] as const

function dictionaryOptions(): Option[] {
  const meaning = `a list of "word count" lines, a text, a folder, or "${BUILT_IN}" (the default); repeat it to combine them`
  return [
    new Option('--dictionary <F>', meaning).argParser((path, earlier?: string[]) => [...(earlier ?? []), path]),
    new Option('--distance <N>', 'the most edits between a word and a suggestion')
      .argParser(wholeNumber(0, LARGEST_DISTANCE))
      .default(DEFAULT_DISTANCE),
  ]
}

async function readRecipe(flags: Flags): Promise<{ recipe: Recipe; paths: string[] }> {
  checkExcel(flags)
  const names = new Set(flags.dictionary ?? [BUILT_IN])
  if (names.has('') || flags.output === '') throw new UsageError('a path is empty')
  if (names.has('-')) throw new UsageError('a dictionary cannot come from standard input')
  const builtIn = names.delete(BUILT_IN)
  const sources = []
  const engine = chooseEngine(flags)
  try {
    for (const name of names) sources.push(await readDictionary(name, engine))
  } finally {
    await engine.close()
  }
  if (!flags.quiet)
    for (const warning of sources.flatMap(({ warnings }) => warnings)) tell(`warning: ${textOf(warning, 'en')}`)
  const recipe = { builtIn, lists: sources.map(({ counts }) => counts), distance: flags.distance }
  return { recipe, paths: sources.flatMap(({ paths }) => paths) }
}

/** Writes a table a few rows at a time. In JSON it is an array, with `opening` before it and a closing after. */
function tableWriter<Row extends Record<keyof Row, Cell>>(
  columns: readonly (keyof Row & string)[],
  { format, excel }: TableFlags,
  write: Write,
  opening: string = '',
): { rows(rows: Row[]): Promise<void>; close(closing?: string): Promise<void> } {
  let head = format === 'csv' ? csvHeader(columns, { excel }) : `${opening}[`
  let count = 0
  const put = (text: string): Promise<void> => {
    const all = head + text
    head = ''
    return write(all)
  }
  const json = (row: Row): string => `${count++ > 0 ? ',' : ''}\n  ${JSON.stringify(row)}`
  return {
    rows: (rows) =>
      put(
        format === 'json'
          ? rows.map(json).join('')
          : csvRows(
              rows.map((row) => columns.map((column) => row[column])),
              { excel },
            ),
      ),
    close: (closing = '') => put(format === 'json' ? `\n]${closing}\n` : ''),
  }
}

async function wordsFromStandardInput(): Promise<string[]> {
  const bytes = await buffer(process.stdin)
  if (looksBinary(bytes)) throw new Error('standard input: it holds binary data, not words')
  const lines = (await decodeText(bytes)).text.split(/[\r\n]+/)
  return lines.map((line) => line.trim()).filter((line) => line !== '')
}

const check = corpusCommand({
  name: 'check',
  summary: 'list the likely misreadings of a text',
  description:
    'Print document, line, column, word, suggestion and distance for each word that the dictionary does not know, ' +
    'then the reason, the section and the verse. In verse, the suggestion that keeps the metre and the rhyme is ' +
    'preferred. The totals go to standard error, and into JSON.',
  options: [...dictionaryOptions(), ...tableOptions(), correctionsOption()],
  examples: [
    'terzina spell check scan.txt',
    'terzina spell check paradiso.txt --dictionary builtin --dictionary inferno.txt --dictionary mine.txt',
  ],
}).action(async (paths: string[], flags: Flags) => {
  const { recipe, paths: alsoReads } = await readRecipe(flags)
  const totals = { checked: 0, errors: 0, unknown: 0 }
  await analyse(
    paths,
    flags,
    async ({ corpus, corrections, target, control }) => {
      const { rows, close } = tableWriter<FindingRow>(FINDING_COLUMNS, flags, target.write, '{"findings": ')
      const options = { key: randomUUID(), recipe, corrections }
      await streamJob(checkSpelling, corpus, options, { rows, totals, notify: target.notify }, control)
      await close(`,\n"totals": ${JSON.stringify(totals)}}`)
    },
    { alsoReads },
  )
  if (!flags.quiet)
    tell(`words checked: ${totals.checked}, likely errors: ${totals.errors}, unknown words: ${totals.unknown}`)
})

const suggest = new Command('suggest')
  .summary('look words up, and give the nearest ones')
  .description(
    'Print word, suggestion, distance and count, by distance and then by falling count. A word with no suggestion ' +
      'gets a row with an empty one.',
  )
  .argument('[WORD...]', 'with none, a word a line from standard input')
  .addOption(new Option('--closest', 'every word at the smallest distance').conflicts('all'))
  .option('--all', 'every word within the distance')
  .addHelpText(
    'after',
    '\nExamples:\n  terzina spell suggest arnore\n  terzina spell suggest thinkl --dictionary english.txt --all',
  )
  .action(async (given: string[], flags: Flags) => {
    if (given.some((word) => word.trim() === '')) throw new UsageError('a word is empty')
    const { recipe, paths } = await readRecipe(flags)
    const readsInput = given.length === 0 || given.join() === '-'
    const words = readsInput ? await wordsFromStandardInput() : given
    const reach = flags.all ? 'all' : flags.closest ? 'closest' : 'best'
    const engine = chooseEngine(flags)
    await withOutput(flags.output, readsInput ? [...paths, '/dev/stdin'] : paths, async (write) => {
      const { rows, close } = tableWriter<SuggestionRow>(SUGGESTION_COLUMNS, flags, write)
      await streamJob(suggestWords, words, { key: randomUUID(), recipe, corrections: [], reach }, rows, { engine })
      await close()
    }).finally(() => engine.close())
  })

const SHARED_OPTIONS = [
  'dictionary',
  'distance',
  'format',
  'excel',
  'output',
  'quiet',
  'engine',
  'workers',
  'master',
  'shared-folder',
]
for (const option of check.options) if (SHARED_OPTIONS.includes(option.name())) suggest.addOption(option)

export const spellCommand = new Command('spell')
  .summary('proofread texts, or look words up')
  .description('Find the misread and mistyped words of a text, or the words nearest to a given one.')
  .addCommand(check)
  .addCommand(suggest)
