import type { IndexedLine } from '../../layers/tokens.ts'
import type { Span } from '../../text/document.ts'
import type { HeadOf } from '../count-by.ts'
import type { Sample } from './sample.ts'
import { expressionOf, needsTags, phrasesOf, taggedTest, wordTest, type Search } from './search-terms.ts'
import { searchable } from './searchable.ts'
import { bisect, type IndexedPassage } from './word-index.ts'
import { Refusal } from '../../language/message.ts'

/** More would not fit in memory, and could not be read. */
export const MOST_HITS = 2_000_000

/** A match, as a stretch of its passage's text. Where it was found without the text, its span and its line are -1. */
export interface Hit extends Span {
  passage: IndexedPassage
  /** The line where it begins, in `passage.printed.lines`. */
  line: number
  /** The words that it touches, `to` excluded. */
  from: number
  to: number
  /** The run of words that it lies in. */
  runFrom: number
  runTo: number
}

/** Adds a passage's matches to `hits`. */
type Finder = (hits: Hit[], passage: IndexedPassage) => void

/** Gives the matches in reading order, in passages that share a list of words. Throws an error that can be shown. */
export function searcher(query: Search, headOf?: HeadOf): (passages: readonly IndexedPassage[]) => Hit[] {
  const find = query.regex ? expressionFinder(query) : termFinder(query, headOf)
  return (passages) => (query.rhyme ? hitsIn(passages, find).filter(endsVerse) : hitsIn(passages, find))
}

/** The places of a word or an n-gram that a table counted: none begins or ends with a stopword. */
export function findCounted({ passages, stopped }: Sample, gram: string): Hit[] {
  const find = phraseFinder([gram.split(' ').map((key) => (word: string) => word === key)], countedWords)
  return hitsIn(passages, find).filter(({ passage, from, to }) =>
    [from, to - 1].every((at) => stopped(passage)[passage.tokens[at]] === 0),
  )
}

function hitsIn(passages: readonly IndexedPassage[], find: Finder): Hit[] {
  const hits: Hit[] = []
  for (const passage of passages) find(hits, passage)
  return hits
}

/** A passage's words, each as its place in a table of the distinct ones. */
type Numbered<Word> = (passage: IndexedPassage) => { table: readonly Word[]; ids: Uint32Array }

const countedWords: Numbered<string> = ({ words, tokens }) => ({ table: words, ids: tokens })

function termFinder(query: Search, headOf?: HeadOf): Finder {
  const phrases = phrasesOf(query.search)
  if (needsTags(query)) {
    const tests = phrases.map((terms) => terms.map((term) => taggedTest(term, query, headOf)))
    return phraseFinder(tests, ({ tags }) => tags!)
  }
  const tests = phrases.map((terms) => terms.map((term) => wordTest(term as string, query.ignoreAccents)))
  return phraseFinder(tests, countedWords)
}

/** By a word's id, whether it passes a test. */
type Mask = boolean[]

/** Each distinct word is tested once, though the list may grow from one passage to the next. */
function phraseFinder<Word>(tests: readonly ((word: Word) => boolean)[][], numbered: Numbered<Word>): Finder {
  const phrases = tests.map((terms) => terms.map((): Mask => []))
  const opens: Mask = []
  return (hits, passage) => {
    const { table, ids } = numbered(passage)
    for (let id = opens.length; id < table.length; id++) {
      tests.forEach((terms, at) => terms.forEach((test, place) => phrases[at][place].push(test(table[id]))))
      opens.push(phrases.some(([first]) => first[id]))
    }
    addPhrases(hits, passage, ids, phrases, opens)
  }
}

/** Where several phrases begin at one word, the first of them is taken. */
function addPhrases(
  hits: Hit[],
  passage: IndexedPassage,
  tokens: Uint32Array,
  phrases: readonly Mask[][],
  opens: Mask,
): void {
  const { runs } = passage
  let run = 1
  for (let from = 0; from < tokens.length; from++) {
    if (!opens[tokens[from]]) continue
    while (runs[run] <= from) run++
    const to = endOfPhrase(phrases, tokens, from, runs[run])
    if (to > from) add(hits, hitOnWords(passage, from, to, { runFrom: runs[run - 1], runTo: runs[run] }))
  }
}

/** `from` if none begins there. */
function endOfPhrase(phrases: readonly Mask[][], tokens: Uint32Array, from: number, limit: number): number {
  for (const masks of phrases) {
    let at = from
    while (at < limit && at - from < masks.length && masks[at - from][tokens[at]]) at++
    if (at - from === masks.length) return at
  }
  return from
}

export function runAround({ runs }: IndexedPassage, word: number): Pick<Hit, 'runFrom' | 'runTo'> {
  const run = bisect(runs.length, (at) => runs[at] <= word)
  return { runFrom: runs[run - 1], runTo: runs[run] }
}

export function hitOnWords(
  passage: IndexedPassage,
  from: number,
  to: number,
  { runFrom, runTo }: Pick<Hit, 'runFrom' | 'runTo'>,
): Hit {
  if (!passage.printed) return { passage, line: -1, from, to, start: -1, end: -1, runFrom, runTo }
  const { lines, starts, ends } = passage.printed
  const line = bisect(lines.length, (at) => lines[at].to <= from)
  return { passage, line, from, to, start: starts[from], end: ends[to - 1], runFrom, runTo }
}

/** It is tried on each verse or paragraph by itself, so `^` and `$` are their ends. */
function expressionFinder(query: Search): Finder {
  const expression = expressionOf(query)
  return (hits, passage) => {
    const { runs } = passage
    const { text, lines, starts, ends } = passage.printed!
    lines.forEach((own, line) => {
      const plain = searchable(text.slice(own.start, own.end), query.ignoreAccents)
      for (const { 0: found, index } of plain.text.matchAll(expression)) {
        if (found === '') continue
        const [start, end] = [index, index + found.length].map((offset) => own.start + plain.printedAt(offset))
        const from = bisect(ends.length, (at) => ends[at] <= start)
        const to = bisect(starts.length, (at) => starts[at] < end)
        const run = bisect(runs.length, (at) => runs[at] <= own.from)
        const [runFrom, runTo] = own.from === own.to ? [from, to] : [runs[run - 1], runs[run]]
        add(hits, { passage, line, from, to, start, end, runFrom, runTo })
      }
    })
  }
}

function add(hits: Hit[], hit: Hit): void {
  if (hits.push(hit) > MOST_HITS) throw new Refusal('tooManyHits')
}

/** Of a verse that speakers share, only the last part ends in the rhyme. */
export function endsInRhyme(lines: readonly IndexedLine[], at: number): boolean {
  const [own, next] = [lines[at], lines.at(at + 1)]
  const goesOn = next?.isVerse && next.number === own.number && next.to > next.from
  return own.isVerse && own.to > own.from && !goesOn
}

function endsVerse({ passage, line, from, to }: Hit): boolean {
  const { lines } = passage.printed!
  for (let at = line; at < lines.length && lines[at].to <= to; at++)
    if (lines[at].to > from && endsInRhyme(lines, at)) return true
  return false
}
