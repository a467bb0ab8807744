// How many figures of sound and repetition are listed in poems, and in the same poems with their words shuffled.
import { seededRandom } from '../../src-shared/analyses/clustering/random.ts'
import { sheets } from '../../src-shared/analyses/sheet/layer.ts'
import { poemsIn } from '../../src-shared/analyses/sheet/poem.ts'
import type { Layer } from '../../src-shared/layers/layer.ts'
import { SOUND_FIGURES, type WordedVerse } from '../../src-shared/verse/sound/figure.ts'
import { soundFiguresIn } from '../../src-shared/verse/sound/find.ts'
import { runOn } from '../file-run.ts'
import { shuffled } from '../random.ts'
import { sharedData } from '../shared-data.ts'
import { reported, type Figure } from './figure.ts'

const WORKS = ['petrarca-canzoniere', 'leopardi-canti', 'pascoli-myricae', 'manzoni-inni-e-odi']

const wordedPoems: Layer<WordedVerse[][]> = {
  name: 'worded poems',
  version: 1,
  needs: sheets.needs,
  open: () => (unit, layerOf) => poemsIn(unit, layerOf).map(({ worded }) => worded),
}

/** The words of a whole book change places. Each verse keeps its number of words and its punctuation. */
function scrambled(poems: readonly WordedVerse[][]): WordedVerse[][] {
  const pool = shuffled(
    poems.flat().flatMap(({ words }) => words),
    seededRandom(1),
  )
  return poems.map((verses) =>
    verses.map((own) => ({
      ...own,
      rhymeKind: null,
      words: own.words.map(({ verse, start, end }) => ({ ...pool.pop()!, verse, start, end })),
    })),
  )
}

export async function soundFigureFigures(): Promise<Figure[]> {
  const [written, mixed]: string[][] = [[], []]
  let verses = 0
  for (const work of WORKS) {
    const poems: WordedVerse[][] = []
    const run = await runOn(sharedData(`tei/${work}.xml`), [wordedPoems])
    for await (const { value } of run.each(wordedPoems, undefined)) poems.push(...value)
    verses += poems.flat().length
    written.push(...poems.flatMap(soundFiguresIn).map(({ name }) => name))
    mixed.push(
      ...scrambled(poems)
        .flatMap(soundFiguresIn)
        .map(({ name }) => name),
    )
  }
  const rate = (names: string[], name: string): number => (1000 * names.filter((one) => one === name).length) / verses
  return SOUND_FIGURES.flatMap((name) => [
    reported(`${name}, per 1000 of ${verses} verses`, rate(written, name)),
    reported('  with the words shuffled', rate(mixed, name)),
  ])
}
