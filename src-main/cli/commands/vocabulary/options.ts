// The flags that the vocabulary's commands share.
import { InvalidArgumentError, Option } from 'commander'
import { GROUPINGS, type Grouping } from '../../../../src-shared/analyses/vocabulary/groups.ts'
import { checkQuery, type Query } from '../../../../src-shared/analyses/vocabulary/query.ts'
import { BUILTIN_STOPWORDS, type StopwordLists } from '../../../../src-shared/analyses/vocabulary/stopwords.ts'
import { readStopwordLists } from '../../../corpus/stopword-lists.ts'
import { UsageError } from '../../exit.ts'
import type { CommonFlags } from '../../flags.ts'
import { wholeNumber } from '../../whole-number.ts'

export function stopwordsOption(byDefault: 'builtin' | 'none'): Option {
  const meaning = 'builtin, none, a folder of lists named by language (it.json, italian.txt), or one list for all'
  return new Option('--stopwords <LISTS>', meaning).default(byDefault)
}

/** `lists` is null for none. `files` must not be written over. */
export async function stopwordsNamed(choice: string): Promise<{ lists: StopwordLists | null; files: string[] }> {
  if (choice === '') throw new UsageError('--stopwords is empty')
  if (choice === 'none' || choice === 'builtin')
    return { lists: choice === 'none' ? null : BUILTIN_STOPWORDS, files: [] }
  const { files, ...lists } = await readStopwordLists(choice)
  return { lists, files }
}

export function noListFor(language: string): string {
  const which = language === '' || language === 'und' ? 'a text of unknown language (see --language)' : `"${language}"`
  return `there is no stopword list for ${which}, so all of its words are counted`
}

export function minCountOption(byDefault: number): Option {
  return new Option('--min-count <N>', 'leave out what occurs less often').default(byDefault).argParser(wholeNumber(1))
}

export function byOption(byDefault: Grouping): Option {
  return new Option('--by <UNIT>', `${GROUPINGS.join(', ')} (or canto)`).default(byDefault).argParser((name) => {
    const by = GROUPINGS.find((grouping) => grouping === (name === 'canto' ? 'section' : name))
    if (by === undefined) throw new InvalidArgumentError(`Allowed choices are ${GROUPINGS.join(', ')}, canto.`)
    return by
  })
}

export type OwnLabel = readonly [label: string, path: string]

export function labelOption(): Option {
  return new Option('--label <NAME=PATH>', 'your own label for a file or a folder; repeat it for others').argParser(
    (text, earlier: OwnLabel[] | undefined): OwnLabel[] => {
      const [, label, path] = /^([^=]+)=(.+)$/s.exec(text) ?? []
      if (path === undefined) throw new InvalidArgumentError('Give a label and a path, such as epic=furioso.xml.')
      return [...(earlier ?? []), [label, path]]
    },
  )
}

export interface QueryFlags extends CommonFlags {
  regex?: boolean
  ignoreAccents?: boolean
  rhyme?: boolean
}

export const QUERY_HELP = 'a word or a phrase, with * for any letters, ? for one, and | between alternatives'

export function queryOptions(): Option[] {
  return [
    new Option('--regex', 'QUERY is a regular expression, tried on each verse or paragraph'),
    new Option('--ignore-accents', 'let perche find perché and perchè'),
    new Option('--rhyme', 'only matches at the end of a verse'),
  ]
}

export function queryOf(text: string, { regex = false, ignoreAccents = false, rhyme = false }: QueryFlags): Query {
  const query = { text, regex, ignoreAccents, rhyme }
  try {
    checkQuery(query)
  } catch (error) {
    throw new UsageError((error as Error).message)
  }
  return query
}

/** An expression may run for ever. In a worker it leaves this thread free to hear Ctrl-C and to clear up. */
export function interruptible<Flags extends QueryFlags>(flags: Flags): Flags {
  return flags.regex ? { ...flags, engine: flags.engine ?? 'parallel' } : flags
}
