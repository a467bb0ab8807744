import { Option } from 'commander'
import { streamJob } from '../../engines/run.ts'
import { SCAN_FORMATS, type ScanFormat } from '../../../src-shared/analyses/scan/formats.ts'
import { scan } from '../../jobs/scan.ts'
import { analyse } from '../analysis.ts'
import { corpusCommand, correctionsOption, type CommonFlags } from '../flags.ts'
import { checkExcel, excelOption } from '../tables.ts'

interface Flags extends CommonFlags {
  format: ScanFormat
  excel?: boolean
}

export const scanCommand = corpusCommand({
  name: 'scan',
  summary: "print each verse's syllables, stresses, metre, rhyme and form",
  description:
    'Print a record for each verse: its syllables, stresses, metre, rhyme and form, and whether it is irregular. ' +
    "Headings, speakers' names and prose give no record; TEI keeps them as text.",
  options: [
    new Option('--format <FORMAT>', 'JSON Lines, CSV, or TEI P5').choices(SCAN_FORMATS).default('jsonl'),
    excelOption(),
    correctionsOption(),
  ],
  examples: [
    'terzina scan inferno.txt',
    'terzina scan canzoniere.xml --format csv --excel --output verses.csv',
    'terzina scan inferno.txt --corrections mine.json --format tei --output inferno.xml',
  ],
}).action((paths: string[], flags: Flags) => {
  checkExcel(flags)
  return analyse(paths, flags, async ({ corpus, corrections, target, control }) => {
    const title = corpus.sources.length === 1 && paths[0] !== '-' ? corpus.sources[0].name : undefined
    await streamJob(scan, corpus, { format: flags.format, excel: flags.excel, title, corrections }, target, control)
  })
})
