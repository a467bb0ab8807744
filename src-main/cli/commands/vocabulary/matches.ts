import { Option } from 'commander'
import { COLLOCATE_COLUMNS, collocatesOf, DEFAULT_SPAN } from '../../../../src-shared/analyses/vocabulary/collocates.ts'
import type { Grouping } from '../../../../src-shared/analyses/vocabulary/groups.ts'
import { trendOf } from '../../../../src-shared/analyses/vocabulary/trend.ts'
import { corpusCommand } from '../../flags.ts'
import { tableOptions } from '../../tables.ts'
import { wholeNumber } from '../../whole-number.ts'
import { byOption, interruptible, labelOption, minCountOption, QUERY_HELP, queryOf, queryOptions } from './options.ts'
import { stopwordsOption, type QueryFlags } from './options.ts'
import { groupTable, printVocabulary, type VocabularyFlags } from './print.ts'

type Flags = VocabularyFlags & QueryFlags

export const collocatesCommand = corpusCommand({
  name: 'collocates',
  summary: 'find the words that keep company with a word',
  description: 'Print the words that stand near QUERY more often than chance would have it, by falling log-likelihood.',
  before: ['<QUERY>', QUERY_HELP],
  options: [
    new Option('--span <N>', 'how many words on either side').default(DEFAULT_SPAN).argParser(wholeNumber(1, 100)),
    minCountOption(1),
    ...queryOptions(),
    stopwordsOption('none'),
    ...tableOptions(),
  ],
  examples: ['terzina vocabulary collocates "amor|amore" commedia/ --stopwords builtin --min-count 3'],
}).action((text: string, paths: string[], flags: Flags & { span: number; minCount: number }) =>
  printVocabulary({ paths, query: queryOf(text, flags) }, interruptible(flags), (sample, hits) => ({
    columns: COLLOCATE_COLUMNS,
    rows: collocatesOf(sample, hits, flags),
  })),
)

export const trendCommand = corpusCommand({
  name: 'trend',
  summary: 'count a word in each canto',
  description: 'Print how often QUERY occurs in each section, in all and in every 10,000 words.',
  before: ['<QUERY>', QUERY_HELP],
  options: [byOption('section'), ...queryOptions(), labelOption(), ...tableOptions()],
  examples: ['terzina vocabulary trend luce commedia/', 'terzina vocabulary trend "stell?" commedia/ --by work'],
}).action((text: string, paths: string[], flags: Flags & { by: Grouping }) =>
  printVocabulary({ paths, query: queryOf(text, flags) }, interruptible(flags), ({ passages }, hits) =>
    groupTable(flags.by, ['count', 'tokens', 'per_10000'], trendOf(passages, hits, flags.by)),
  ),
)
