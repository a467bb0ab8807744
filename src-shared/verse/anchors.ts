// How corrections hold on to a text: by the names of its words, which are the same however they are typed.
import { nameOf, spell } from '../italian/spelling.ts'
import { isText, type Section, type Span } from '../text/document.ts'
import { InternTable } from '../text/intern-table.ts'
import { WordCursor } from '../text/word-cursor.ts'
import { wordKey } from '../text/word-key.ts'
import type { PoemAnchor } from './correction.ts'
import type { Scansion } from './scansion.ts'

/** When it is full the cache of names starts afresh. */
const CACHED_NAMES = 1 << 16

const [spoken, written] = [new WordCursor({ aloud: true }), new WordCursor()]
const [table, names] = [new InternTable(), [] as string[]]

function nameAt(cursor: WordCursor): string {
  if (names.length >= CACHED_NAMES) {
    table.clear()
    names.length = 0
  }
  const id = table.intern(cursor.key, cursor.end - cursor.start, cursor.hash)
  return (names[id] ??= nameOf(spell(table.keyOf(id))))
}

/** One for each of the words that the scanner reads in the verse. */
export function namesIn(verse: string): string[] {
  const found: string[] = []
  for (spoken.open(verse, 0, verse.length); spoken.nextLatin();) found.push(nameAt(spoken))
  return found
}

/** The `words` of a correction to this verse, or to this word. */
export function wordsOf(text: string): string {
  return namesIn(text).join(' ')
}

/** Editions part words differently (`chella`, `che lla`), so a correction is looked for by its letters alone. */
export function lettersOf(words: string): string {
  return words.replaceAll(' ', '')
}

/** A row of dots may stand for a lost verse, and has no word to hold on to. */
export function wordedSpan<Verse extends Pick<Scansion, 'words'>>(verses: readonly Verse[]): Verse[] {
  const hasWords = ({ words }: Verse): boolean => words.length > 0
  return verses.slice(Math.max(0, verses.findIndex(hasWords)), verses.findLastIndex(hasWords) + 1 || undefined)
}

export function poemAnchorOf(verses: readonly Pick<Scansion, 'text' | 'words'>[]): PoemAnchor {
  const worded = wordedSpan(verses)
  return { scope: 'poem', words: wordsOf(worded[0].text), last: wordsOf(worded.at(-1)!.text), verses: worded.length }
}

/** A word as the tokeniser finds it. Its span is in the unit's text, and leaves out an apostrophe before it. */
export interface NamedWord extends Span {
  name: string
  /** As it is counted, with its apostrophes. */
  key: string
}

/** The words of each verse, and of each sentence of prose. */
export function* passagesOf(text: string, section: Section): Generator<NamedWord[]> {
  const { lines } = section
  let passage: NamedWord[] = []
  let [wasVerse, lastEnd] = [false, 0]
  for (const line of lines) {
    if (!isText(line)) continue
    const isVerse = line.kind === 'verse'
    const goesOn = isVerse === wasVerse && (isVerse ? line.continuesVerse : !line.opensBlock)
    const words: NamedWord[] = []
    for (written.open(text, line.start, line.end); written.nextLatin();) {
      words.push({ name: nameAt(written), key: wordKey(written), start: written.start, end: written.end })
    }
    for (const [index, word] of words.entries()) {
      const opens = (index === 0 && !goesOn) || (!isVerse && /[.!?]/.test(text.slice(lastEnd, word.start)))
      if (opens && passage.length > 0) yield passage
      if (opens) passage = []
      passage.push(word)
      lastEnd = word.end
    }
    wasVerse = isVerse
  }
  if (passage.length > 0) yield passage
}
