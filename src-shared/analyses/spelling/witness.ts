// What a poem has to say about a word that is proposed for one of its verses.
import type { Correction } from '../../verse/correction.ts'
import { neighbours } from '../../verse/metre/fitted-verses.ts'
import type { Measure } from '../../verse/metre/metres.ts'
import { shippedModels } from '../../verse/model/models.ts'
import { PlainFitter } from '../../verse/plain-fitter.ts'
import { soundOf } from '../../verse/rhyme/sound.ts'
import { Rulings } from '../../verse/rulings.ts'
import { VerseReader } from '../../verse/verse-reader.ts'
import { lastSounded, measureOf, type Habits, type Verse } from '../../verse/verse.ts'

export interface Testimony {
  /** To add to a suggestion's cost. Only differences within one verse mean anything. */
  cost: number
  regular: boolean | null
  rhymesWith: string | null
}

/** Judges another wording of the verse with this index. */
export type Hearing = (index: number, text: string) => Testimony

/** How many verses on either side tell the metre, and how many may hold the rhyme. */
const METRE_REACH = 14
const RHYME_REACH = 6
/** The most that metre can count against a word: the verse may be irregular, or hold a second fault. */
const BROKEN_METRE = 7
/** A reading that costs this much more than the verse's easiest is forced. */
const FORCED = 4
/** For a rhyme, in a passage where every verse has one. */
const KEPT_RHYME = 7
/** With more metres than this around it, a verse is free, and none is called regular. */
const MOST_METRES = 3

export class Witness {
  readonly #reader: VerseReader
  readonly #fitter = new PlainFitter()

  constructor(corrections: readonly Correction[]) {
    this.#reader = new VerseReader(shippedModels(), new Rulings(corrections))
  }

  /** Reads a run of verses, as well mended as spelling alone can make them. */
  hear(texts: readonly string[], opensStanza: readonly boolean[]): Hearing {
    const verses = texts.map((text) => this.#reader.read(text))
    const measures = this.#fitter
      .fit(verses, opensStanza, false)
      .map(({ path, reason }) => (reason ? 0 : measureOf(path)))
    const { habits } = this.#fitter
    const rhymes = verses.map(rhymesOf)
    const partnerOf = (index: number, own: readonly string[]): number | undefined =>
      neighbours(index, RHYME_REACH, verses.length).find((other) => rhymes[other].some((key) => own.includes(key)))
    const isRhymed = rhymes.map((own, index) => partnerOf(index, own) !== undefined)

    return (index, text) => {
      const verse = this.#reader.read(text)
      const around = neighbours(index, METRE_REACH, verses.length)
      const expected = around.map((other) => measures[other]).filter((measure) => measure > 0)
      const { cost, regular } = this.#metre(verse, expected, habits)
      const rhymed = around.filter((other) => isRhymed[other]).length / Math.max(1, around.length)
      const partner = partnerOf(index, rhymesOf(verse))
      if (partner === undefined) return { cost, regular, rhymesWith: null }
      // In blank verse a rhyme is chance. A passage too short to tell is given the benefit of the doubt.
      const weight = around.length < RHYME_REACH ? Math.max(0.5, rhymed) : rhymed ** 2
      return {
        cost: cost - KEPT_RHYME * weight,
        regular,
        rhymesWith: weight < 0.2 ? null : lastWordOf(verses[partner]),
      }
    }
  }

  #metre(verse: Verse, expected: readonly Measure[], habits: Habits): Pick<Testimony, 'cost' | 'regular'> {
    if (expected.length === 0) return { cost: 0, regular: null }
    const kinds = [...new Set(expected)]
    const strains = this.#fitter.strains(verse, kinds, habits)
    const shareOf = (measure: Measure): number => expected.filter((other) => other === measure).length / expected.length
    const cost = Math.min(BROKEN_METRE, ...kinds.map((kind, at) => Math.max(0, strains[at]) - Math.log(shareOf(kind))))
    return { cost, regular: kinds.length > MOST_METRES ? null : Math.min(...strains) <= FORCED }
  }
}

/** One for each way to stress the last word. */
function rhymesOf({ tokens }: Verse): string[] {
  const word = tokens[lastSounded(tokens)]?.word
  if (word === undefined) return []
  // Were a last vowel taken to have lost its accent, "aspetto" would rhyme with "giro".
  const likely = word.stresses.filter(
    ({ at, cost }, index) =>
      index === 0 || (at < word.spelling.letters.length - 1 && cost <= word.stresses[0].cost + FORCED),
  )
  return likely.map(({ at }) => soundOf(word.spelling.letters.slice(at)).key)
}

function lastWordOf({ text, tokens }: Verse): string {
  const rest = text.slice(tokens[lastSounded(tokens)].start)
  return /[\p{L}\p{M}]+/u.exec(rest)?.[0] ?? rest
}
