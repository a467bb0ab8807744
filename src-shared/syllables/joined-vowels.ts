import { flagsOf } from '../italian/division.ts'
import { spell } from '../italian/spelling.ts'
import { stringOf } from '../text/record-table.ts'
import { WordCursor } from '../text/word-cursor.ts'
import type { Figure } from '../verse/scansion.ts'
import { vowelsMeet } from './chain.ts'

/** The synalephas of a line in `rules` mode, where every meeting of vowels is one. */
export function joinedVowels(text: string): Figure[] {
  const cursor = new WordCursor({ aloud: true })
  const figures: Figure[] = []
  let [before, lastLetter] = [0, 0]
  for (cursor.open(text, 0, text.length); cursor.nextLatin();) {
    const spelling = spell(stringOf(cursor.key, 0, cursor.end - cursor.start))
    const { letters, ends } = spelling
    const flags = flagsOf(spelling)
    if (vowelsMeet(before, cursor.gap, flags)) {
      figures.push({ name: 'synalepha', start: lastLetter, end: cursor.start + ends[letters[0] === 'h' ? 1 : 0] })
    }
    before = flags
    lastLetter = cursor.start + (ends.at(-2) ?? 0)
  }
  return figures
}
