// A corpus as numbered words. The command line and the window both build one, and every table is a function of it.
import { isCounted, type Line, type Span } from '../../text/document.ts'
import { WordCursor } from '../../text/word-cursor.ts'
import { Vocabulary } from './vocabulary.ts'

/** Where a passage comes from. */
export interface Origin {
  /** Tells one document from another, which their names may not. */
  documentKey: string
  /** The document's name, as it is cited. */
  document: string
  title: string | null
  /** It is the rest of the section before it, which was cut for reading. */
  continues: boolean
  /** Its number in the library. */
  sectionId?: number
  language: string
  author: string | null
  label: string | null
}

/** A verse or a paragraph, or a part of one. */
export interface IndexedLine extends Span {
  isVerse: boolean
  /** Among the passage's verses, or among its paragraphs, from 1. */
  number: number
  /** Its words, `to` excluded. */
  from: number
  to: number
}

/** What it takes to search a passage and to quote from it. */
export interface Printed {
  text: string
  lines: IndexedLine[]
  starts: Uint32Array
  ends: Uint32Array
}

/** A section, or as much of one as was read at a time. */
export interface IndexedPassage extends Origin {
  /** Each word, as its place in `WordIndex.words`. */
  tokens: Uint32Array
  /** Where each run of words begins, and last where they end. No phrase goes past a paragraph or a speech. */
  runs: number[]
  verses: number
  paragraphs: number
  printed: Printed | null
}

export interface WordIndex {
  words: string[]
  passages: IndexedPassage[]
}

export class IndexBuilder {
  readonly #vocabulary = new Vocabulary()
  readonly #keepsText: boolean
  readonly index: WordIndex = { words: this.#vocabulary.words, passages: [] }

  constructor({ keepsText }: { keepsText: boolean }) {
    this.#keepsText = keepsText
  }

  add(origin: Origin, text: string, lines: readonly Line[]): void {
    // Words are parted by at least a character, but for the one that begins a line.
    const most = lines.reduce((sum, { start, end }) => sum + ((end - start) >> 1) + 1, 0)
    const [tokens, starts, ends] = [0, 1, 2].map(() => new Uint32Array(most))
    const cursor = new WordCursor()
    cursor.open(text, 0, 0)
    const indexed: IndexedLine[] = []
    const runs: number[] = []
    let [count, verses, paragraphs, isBroken] = [0, 0, 0, true]
    for (const line of lines) {
      if (line.kind === 'heading' || line.kind === 'speaker') isBroken = true
      if (!isCounted(line)) continue
      const isVerse = line.kind === 'verse'
      const goesOn = !isBroken && indexed.at(-1)!.isVerse === isVerse && (isVerse || !line.opensBlock)
      if (!goesOn) runs.push(count)
      if (isVerse && (!line.continuesVerse || verses === 0)) verses++
      if (!isVerse && !goesOn) paragraphs++
      const from = count
      for (cursor.moveTo(line.start, line.end); cursor.next(); count++) {
        tokens[count] = this.#vocabulary.idAt(cursor)
        starts[count] = cursor.printedStart
        ends[count] = cursor.end
      }
      const number = isVerse ? verses : paragraphs
      indexed.push({ start: line.start, end: line.end, isVerse, number, from, to: count })
      isBroken = false
    }
    runs.push(count)
    const printed = this.#keepsText
      ? { text, lines: indexed, starts: starts.slice(0, count), ends: ends.slice(0, count) }
      : null
    this.index.passages.push({ ...origin, tokens: tokens.slice(0, count), runs, verses, paragraphs, printed })
  }
}

/** Numbers the words of several indexes as one. Their passages are changed in place. */
export function joinIndexes(indexes: readonly WordIndex[]): WordIndex {
  const vocabulary = new Vocabulary()
  for (const { words, passages } of indexes) {
    const ids = Uint32Array.from(words, (word) => vocabulary.idOf(word))
    for (const { tokens } of passages) for (let at = 0; at < tokens.length; at++) tokens[at] = ids[tokens[at]]
  }
  const passages = indexes.flatMap((index) => index.passages)
  passages.forEach((passage, at) => {
    const before = passages[at - 1]
    if (before?.documentKey !== passage.documentKey) return
    // A file has one language, however many parts it is read in.
    passage.language = before.language
    if (passage.continues) passage.title = before.title
  })
  return { words: vocabulary.words, passages }
}

/** How many of the places from 0 to `length` pass a test that the first ones pass and the others fail. */
export function bisect(length: number, isBefore: (place: number) => boolean): number {
  let [low, high] = [0, length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isBefore(middle)) low = middle + 1
    else high = middle
  }
  return low
}
