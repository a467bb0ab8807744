import type { Span } from '../../text/document.ts'
import { expressionOf, phrasesOf, wordTest, type Query } from './query.ts'
import { searchable } from './searchable.ts'
import { bisect, type IndexedPassage, type WordIndex } from './word-index.ts'
import { Refusal } from '../../language/message.ts'

/** More would not fit in memory, and could not be read. */
const MOST_HITS = 2_000_000

/** A match, as a stretch of its passage's text. */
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

/** In reading order. The index must have kept its text. Throws an error that can be shown. */
export function search(index: WordIndex, query: Query): Hit[] {
  const maskOf = (term: string): Uint8Array => maskOver(index.words, wordTest(term, query.ignoreAccents))
  const hits = query.regex
    ? findExpression(index.passages, query)
    : findPhrases(
        index.passages,
        phrasesOf(query.text).map((terms) => terms.map(maskOf)),
      )
  return query.rhyme ? hits.filter(endsVerse) : hits
}

/** The places of a word or an n-gram, given by its keys. */
export function findWords({ words, passages }: WordIndex, keys: readonly string[]): Hit[] {
  return findPhrases(passages, [keys.map((key) => maskOver(words, (word) => word === key))])
}

function maskOver(words: readonly string[], test: (word: string) => boolean): Uint8Array {
  const mask = new Uint8Array(words.length)
  for (let id = 0; id < words.length; id++) if (test(words[id])) mask[id] = 1
  return mask
}

/** Where several phrases begin at one word, the first of them is taken. */
function findPhrases(passages: readonly IndexedPassage[], phrases: readonly Uint8Array[][]): Hit[] {
  const opens = phrases.map(([first]) => first).reduce((a, b) => a.map((bit, id) => bit | b[id]))
  const hits: Hit[] = []
  for (const passage of passages) addPhrases(hits, passage, phrases, opens)
  return hits
}

function addPhrases(hits: Hit[], passage: IndexedPassage, phrases: readonly Uint8Array[][], opens: Uint8Array): void {
  const { tokens, runs } = passage
  const { lines, starts, ends } = passage.printed!
  let run = 1
  let line = 0
  for (let from = 0; from < tokens.length; from++) {
    if (opens[tokens[from]] === 0) continue
    while (runs[run] <= from) run++
    const to = endOfPhrase(phrases, tokens, from, runs[run])
    if (to === from) continue
    while (lines[line].to <= from) line++
    add(hits, {
      passage,
      line,
      from,
      to,
      start: starts[from],
      end: ends[to - 1],
      runFrom: runs[run - 1],
      runTo: runs[run],
    })
  }
}

/** `from` if none begins there. */
function endOfPhrase(phrases: readonly Uint8Array[][], tokens: Uint32Array, from: number, limit: number): number {
  for (const masks of phrases) {
    let at = from
    while (at < limit && at - from < masks.length && masks[at - from][tokens[at]] === 1) at++
    if (at - from === masks.length) return at
  }
  return from
}

export function hitOnWords(
  passage: IndexedPassage,
  from: number,
  to: number,
  { runFrom, runTo }: Pick<Hit, 'runFrom' | 'runTo'>,
): Hit {
  const { lines, starts, ends } = passage.printed!
  const line = bisect(lines.length, (at) => lines[at].to <= from)
  return { passage, line, from, to, start: starts[from], end: ends[to - 1], runFrom, runTo }
}

/** It is tried on each verse or paragraph by itself, so `^` and `$` are their ends. */
function findExpression(passages: readonly IndexedPassage[], query: Query): Hit[] {
  const expression = expressionOf(query)
  const hits: Hit[] = []
  for (const passage of passages) {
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
  return hits
}

function add(hits: Hit[], hit: Hit): void {
  if (hits.push(hit) > MOST_HITS) throw new Refusal('tooManyHits')
}

/** Of a verse that speakers share, only the last part ends in the rhyme. */
function endsVerse({ passage, line, from, to }: Hit): boolean {
  const { lines } = passage.printed!
  for (let at = line; at < lines.length && lines[at].to <= to; at++) {
    const [own, next] = [lines[at], lines.at(at + 1)]
    const goesOn = next?.isVerse && next.number === own.number && next.to > next.from
    if (own.isVerse && own.to > Math.max(from, own.from) && !goesOn) return true
  }
  return false
}
