import type { Span } from '../text/document.ts'
import { expressionOf, phrasesOf, wordTest, type Query } from './query.ts'
import { searchable } from './searchable.ts'
import { bisect, type IndexedPassage, type WordIndex } from './word-index.ts'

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
  for (const passage of passages) {
    const { tokens, runs } = passage
    for (let run = 1; run < runs.length; run++) {
      const runTo = runs[run]
      for (let at = runs[run - 1]; at < runTo; at++) {
        if (opens[tokens[at]] === 0) continue
        const length = lengthAt(phrases, tokens, at, runTo)
        if (length > 0) add(hits, hitOnWords(passage, at, at + length, { runFrom: runs[run - 1], runTo }))
      }
    }
  }
  return hits
}

function lengthAt(phrases: readonly Uint8Array[][], tokens: Uint32Array, at: number, end: number): number {
  const fits = (masks: Uint8Array[]): boolean =>
    at + masks.length <= end && masks.every((mask, word) => mask[tokens[at + word]] === 1)
  return phrases.find(fits)?.length ?? 0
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
  if (hits.push(hit) > MOST_HITS) throw new Error('The query has over two million matches. Make it narrower.')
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
