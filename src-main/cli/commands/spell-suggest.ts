import { buffer } from 'node:stream/consumers'
import { Command, Option } from 'commander'
import { checkExcel, FILE_PARAMETERS } from '../../../src-shared/analyses/query.ts'
import { RECIPE } from '../../../src-shared/analyses/spelling/recipe.ts'
import { suggestions, type SuggestionRow } from '../../../src-shared/analyses/spelling/suggestions.ts'
import { tableText, type TableFormat } from '../../../src-shared/table/table-file.ts'
import { decodeText, looksBinary } from '../../corpus/encoding.ts'
import { Scheduler } from '../../engines/scheduler.ts'
import { chooseEngine } from '../choose-engine.ts'
import { readDictionaries } from '../dictionaries.ts'
import { UsageError } from '../exit.ts'
import { engineOptions, outputOptions, type CommonFlags } from '../flags.ts'
import { optionOf } from '../options.ts'
import { withOutput } from '../output.ts'

interface Flags extends CommonFlags, TableFormat {
  dictionary?: string[]
  distance: number
  closest?: boolean
  all?: boolean
}

const COLUMNS = (['word', 'suggestion', 'distance', 'count'] as const).map((key) => ({ key }))
/** With `--all` a short word has thousands of rows. */
const WORDS_IN_A_CHUNK = 500

export const suggestCommand = new Command('suggest')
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
  .action(suggest)

const ownOptions = Object.values({ ...RECIPE, ...FILE_PARAMETERS }).map(optionOf)
for (const option of [...ownOptions, ...outputOptions(), ...engineOptions()]) suggestCommand.addOption(option)

async function suggest(given: string[], flags: Flags): Promise<void> {
  if (given.some((word) => word.trim() === '')) throw new UsageError('a word is empty')
  checkExcel(flags)
  const readsInput = given.length === 0 || given.join() === '-'
  const alsoReads = readsInput ? ['/dev/stdin'] : []
  const dictionary = await readDictionaries(flags.dictionary, { flags, alsoReads })
  const recipe = {
    ...dictionary,
    distance: flags.distance,
    reach: flags.all ? 'all' : flags.closest ? 'closest' : 'best',
  } as const
  const all = readsInput ? await wordsFromStandardInput() : given
  const chunks = Array.from({ length: Math.ceil(all.length / WORDS_IN_A_CHUNK) }, (_, at) => {
    const words = all.slice(at * WORDS_IN_A_CHUNK, (at + 1) * WORDS_IN_A_CHUNK)
    return { words, bytes: words.join(' ').length }
  })
  const engine = chooseEngine(flags)
  await withOutput(flags.output, alsoReads, async (write) => {
    const rows = new Scheduler({ engine }).map(suggestions, recipe, chunks, { total: null })
    for await (const piece of tableText<SuggestionRow>(COLUMNS, rows, flags)) await write(piece)
  }).finally(() => engine.close())
}

async function wordsFromStandardInput(): Promise<string[]> {
  const bytes = await buffer(process.stdin)
  if (looksBinary(bytes)) throw new Error('standard input: it holds binary data, not words')
  const lines = (await decodeText(bytes)).text.split(/[\r\n]+/)
  return lines.map((line) => line.trim()).filter((line) => line !== '')
}
