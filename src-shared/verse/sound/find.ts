import { asWritten, type Analysis } from '../../italian/words/analysis.ts'
import type { Span } from '../../text/document.ts'
import type { ScannedVerse } from '../poem.ts'
import type { SoundFigure, WordedVerse } from './figure.ts'
import { likenessesIn } from './likenesses.ts'
import { repetitionsIn } from './repetitions.ts'

/** `tagged` gives a verse's words as the tagger has them, with spans in the verse's text. */
export function wordedVerses(
  verses: readonly ScannedVerse[],
  tagged: (verse: ScannedVerse) => readonly (Analysis & Span)[],
): WordedVerse[] {
  return verses.map((verse, at) => {
    const analyses = tagged(verse)
    const words = verse.words.map((word) => {
      const found = analyses.find(({ start, end }) => start < word.end && end > word.start)
      const { normal, lemma, pos, inflection } = found ?? asWritten(word.letters)
      return { ...word, verse: at, normal, lemma, pos, inflection }
    })
    return { ...verse, words }
  })
}

/** A poem's figures of sound and repetition, in the order of their first verses. */
export function soundFiguresIn(verses: readonly WordedVerse[]): SoundFigure[] {
  return [...likenessesIn(verses), ...repetitionsIn(verses)].sort(
    (a, b) => a.members[0][0].verse - b.members[0][0].verse,
  )
}
