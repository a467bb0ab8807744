import { FREQUENCY_COLUMNS, type FrequencyRow } from '../../../src-shared/analyses/syllables/frequency.ts'
import type { Mode } from '../../../src-shared/syllables/mode.ts'
import { runJob } from '../../engines/run.ts'
import { countOnDriver } from '../../jobs/count-on-driver.ts'
import { countSyllables } from '../../jobs/count-syllables.ts'
import { analyse } from '../analysis.ts'
import {
  checkStrategy,
  corpusCommand,
  correctionsOption,
  modeOption,
  strategyOption,
  type CommonFlags,
} from '../flags.ts'
import { checkExcel, formatTable, tableOptions, type TableFlags } from '../tables.ts'

export interface CountFlags extends CommonFlags, TableFlags {
  mode: Mode
}

export const syllablesCommand = corpusCommand({
  name: 'syllables',
  summary: 'count each syllable',
  description:
    'Print syllable, count, frequency and rank, by falling count. Syllables are counted in lower case, without ' +
    "punctuation or accents. Headings, speakers' names and notes are not counted.",
  options: [modeOption(), ...tableOptions(), correctionsOption(), strategyOption()],
  examples: [
    'terzina syllables commedia/',
    'terzina syllables commedia/ --mode rules --excel --output counts.csv',
    'terzina syllables inferno.txt purgatorio.txt --format json',
  ],
}).action((paths: string[], flags: CountFlags) =>
  printCounts(paths, flags, (table) => formatTable(FREQUENCY_COLUMNS, table, flags)),
)

export function printCounts(
  paths: readonly string[],
  flags: CountFlags,
  format: (table: FrequencyRow[]) => string,
): Promise<void> {
  checkExcel(flags)
  checkStrategy(flags)
  return analyse(paths, flags, async ({ corpus, corrections, target, control }) => {
    const options = { mode: flags.mode, corrections }
    const { result } = await (flags.strategy === 'min-communication'
      ? runJob(countOnDriver, { ...corpus, ...options }, null, control)
      : runJob(countSyllables, corpus, options, control))
    target.notify(result.notices)
    await target.write(format(result.value))
  })
}
