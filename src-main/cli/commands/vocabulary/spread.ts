import { Option } from 'commander'
import type { Grouping } from '../../../../src-shared/analyses/vocabulary/groups.ts'
import { lengthOf, sampleOf } from '../../../../src-shared/analyses/vocabulary/sample.ts'
import {
  labelledGroups,
  SPREAD_COLUMNS,
  SPREAD_WORD_COLUMNS,
  spreadOf,
  spreadWords,
} from '../../../../src-shared/analyses/vocabulary/spread.ts'
import { corpusCommand } from '../../flags.ts'
import { tableOptions } from '../../tables.ts'
import { byOption, labelOption, stopwordsOption } from './options.ts'
import { printVocabulary, type VocabularyFlags } from './print.ts'
import { warn } from '../../messages.ts'

export const spreadCommand = corpusCommand({
  name: 'spread',
  summary: 'count the words that appear under 1, 2, … N labels',
  description:
    'Print the share of the vocabulary that appears under exactly 1, 2, … N labels, with and without stopwords. A ' +
    "label is your own, a table's column, the genre in a TEI header, or else the file's folder.",
  options: [
    byOption('label'),
    new Option('--list', 'print every word with its labels, stopwords included'),
    stopwordsOption('builtin'),
    labelOption(),
    ...tableOptions(),
  ],
  examples: [
    'terzina vocabulary spread tei/ --by author',
    'terzina vocabulary spread multinli.tsv --label-column genre --text-column sentence1 --text-column sentence2',
  ],
}).action((paths: string[], flags: VocabularyFlags & { by: Grouping; list?: boolean }) =>
  printVocabulary({ paths }, flags, (sample) => {
    const groups = labelledGroups(sample, flags.by)
    const left = lengthOf(sample.passages) - lengthOf(groups.flatMap(({ passages }) => passages))
    if (left > 0) warn(flags, `texts with no ${flags.by} are left out (${left} words)`)
    if (groups.length === 1)
      warn(flags, `there is only one ${flags.by}, "${groups[0].name}"; see --by and --label-column`)
    if (flags.list) return { columns: SPREAD_WORD_COLUMNS, rows: spreadWords(sampleOf(sample, null), groups) }
    return { columns: SPREAD_COLUMNS, rows: spreadOf(sample, groups) }
  }),
)
