import { Option } from 'commander'
import { stopwordsFor } from '../../../src-shared/analyses/vocabulary/stopwords.ts'
import { TTR_COLUMNS, typeTokenRow } from '../../../src-shared/analyses/vocabulary/type-token.ts'
import { runJob } from '../../engines/run.ts'
import { countLetterRuns, RAW_CHUNK_BYTES } from '../../jobs/count-letter-runs.ts'
import { analyse } from '../analysis.ts'
import { corpusCommand, type CommonFlags } from '../flags.ts'
import { checkExcel, formatTable, tableOptions, type TableFlags } from '../tables.ts'
import { noListFor, stopwordsNamed, stopwordsOption } from './vocabulary/options.ts'
import { warn } from '../messages.ts'

interface Flags extends CommonFlags, TableFlags {
  stopwords: string
  raw?: boolean
}

export const ttrCommand = corpusCommand({
  name: 'ttr',
  summary: 'print the type-token ratio of each language',
  description:
    "Print each language's total and distinct tokens, and their ratio. A file's folder is its language. A token is " +
    'a run of letters, in NFC and lower case, and stopwords are removed first. TTR falls as a text grows: to compare ' +
    'texts of different lengths, see "vocabulary richness".',
  options: [
    stopwordsOption('builtin'),
    new Option('--raw', 'count a plain-text file whole, with its headings, notes and licence'),
    ...tableOptions(),
  ],
  examples: ['terzina ttr texts/', 'terzina ttr texts/ --stopwords stopwords/ --raw'],
}).action(async (paths: string[], flags: Flags) => {
  checkExcel(flags)
  const { raw = false } = flags
  const { lists, files } = await stopwordsNamed(flags.stopwords)
  await analyse(
    paths,
    flags,
    async ({ corpus, target, control }) => {
      const chunkBytes = raw ? RAW_CHUNK_BYTES : undefined
      const { value, notices } = (await runJob(countLetterRuns, corpus, { raw }, { ...control, chunkBytes })).result
      target.notify(notices)
      const rows = [...value].map(([language, counts]) => {
        const stopwords = lists ? stopwordsFor(lists, language) : []
        if (stopwords === null) warn(flags, noListFor(language))
        return typeTokenRow(language, counts, stopwords ?? [])
      })
      await target.write(formatTable(TTR_COLUMNS, rows, flags))
    },
    { alsoReads: files },
  )
})
