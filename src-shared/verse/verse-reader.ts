import { joinParts } from '../text/split-verses.ts'
import { spell } from '../italian/spelling.ts'
import type { Line, Section } from '../text/document.ts'
import { InternTable } from '../text/intern-table.ts'
import { WordCursor } from '../text/word-cursor.ts'
import type { Rulings } from './rulings.ts'
import type { Pronouncing } from './variants.ts'
import { meetingOf, type Token, type Verse } from './verse.ts'
import { Word } from './word.ts'

/** More than the vocabulary of any one poet. When it is full the cache starts afresh. */
const CACHED_WORDS = 1 << 15
export const NO_RULINGS: Verse['ictusRulings'] = []

/** The lines of each verse, as indexes into the section's. Speakers may share a verse, and stand between its parts. */
export function groupVerses({ lines }: Section, isVerse: (line: Line) => boolean): number[][] {
  const groups: number[][] = []
  for (let index = 0; index < lines.length; index++) {
    if (!isVerse(lines[index])) continue
    if (lines[index].continuesVerse && groups.length > 0) groups[groups.length - 1].push(index)
    else groups.push([index])
  }
  return groups
}

/** The whole verse, with any parts that stand in other sections. */
export function verseText(text: string, lines: readonly Line[], parts: readonly number[]): string {
  const [first, last] = [lines[parts[0]], lines[parts[parts.length - 1]]]
  let whole = text.slice(first.start, first.end)
  for (let at = 1; at < parts.length; at++)
    whole = joinParts(whole, text.slice(lines[parts[at]].start, lines[parts[at]].end))
  if (first.before !== undefined) whole = `${first.before} ${whole}`
  return last.after === undefined ? whole : `${whole} ${last.after}`
}

/** Where the first of a verse's lines in a section begins, in `verseText`. */
export function offsetInVerse({ before }: Line): number {
  return before === undefined ? 0 : before.length + 1
}

export function opensStanza(first: Line): boolean {
  return first.opensBlock || first.before !== undefined
}

/** Turns a line into plain objects, each distinct word being analysed once. */
export class VerseReader {
  readonly #pronouncing: Pronouncing
  readonly #rulings: Rulings
  readonly #cursor = new WordCursor({ aloud: true })
  readonly #table = new InternTable()
  #words: Word[] = []

  constructor(pronouncing: Pronouncing, rulings: Rulings) {
    this.#pronouncing = pronouncing
    this.#rulings = rulings
  }

  read(text: string): Verse {
    const cursor = this.#cursor
    const tokens: Token[] = []
    let before: Word | null = null
    for (cursor.open(text, 0, text.length); cursor.nextLatin();) {
      const word = this.#wordAtCursor()
      const meeting = before === null ? null : meetingOf(before, cursor.gap, word, this.#pronouncing.vowels)
      tokens.push({ word, start: cursor.start, gap: cursor.gap, meeting })
      before = word
    }
    const verse: Verse = { text, tokens, ictusRulings: NO_RULINGS, corrected: false, ruled: undefined }
    if (!this.#rulings.isEmpty)
      this.#rulings.apply(verse, (word, ruled) => new Word(word.spelling, this.#pronouncing, ruled))
    return verse
  }

  #wordAtCursor(): Word {
    const cursor = this.#cursor
    if (this.#words.length >= CACHED_WORDS) {
      this.#table.clear()
      this.#words = []
    }
    const id = this.#table.intern(cursor.key, cursor.end - cursor.start, cursor.hash)
    if (id === this.#words.length) this.#words.push(new Word(spell(this.#table.keyOf(id)), this.#pronouncing))
    return this.#words[id]
  }
}
