// A match in its context, and the order of a concordance's lines.
import { refOfLine, type IndexedLine, type Printed } from '../../layers/tokens.ts'
import { citedAt, type Cited } from '../../text/citing.ts'
import type { Span } from '../../text/document.ts'
import type { Citation, Passage } from '../citation.ts'
import type { Hit } from './search.ts'
import { WORD_BREAK } from './searchable.ts'
import { bisect } from './word-index.ts'

export const ORDERS = ['text', 'left', 'match', 'right'] as const
export type Order = (typeof ORDERS)[number]

export const DEFAULT_CONTEXT = 8
/** On either side, where a cited match is not within one verse. */
const CITED_WORDS = 7
/** Lines that agree for this many words stay in reading order. */
const SORTED_WORDS = 5

export interface Kwic {
  left: string
  match: string
  right: string
}

export interface ConcordanceLine extends Kwic, Cited {
  document: string
  section: string | null
  /** The verse's number within its section, or the paragraph's. */
  line: number
  kind: 'verse' | 'prose'
  passage: Passage
}

export function lineOf(hit: Hit, context: number): ConcordanceLine {
  const { unit, printed } = hit.passage
  const { number, isVerse } = printed!.lines[hit.line]
  return {
    document: unit.work.document,
    ...citedAt(unit.work, refOfLine(unit.path, printed!, hit.line)),
    section: unit.title,
    line: number,
    kind: isVerse ? 'verse' : 'prose',
    passage: { sectionId: unit.id, start: hit.start, end: hit.end },
    ...inContext(hit, context),
  }
}

/** A verse is cited whole. With a `span`, at least so many words are quoted on either side, even beyond the verse. */
export function citeHit(hit: Hit, span: number | null): Citation {
  const { text, lines } = hit.passage.printed!
  const [{ start, end }, words] = [lines[hit.line], span ?? CITED_WORDS]
  const { document, line, kind, left, match, right, ...cited } = lineOf(hit, words)
  const place = { ...cited, verse: kind === 'verse' ? line : null }
  if (span === null && kind === 'verse' && hit.end <= end) {
    return { ...place, text: text.slice(start, end), matches: [{ start: hit.start - start, end: hit.end - start }] }
  }
  const gap = (offset: number): string => (/\s/.test(text[offset] ?? '') ? ' ' : '')
  const before = (hit.from - words > hit.runFrom ? '…' : '') + left + (left && gap(hit.start - 1))
  const after = (right && gap(hit.end)) + right + (hit.to + words < hit.runTo ? '…' : '')
  return {
    ...place,
    text: before + match + after,
    matches: [{ start: before.length, end: before.length + match.length }],
  }
}

/** So many words on either side, within the paragraph or the speech. A stroke marks the end of a verse. */
export function inContext(hit: Hit, words: number): Kwic {
  const printed = hit.passage.printed!
  const { lines, starts, ends } = printed
  const [from, to] = [Math.max(hit.runFrom, hit.from - words), Math.min(hit.runTo, hit.to + words)]
  const holding = (word: number): IndexedLine => lines[bisect(lines.length, (at) => lines[at].to <= word)]
  let { start, end } = from < to ? hit : lines[hit.line]
  if (from < to) {
    // A line that is reached to its first or last word is quoted with the punctuation beyond it.
    start = Math.min(start, holding(from).from === from ? holding(from).start : starts[from])
    end = Math.max(end, holding(to - 1).to === to ? holding(to - 1).end : ends[to - 1])
  }
  return {
    left: quote(printed, { start, end: hit.start }),
    match: quote(printed, hit),
    right: quote(printed, { start: hit.end, end }),
  }
}

/** Without what lies between the lines: verse numbers, notes, page numbers. */
function quote({ text, lines }: Printed, { start, end }: Span): string {
  let quoted = ''
  const first = bisect(lines.length, (at) => lines[at].end < start)
  for (let at = first; at < lines.length && lines[at].start <= end; at++) {
    if (at > first) quoted += lines[at].isVerse && lines[at].number !== lines[at - 1].number ? ' / ' : ' '
    quoted += text.slice(Math.max(start, lines[at].start), Math.min(end, lines[at].end))
  }
  return quoted.replace(WORD_BREAK, '').replace(/\s+/g, ' ').trim()
}

/** The words that place a line, as they are written: outwards from the match, or from its own first word. */
export function sortingWords(hit: Hit, order: Order): string[] {
  const { passage, from, to, runFrom, runTo } = hit
  const [{ tags }, key] = [passage, [] as string[]]
  const step = order === 'left' ? -1 : 1
  let at = order === 'left' ? from - 1 : order === 'match' ? from : to
  for (; at >= runFrom && at < runTo && key.length < SORTED_WORDS; at += step)
    key.push(tags ? tags.table[tags.ids[at]].word : passage.words[passage.tokens[at]])
  return key
}

/** Alphabetically, word by word. Each distinct word is collated once, and equal items keep their order. */
export function sortByWords<Item>(items: readonly Item[], wordsOf: (item: Item) => readonly string[]): Item[] {
  const ids = new Map<string, number>()
  const keys = new Uint32Array(items.length * SORTED_WORDS)
  items.forEach((item, at) => {
    wordsOf(item).forEach((word, place) => {
      if (!ids.has(word)) ids.set(word, ids.size + 1)
      keys[at * SORTED_WORDS + place] = ids.get(word)!
    })
  })
  // Italian has no rules of its own, so this is Unicode's order for every alphabet, whatever the machine's locale.
  const { compare } = new Intl.Collator('it')
  const ranks = new Uint32Array(ids.size + 1)
  const spelt = [...ids].map(([word, id]) => ({ word, id, letters: word.replace(/^'/, '') }))
  spelt.sort((a, b) => compare(a.letters, b.letters) || compare(a.word, b.word))
  spelt.forEach(({ id }, rank) => (ranks[id] = rank + 1))
  const difference = (a: number, b: number): number => {
    for (let place = 0; place < SORTED_WORDS; place++) {
      const order = ranks[keys[a * SORTED_WORDS + place]] - ranks[keys[b * SORTED_WORDS + place]]
      if (order !== 0) return order
    }
    return 0
  }
  return [...items.keys()].sort(difference).map((at) => items[at])
}
