import { message, Refusal } from '../../language/message.ts'
import type { HeadOf } from '../count-by.ts'
import type { Parameter } from '../parameters.ts'
import type { Run } from '../run.ts'
import { builtinStopwords } from './builtin-stopwords.ts'
import { languageKey } from '../../text/languages.ts'
import { straighten } from '../../text/apostrophes.ts'

export interface OwnLists {
  /** The user's, by `languageKey`. One under `*` serves every language. */
  own: Readonly<Record<string, readonly string[]>>
  /** Whether the built-in list serves a language that the user has none for. */
  builtin: boolean
}

export type StopwordLists = 'builtin' | 'none' | OwnLists

export const stopwords: Parameter<StopwordLists> = {
  flag: '--stopwords <LISTS>',
  help: 'builtin, none, a folder of lists named by language (it.json, italian.txt), or one list for all',
  default: 'none',
  resource: 'stopwords',
  accepts(value) {
    const { own, builtin } = (value ?? {}) as Partial<OwnLists>
    if (!own || typeof builtin !== 'boolean') return value === 'builtin' || value === 'none'
    return Object.values(own).every((list) => Array.isArray(list) && list.every((word) => typeof word === 'string'))
  },
}

export function warnOfUnlisted(run: Run, lists: StopwordLists, languages: readonly string[]): void {
  for (const language of new Set(languages)) {
    if (stopwordsFor(lists, language) !== null) continue
    run.warn(
      language === '' || language === 'und' ? message('noStopwordsForUnknown') : message('noStopwords', { language }),
    )
  }
}

/** `language` is a name or a code. Null when it has no list. */
export function stopwordsFor(lists: StopwordLists, language: string): readonly string[] | null {
  if (lists === 'none') return []
  const { own, builtin }: OwnLists = lists === 'builtin' ? { own: {}, builtin: true } : lists
  const key = languageKey(language)
  if (Object.hasOwn(own, key)) return own[key]
  return own['*'] ?? (builtin ? builtinStopwords(key) : null)
}

/**
 * Tests a word's key. Most lists leave the apostrophe out, so `dell` stops `dell'` too, and `l` stops `'l`. An entry also
 * stops its head, whole, since a lemma that had lost only its listed forms would be left with a wrong count.
 */
export function stopwordTest(list: readonly string[], headOf?: HeadOf): (word: string) => boolean {
  const listed = new Set(list.map((entry) => straighten(entry).normalize('NFKC').toLowerCase()))
  if (headOf) for (const entry of [...listed]) listed.add(headOf(entry))
  return (word) => listed.has(word) || (word.includes("'") && listed.has(word.replace(/^'|'$/g, '')))
}

/**
 * A JSON array, or a plain list: an entry a line, or entries between commas, semicolons or tabs, with comments after
 * `#` or `|`. Spaces part entries too, where most would otherwise be phrases. Throws an error that can be shown.
 */
export function parseStopwords(source: string): string[] {
  const text = source
    .trim()
    .replace(/^[ \t]*(?:#|\/\/|```).*/gm, '')
    .trim()
  if (/^[[{]/.test(text)) return parseArray(text)
  const entries = text
    .replace(/[#|].*/g, '')
    .split(/[\r\n,;\t]/)
    .map((entry) =>
      entry
        .trim()
        .replace(/^"(.*)"$/, '$1')
        .trim(),
    )
    .filter((entry) => entry !== '')
  const isSpaced = 2 * entries.filter((entry) => entry.includes(' ')).length > entries.length
  return isSpaced ? entries.flatMap((entry) => entry.split(/\s+/)) : entries
}

function parseArray(text: string): string[] {
  let list: unknown
  try {
    list = JSON.parse(text)
  } catch (error) {
    throw new Refusal(message('notJson', { cause: (error as Error).message }), { cause: error })
  }
  if (Array.isArray(list) && list.every((entry) => typeof entry === 'string')) return list.map((entry) => entry.trim())
  throw new Refusal('notArray')
}
