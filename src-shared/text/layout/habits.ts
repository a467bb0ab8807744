// What a poem's verses have in common, and how far other rows depart from it.
import { evenness } from './likeness.ts'
import { PROSE_SIGNS, type ProseSign } from './prose-signs.ts'
import { endsSentence, shareOf, startsInLowerCase, textOf, type Row } from './rows.ts'

/** In log odds against the rows' being verses of the poem, summed over the rows. */
export interface Evidence {
  /** From their lengths, rhymes and capitals. */
  form: number
  /** From their words. A verse may be damaged out of all form, so nothing is left out on `form` alone. */
  words: number
}

/** The share of the rows of prose that have any one length, and that rhyme by chance. */
const [PROSE_LENGTH, PROSE_RHYME] = [0.1, 0.17]
export const LACUNA = /\.{3}|…|\. \. \.|\*\*|†/
const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value))

export class Habits {
  readonly #text: string
  readonly #verses: readonly Row[]
  readonly #lengths = new Map<number, number>()
  readonly #rhymed: number
  readonly #isCapitalised: boolean
  readonly #usualSigns = new Map<ProseSign, boolean>()

  constructor(text: string, verses: readonly Row[]) {
    this.#text = text
    this.#verses = verses
    for (const { syllables } of verses) this.#lengths.set(syllables, (this.#lengths.get(syllables) ?? 0) + 1)
    this.#rhymed = verses.filter((row) => row.rhymes).length / (verses.length + 1)
    this.#isCapitalised = verses.length >= 6 && shareOf(verses, (row) => startsInLowerCase(text, row)) < 0.05
  }

  /** Most of the verses rhyme. */
  get isRhymed(): boolean {
    return this.#rhymed > 0.7
  }

  /** Most of the verses have one metre, or two. */
  get isEven(): boolean {
    return evenness(this.#verses) >= 0.8
  }

  fitsMetre(row: Row): boolean {
    return this.#metreAgainst(row) < 1
  }

  against(rows: readonly Row[]): Evidence {
    return { form: this.formAgainst(rows), words: rows.reduce((sum, row) => sum + this.#wordsAgainst(row), 0) }
  }

  formAgainst(rows: readonly Row[]): number {
    return rows.reduce((sum, row) => {
      const capital = this.#isCapitalised && startsInLowerCase(this.#text, row) ? 1.5 : 0
      const against = this.#metreAgainst(row) + this.#rhymeAgainst(row) + capital
      return sum + (against > 0 && LACUNA.test(textOf(this.#text, row)) ? 0 : against)
    }, 0)
  }

  #wordsAgainst(row: Row): number {
    const line = textOf(this.#text, row)
    return PROSE_SIGNS.reduce(
      (sum, sign) => sum + (sign.pattern.test(line) && !this.#isUsual(sign) ? sign.weight : 0),
      0,
    )
  }

  #metreAgainst({ syllables }: Row): number {
    const count = (length: number): number => this.#lengths.get(length) ?? 0
    // A rough count falls short of the true one oftener than it passes it.
    const near = count(syllables) + 0.3 * count(syllables + 1) + 0.1 * count(syllables - 1) + 0.1
    return clamp(Math.log((PROSE_LENGTH * (this.#verses.length + 1)) / near), -1, 2)
  }

  #rhymeAgainst({ rhymes }: Row): number {
    const rhymed = Math.max(PROSE_RHYME, this.#rhymed)
    if (rhymes) return -Math.log(rhymed / PROSE_RHYME)
    return Math.min(2, Math.log((1 - PROSE_RHYME) / (1 - rhymed)))
  }

  /** Verses may be numbered, or in English, or end in articles. */
  #isUsual(sign: ProseSign): boolean {
    const bears = (row: Row): boolean => sign.pattern.test(textOf(this.#text, row))
    if (!this.#usualSigns.has(sign))
      this.#usualSigns.set(sign, this.#verses.filter(bears).length > Math.max(1, this.#verses.length / 20))
    return this.#usualSigns.get(sign) === true
  }
}

/**
 * Whether the rows could be one paragraph: each but the last ends where the next word would not fit, and the last ends
 * the sentence. `slack` is the share of the width that a proportional type may leave unused.
 */
export function fillsWidth(text: string, rows: readonly Row[], slack: number): boolean {
  const width = Math.max(...rows.map(({ start, end }) => end - start))
  const isFull = (row: Row, index: number): boolean => {
    const next = rows[index + 1]
    const word = textOf(text, next).search(/\s|$/)
    return row.end - row.start + 1 + word > (1 - slack) * width
  }
  return rows.length > 1 && width >= 24 && rows.slice(0, -1).every(isFull) && endsSentence(text, rows[rows.length - 1])
}
