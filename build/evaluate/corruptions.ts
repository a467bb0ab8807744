// Spoils one verse in twenty of the Inferno, and counts how many the scanner notices.
import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import type { Scansion } from '../../src-shared/verse/scansion.ts'
import { asPoem } from '../gold.ts'
import { readCantica } from '../poems.ts'
import { seeded } from '../random.ts'
import { atLeast, percent, reported, under, type Figure } from './figure.ts'
import { scanList } from './labelled.ts'

const ONE_IN = 20
const SEEDS = [1, 2, 3, 4]
const INSERTED = 'e a che di la il non si in per ma più'.split(' ')

/** Null when the verse has no word to suit. */
type Spoil = (words: string[], pick: <Item>(items: readonly Item[]) => Item) => string[] | null

export function corruptionFigures(): Figure[] {
  const syllabifier = new Syllabifier()
  const { text, sections } = readCantica('inferno')
  const cantos = sections.map(({ lines }) =>
    lines.filter(({ kind }) => kind === 'verse').map(({ start, end }) => text.slice(start, end)),
  )
  const syllablesIn = (word: string): number => syllabifier.syllableEnds(asPoem([word]), 'word').length
  const dropping =
    (suits: (syllables: number) => boolean): Spoil =>
    (words, pick) => {
      const places = [...words.keys()].filter((place) => suits(syllablesIn(words[place])))
      return places.length === 0 ? null : words.toSpliced(pick(places), 1)
    }
  const inserting: Spoil = (words, pick) => words.toSpliced(pick([...words.keys()]), 0, pick(INSERTED))

  function trial(spoil: Spoil): { spoiled: Scansion[]; untouched: Scansion[] } {
    const [spoiled, untouched]: Scansion[][] = [[], []]
    for (const random of SEEDS.map(seeded)) {
      const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)]
      for (const canto of cantos) {
        const verses = canto.map(
          (verse) => (random() < 1 / ONE_IN ? spoil(verse.split(' '), pick)?.join(' ') : null) ?? verse,
        )
        scanList(verses, syllabifier).forEach((verse, index) =>
          (verses[index] === canto[index] ? untouched : spoiled).push(verse),
        )
      }
    }
    return { spoiled, untouched }
  }
  const flagged = (verses: Scansion[]): number =>
    percent(verses.filter(({ irregular }) => irregular).length, verses.length)
  const listed = (verses: Scansion[]): number =>
    percent(verses.filter(({ irregular, doubtful }) => irregular || doubtful).length, verses.length)
  const long = trial(dropping((syllables) => syllables > 1))
  return [
    atLeast('A longer word dropped, flagged', flagged(long.spoiled), 85),
    under('Untouched verses, flagged', flagged(long.untouched), 1),
    reported('Untouched verses, flagged or doubtful', listed(long.untouched)),
    atLeast(
      'A monosyllable dropped, flagged or doubtful',
      listed(trial(dropping((syllables) => syllables === 1)).spoiled),
      50,
    ),
    atLeast('A monosyllable inserted, flagged or doubtful', listed(trial(inserting).spoiled), 50),
  ]
}
