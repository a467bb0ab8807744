// What the window needs in order to correct a verse or a poem.
import type { PoemFacts } from '../../../src-shared/contract/reader.ts'
import type { ExplainedVerse } from '../../../src-shared/contract/verse.ts'
import { namesIn, wordsOf } from '../../../src-shared/verse/anchors.ts'
import { caesuraPlaces } from '../../../src-shared/verse/caesura-places.ts'
import type { ScannedVerse } from '../../../src-shared/verse/poem.ts'

/** `verses` are a section's, and `poem` the number of one of its poems. */
export function poemFacts(verses: readonly ScannedVerse[], poem: number): PoemFacts {
  const own = verses.filter((verse) => verse.poem === poem)
  const { line, text, form } = own[0]
  // A row of dots may stand for a lost verse, and has no word to hold on to.
  const worded = own.slice(
    Math.max(
      0,
      own.findIndex(({ words }) => words.length > 0),
    ),
    own.findLastIndex(({ words }) => words.length > 0) + 1 || undefined,
  )
  const [words, last] = [wordsOf(worded[0].text), wordsOf(worded[worded.length - 1].text)]
  return { anchor: { scope: 'poem', words, last, verses: worded.length }, first: line, incipit: text, form }
}

export function correctable(
  verses: readonly ScannedVerse[],
  verse: ScannedVerse,
): Pick<ExplainedVerse, 'words' | 'caesuras' | 'poem'> {
  const names = namesIn(verse.text)
  const caesuras = caesuraPlaces(verse).map(({ word, letters, after }) => {
    const { start, end } = verse.words[word - 1]
    return { at: letters + word, after, word: verse.text.slice(start, end) }
  })
  return { words: names.join(' '), caesuras, poem: poemFacts(verses, verse.poem) }
}
