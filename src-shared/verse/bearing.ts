import { nameOf, spell } from '../italian/spelling.ts'
import { isText, type Section } from '../text/document.ts'
import { InternTable } from '../text/intern-table.ts'
import { WordCursor } from '../text/word-cursor.ts'
import type { Correction } from './correction.ts'
import { groupVerses, verseText } from './verse-reader.ts'

/** Tells whether a section holds the verse or the words of any of the corrections. Prose counts, as it may be read as verse. */
export function bearingTest(corrections: readonly Correction[]): (text: string, section: Section) => boolean {
  // By their letters alone, as `Rulings` first looks for them.
  const subjects = new Set(corrections.map(({ scope, words }) => `${scope} ${words.replaceAll(' ', '')}`))
  const hasWords = corrections.some(({ scope }) => scope === 'word')
  const [cursor, table, names] = [new WordCursor({ aloud: true }), new InternTable(), [] as string[]]

  function holds(verse: string): boolean {
    let [letters, last] = ['', '']
    for (cursor.open(verse, 0, verse.length); cursor.nextLatin();) {
      const id = table.intern(cursor.key, cursor.end - cursor.start, cursor.hash)
      const word = (names[id] ??= nameOf(spell(table.keyOf(id))))
      if (hasWords && (subjects.has(`word ${word}`) || subjects.has(`word ${last}${word}`))) return true
      letters += last = word
    }
    return subjects.has(`verse ${letters}`)
  }

  return (text, section) => groupVerses(section, isText).some((parts) => holds(verseText(text, section.lines, parts)))
}
