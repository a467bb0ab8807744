// What the user looks for, and how it is read. Case and the shape of an apostrophe never matter.
import { message, WrongUse } from '../../language/message.ts'
import type { TaggedPart, TaggedWord } from '../../layers/tags.ts'
import { straighten } from '../../text/apostrophes.ts'
import { withoutAccents, wordsOf } from '../../text/word-key.ts'
import { countBy, headKey, type HeadOf } from '../count-by.ts'
import { text, toggle, type Values } from '../parameters.ts'
import { checkNoConditionIn, conditionsOf, DESCRIBED_WORD, type WordCondition } from './word-conditions.ts'

export const SEARCH = {
  search: text({
    flag: '<QUERY>',
    help:
      'a word or a phrase, with * for any letters, ? for one, and | between alternatives; ' +
      '[lemma=dolce], [pos=noun], [normal=cuore] and [written=core] each stand for a word',
    default: '',
    example: 'selv*',
  }),
  regex: toggle({ flag: '--regex', help: 'QUERY is a regular expression, tried on each verse or paragraph' }),
  ignoreAccents: toggle({ flag: '--ignore-accents', help: 'let perche find perché and perchè' }),
  rhyme: toggle({ flag: '--rhyme', help: 'only matches at the end of a verse' }),
  countBy,
}

export type Search = Values<typeof SEARCH>

/** Without a query's other values, which would tell two equal searches apart in the cache. */
export function searchIn({ search, regex, ignoreAccents, rhyme, countBy }: Search): Search {
  return { search, regex, ignoreAccents, rhyme, countBy }
}

// Letters that no query holds stand in for the wildcards while it is cut into words.
const [ANY_LETTERS, ONE_LETTER] = ['\u01c2', '\u01c1']

/** A word of a query: its key, which may hold wildcards, or what it must meet. */
export type Term = string | WordCondition[]

const withWildcards = (text: string): string => text.replace(/\*+/g, ANY_LETTERS).replaceAll('?', ONE_LETTER)

/** The alternatives, each a list of words, the longest first. Throws an error that can be shown. */
export function phrasesOf(text: string): Term[][] {
  const phrases: Term[][] = [[]]
  for (const [at, part] of straighten(text).split(DESCRIBED_WORD).entries()) {
    if (at % 2 === 1) phrases.at(-1)!.push(conditionsOf(part))
    else {
      checkNoConditionIn(part)
      const [first, ...others] = withWildcards(part).split('|').map(spelledWords)
      phrases.at(-1)!.push(...first)
      phrases.push(...others)
    }
  }
  const worded = phrases.filter((terms) => terms.length > 0)
  if (worded.length > 0) return worded.sort((a, b) => b.length - a.length)
  throw new WrongUse('wordlessQuery')
}

function spelledWords(phrase: string): string[] {
  const words = wordsOf(phrase)
  // Nothing can tell what ’n* begins, so its apostrophe would pass for a quotation mark.
  if (/^\s*'\p{L}*[\u01c1\u01c2]/u.test(phrase) && !words[0].startsWith("'")) words[0] = `'${words[0]}`
  return words
}

/** Whether the texts must be tagged to answer it. */
export function needsTags({ search, regex, countBy }: Search): boolean {
  return countBy !== 'written' || (!regex && DESCRIBED_WORD.test(search))
}

/** A word that is spelt out finds itself as written, and every word that is counted as it is. */
export function taggedTest(term: Term, query: Search, headOf?: HeadOf): (word: TaggedWord) => boolean {
  const { countBy, ignoreAccents } = query
  if (typeof term !== 'string') return describedTest(term, ignoreAccents)
  const isSpelt = wordTest(term, ignoreAccents)
  if (countBy === 'written') return ({ word }) => isSpelt(word)
  const own = /[\u01c1\u01c2]/.test(term) ? undefined : headOf?.(term)
  return (tagged) => {
    const head = headKey(tagged[countBy])
    return head === own || isSpelt(head) || isSpelt(tagged.word)
  }
}

/** Any key of `wordPostings` that passes the term's test holds one of these. */
export function piecesOf(term: Term, { ignoreAccents }: Search, headOf?: HeadOf): string[] {
  function pieceOf(spelt: string): string {
    const pieces = (ignoreAccents ? withoutAccents(spelt) : `\t${spelt}\t`).split(/[^\t\p{L}']|[\u01c1\u01c2]/u)
    return pieces.reduce((longest, piece) => (piece.length > longest.length ? piece : longest))
  }
  if (typeof term === 'string')
    return [pieceOf(term), ...(headOf && !/[\u01c1\u01c2]/.test(term) ? [`\t${headOf(term)}\t`] : [])]
  const asked = term.filter(({ not }) => !not)
  const spelt = asked.find(({ field }) => field !== 'pos')
  if (spelt) return spelt.values.map((value) => pieceOf(withWildcards(headKey(value))))
  return asked.at(0)?.values.map((tag) => `\t${tag}\t`) ?? ['']
}

/** Of a word that holds several, such as `del`, one part must meet all the conditions. */
function describedTest(conditions: readonly WordCondition[], ignoreAccents: boolean): (word: TaggedWord) => boolean {
  const tests = conditions.map(({ field, values, not }): ((word: TaggedWord, part: TaggedPart) => boolean) => {
    if (field === 'pos') return (_, { pos }) => values.includes(pos) !== not
    const spellings = values.map((value) => wordTest(withWildcards(headKey(value)), ignoreAccents))
    return ({ word, normal }, { lemma }) => {
      const key = headKey(field === 'lemma' ? lemma : field === 'normal' ? normal : word)
      return spellings.some((isSpelt) => isSpelt(key)) !== not
    }
  })
  return (word) => [word, ...word.parts.slice(1)].some((part) => tests.every((test) => test(word, part)))
}

/** Tests a word's key. An accent may have been typed as an apostrophe, so `ignoreAccents` lets that pass too. */
export function wordTest(term: string, ignoreAccents: boolean): (word: string) => boolean {
  if (!ignoreAccents && !/[\u01c1\u01c2]/.test(term)) return (word) => word === term
  const letters = (ignoreAccents ? withoutAccents(term) : term)
    .replace(/[^\p{L}\p{M}\p{N}'_-]/gu, '')
    .replaceAll(ANY_LETTERS, '.*')
    .replaceAll(ONE_LETTER, '\\p{L}\\p{M}*')
  if (!ignoreAccents) return RegExp.prototype.test.bind(new RegExp(`^${letters}$`, 'u'))
  const pattern = new RegExp(`^'?${letters}'?$`, 'u')
  return (word) => pattern.test(/[^a-z']/.test(word) ? withoutAccents(word) : word)
}

const WORD = '\\p{L}\\p{M}\\p{N}_'

/** JavaScript's own know only a to z, and so find a word's end in the middle of `città`. */
const ESCAPES: Readonly<Record<string, string>> = {
  '\\w': `[${WORD}]`,
  '\\W': `[^${WORD}]`,
  '\\b': `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`,
  '\\B': `(?:(?<=[${WORD}])(?=[${WORD}])|(?<![${WORD}])(?![${WORD}]))`,
}
const ESCAPES_IN_CLASS: Readonly<Record<string, string>> = { '\\w': WORD, '\\W': '\\p{P}\\p{S}\\p{Z}', '\\-': '\\-' }

/** For text that has been through `searchable`. Throws an error that can be shown. */
export function expressionOf({ search, ignoreAccents }: Search): RegExp {
  let source = straighten(search).normalize()
  // The ends of a range stay, since [à-ù] is not [a-u].
  if (ignoreAccents) source = source.replace(/\[(?:\\.|[^\]\\])*\]|[^[]+/gs, unaccented)
  const escape = (table: Readonly<Record<string, string>>, found: string): string =>
    table[found] ?? (/\\[^\w^$\\.*+?()[\]{}|/]/.test(found) ? found.slice(1) : found)
  source = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, (found) =>
    found[0] === '[' ? found.replace(/\\./gs, (inner) => escape(ESCAPES_IN_CLASS, inner)) : escape(ESCAPES, found),
  )
  try {
    return new RegExp(source, 'giu')
  } catch (error) {
    const fault = (error as Error).message.split(': ').at(-1)!.toLowerCase()
    throw new WrongUse(message('invalidExpression', { fault }), { cause: error })
  }
}

function unaccented(part: string): string {
  if (!part.startsWith('[')) return withoutAccents(part)
  return part.replace(/.-.|./gsu, (item) => ([...item].length > 1 ? item : withoutAccents(item)))
}

/** Throws an error that can be shown, unless the query can be run. */
export function checkSearch(query: Search): void {
  if (query.regex && query.search !== '') expressionOf(query)
  else phrasesOf(query.search)
}
