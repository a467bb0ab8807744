import { Command } from 'commander'
import { stopwordsFor } from '../../../src-shared/analyses/vocabulary/stopwords.ts'
import { UsageError } from '../exit.ts'
import { withOutput } from '../output.ts'

export const stopwordsCommand = new Command('stopwords')
  .summary('print a built-in stopword list')
  .description('Print a built-in list, a word a line, to be edited and given back with --stopwords.')
  .argument('<LANGUAGE>', 'a name or a code, such as italian or it')
  .action((language: string) => {
    const list = stopwordsFor('builtin', language)
    if (list === null) throw new UsageError(`there is no built-in stopword list for "${language}"`)
    return withOutput(undefined, [], (write) => write(`${list.join('\n')}\n`))
  })
