import { nameOf, spell } from '../italian/spelling.ts'
import { isCounted, type Section } from '../text/document.ts'
import { InternTable } from '../text/intern-table.ts'
import { WordCursor } from '../text/word-cursor.ts'
import type { Correction } from './correction.ts'
import { groupVerses } from './verse-reader.ts'

/** Tells whether a section holds the verse or the words of any of the corrections. Prose counts, as it may be read as verse. */
export function bearingTest(corrections: readonly Correction[]): (text: string, section: Section) => boolean {
  const subjects = new Set(corrections.map(({ scope, words }) => `${scope} ${words}`))
  const lastWords = new Set(corrections.map(({ words }) => words.slice(words.lastIndexOf(' ') + 1)))
  const [cursor, table, names] = [new WordCursor(), new InternTable(), [] as string[]]

  function holds(verse: string): boolean {
    const words: string[] = []
    for (cursor.open(verse, 0, verse.length); cursor.next();) {
      const id = table.intern(cursor.key, cursor.end - cursor.start, cursor.hash)
      const [last, word] = [words.at(-1), (names[id] ??= nameOf(spell(table.keyOf(id))))]
      if (lastWords.has(word) && (subjects.has(`word ${word}`) || subjects.has(`word ${last} ${word}`))) return true
      words.push(word)
    }
    return lastWords.has(words.at(-1) ?? '') && subjects.has(`verse ${words.join(' ')}`)
  }

  return (text, section) =>
    groupVerses(section, isCounted).some((parts) =>
      holds(parts.map((part) => text.slice(section.lines[part].start, section.lines[part].end)).join(' ')),
    )
}
