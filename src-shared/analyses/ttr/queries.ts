import { compareByCodePoint } from '../../table/counts.ts'
import { toggle } from '../parameters.ts'
import { table } from '../query.ts'
import { stopwords, stopwordsFor, warnOfUnlisted } from '../vocabulary/stopwords.ts'
import { letterRuns } from './layer.ts'
import { typeTokenRow } from './type-token.ts'

const ttr = table({
  help: {
    summary: 'print the type-token ratio of each language',
    description:
      "Print each language's total and distinct tokens, and their ratio. A file's folder is its language. A token is " +
      'a run of letters, in NFC and lower case, and stopwords are removed first. TTR falls as a text grows: to compare ' +
      'texts of different lengths, see "vocabulary richness".',
    examples: ['terzina ttr texts/', 'terzina ttr texts/ --stopwords stopwords/ --raw'],
  },
  parameters: {
    stopwords: { ...stopwords, default: 'builtin' },
    raw: toggle({
      flag: '--raw',
      help: 'count a plain-text file whole, with its headings, notes and licence',
      example: true,
    }),
  },
  needs: [letterRuns],
  columns: [
    { key: 'language', label: ['Language', 'Lingua'] },
    { key: 'total_tokens', label: ['Words', 'Parole'], kind: 'number' },
    { key: 'unique_tokens', label: ['Distinct', 'Distinte'], kind: 'number' },
    { key: 'ttr', label: ['TTR', 'TTR'], kind: 'number', digits: 3 },
  ],
  async rows(run, { stopwords, raw }) {
    const tallies = await run.total(letterRuns, { raw })
    const languages = [...tallies.keys()].sort(compareByCodePoint)
    warnOfUnlisted(run, stopwords, languages)
    return languages.map((name) => typeTokenRow(name, tallies.get(name)!, stopwordsFor(stopwords, name) ?? []))
  },
})

export const queries = { ttr }
