// What the window needs in order to correct a verse or a poem.
import type { PoemFacts } from '../../../src-shared/contract/reader.ts'
import type { ExplainedVerse } from '../../../src-shared/contract/verse.ts'
import { namesIn, poemAnchorOf, wordedSpan } from '../../../src-shared/verse/anchors.ts'
import { caesuraPlaces } from '../../../src-shared/verse/caesura-places.ts'
import type { ScannedVerse } from '../../../src-shared/verse/poem.ts'
import { rhymeLetter } from '../../../src-shared/verse/rhyme/letters.ts'

const ALPHABET = 26
/** In verses. */
const NEAR = 24

/** `verses` are a section's, and `poem` the number of one of its poems. */
export function poemFacts(verses: readonly ScannedVerse[], poem: number): PoemFacts {
  const own = verses.filter((verse) => verse.poem === poem)
  const { text, form } = own[0]
  const { poem: ruledForm, expected, opensPoem } = wordedSpan(own)[0].ruled ?? {}
  const ruled = [...(ruledForm ? (['form'] as const) : []), ...(expected && opensPoem ? (['expect'] as const) : [])]
  return { anchor: poemAnchorOf(own), incipit: text, form, ruled }
}

/** The alphabet; and in a canto that has run through it, the letters nearby and the next two. */
function lettersFor(verses: readonly ScannedVerse[], { line, poem }: ScannedVerse): string[] {
  const near = verses.filter((verse) => verse.poem === poem && Math.abs(verse.line - line) <= NEAR)
  const used = new Set(near.flatMap(({ rhyme }) => rhyme?.toUpperCase() ?? []))
  const all = Array.from({ length: ALPHABET + verses.length }, (_, index) => rhymeLetter(index))
  const [from, to] = [all.findIndex((letter) => used.has(letter)), all.findLastIndex((letter) => used.has(letter))]
  return all.filter((_, index) => index < ALPHABET || (index >= from && index <= to + 2))
}

export function correctable(
  verses: readonly ScannedVerse[],
  verse: ScannedVerse,
): Pick<ExplainedVerse, 'words' | 'caesuras' | 'letters' | 'poem'> {
  const names = namesIn(verse.text)
  const caesuras = caesuraPlaces(verse).map(({ word, letters, after }) => {
    const { start, end } = verse.words[word - 1]
    return { at: letters + word, after, word: verse.text.slice(start, end) }
  })
  return { words: names.join(' '), caesuras, letters: lettersFor(verses, verse), poem: poemFacts(verses, verse.poem) }
}
