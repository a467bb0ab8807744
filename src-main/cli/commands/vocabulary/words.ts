import { Command, Option } from 'commander'
import { BUILTIN_STOPWORDS, stopwordsFor } from '../../../../src-shared/analyses/vocabulary/stopwords.ts'
import { LONGEST_GRAM, WORD_COLUMNS, wordList } from '../../../../src-shared/analyses/vocabulary/word-list.ts'
import { UsageError } from '../../exit.ts'
import { corpusCommand } from '../../flags.ts'
import { withOutput } from '../../output.ts'
import { tableOptions } from '../../tables.ts'
import { wholeNumber } from '../../whole-number.ts'
import { minCountOption, stopwordsOption } from './options.ts'
import { printVocabulary, type VocabularyFlags } from './print.ts'

export const wordsCommand = corpusCommand({
  name: 'words',
  summary: 'count words or n-grams, with their dispersion',
  description:
    "Print each word or n-gram by falling count, with the number of sections that hold it and Gries's DP over them: " +
    '0 for an even spread, near 1 for an uneven one. No n-gram begins or ends with a stopword.',
  options: [
    new Option('--ngram <N>', 'count runs of N words').default(1).argParser(wholeNumber(1, LONGEST_GRAM)),
    minCountOption(1),
    stopwordsOption('none'),
    ...tableOptions(),
  ],
  examples: [
    'terzina vocabulary words commedia/ --stopwords builtin',
    'terzina vocabulary words commedia/ --ngram 3 --min-count 5',
  ],
}).action((paths: string[], flags: VocabularyFlags & { ngram: number; minCount: number }) =>
  printVocabulary({ paths }, flags, (sample) => ({
    columns: WORD_COLUMNS,
    rows: wordList(sample, { size: flags.ngram, minCount: flags.minCount }),
  })),
)

export const stopwordsCommand = new Command('stopwords')
  .summary('print a built-in stopword list')
  .description('Print a built-in list, a word a line, to be edited and given back with --stopwords.')
  .argument('<LANGUAGE>', 'a name or a code, such as italian or it')
  .action((language: string) => {
    const list = stopwordsFor(BUILTIN_STOPWORDS, language)
    if (list === null) throw new UsageError(`there is no built-in stopword list for "${language}"`)
    return withOutput(undefined, [], (write) => write(`${list.join('\n')}\n`))
  })
