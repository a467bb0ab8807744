// What the syntax model sees of a word, as rows of its tables.

export type Pause = 'none' | 'comma' | 'stop'

export interface SyntaxWord {
  lemma: string
  /** The part of speech, with a verb's form and the parts of a joined word: `VERB infinitive+PRON`. */
  tag: string
  /** The last letter of its normal spelling, which tells most of gender and number. */
  ending: string
  /** The punctuation after it. */
  pause: Pause
  endsVerse: boolean
}

export interface SyntaxVocabulary {
  /** By falling count. */
  lemmas: string[]
  tags: string[]
}

/** A word's head is sought no further off than this. */
export const REACH = 14
/** Of a neighbour, only the commonest lemmas are told apart. */
const COMMON_LEMMAS = 120
const ENDINGS = 'aeio'
const PAUSES: readonly Pause[] = ['none', 'comma', 'stop']
const GAPS = 2 * PAUSES.length
const DISTANCES = [0, 1, 2, 3, 4, 5, 5, 6, 6, 6, 7, 7, 7, 7, 7]
/** These govern nothing. */
const FUNCTION_WORD = /^(ADP|CCONJ|SCONJ)/
const BEFORE_A_NOUN = /^(DET|ADJ|NUM)/

export const WORD_ROWS = 13

/** Numbers the rows. A word's are `WORD_ROWS` in a table for dependents, and the same in one for heads. */
export class SyntaxFeatures {
  readonly wordRowCount: number
  readonly passedRowCount: number
  /** The last is for a word whose head is out of reach, or that has none. */
  readonly pairRowCount = 2 * 8 + 25 + 1
  readonly #lemmas: Map<string, number>
  readonly #tags: Map<string, number>
  readonly #firstRows: number[] = []

  constructor({ lemmas, tags }: SyntaxVocabulary) {
    this.#lemmas = new Map(lemmas.map((lemma, index) => [lemma, index + 1]))
    this.#tags = new Map(tags.map((tag, index) => [tag, index + 2]))
    const [tag, common] = [tags.length + 2, COMMON_LEMMAS + 1]
    let row = 0
    for (const size of [lemmas.length + 1, tag, tag, tag, tag, tag, common, common, common, GAPS, GAPS, 5, 4]) {
      this.#firstRows.push(row)
      row += size
    }
    this.wordRowCount = row
    this.passedRowCount = 2 * (tag + GAPS)
  }

  read(words: readonly SyntaxWord[]): SyntaxRows {
    const lemmas = words.map(({ lemma }) => this.#lemmas.get(lemma) ?? 0)
    const tags = words.map(({ tag }) => this.#tags.get(tag) ?? this.#tags.get(tag.split(/[ +]/)[0]) ?? 1)
    const gaps = words.map(({ pause, endsVerse }) => 2 * PAUSES.indexOf(pause) + Number(endsVerse))
    const endings = words.map(({ ending }) => (ending === '' ? 0 : ENDINGS.indexOf(ending) + 1))
    const common = (at: number): number => (lemmas[at] <= COMMON_LEMMAS ? lemmas[at] : 0)
    const tagAt = (at: number): number => (at < 0 || at >= words.length ? 0 : tags[at])
    const rows = new Int32Array(words.length * WORD_ROWS)
    let [preposition, inVerse] = [0, 0]
    for (const [at, word] of words.entries()) {
      const codes = [
        lemmas[at],
        tags[at],
        tagAt(at - 1),
        tagAt(at + 1),
        tagAt(at - 2),
        tagAt(at + 2),
        at > 0 ? common(at - 1) : 0,
        at + 1 < words.length ? common(at + 1) : 0,
        preposition,
        at > 0 ? gaps[at - 1] : GAPS - 1,
        gaps[at],
        endings[at],
        Math.min(inVerse, 3),
      ]
      for (let slot = 0; slot < WORD_ROWS; slot++) rows[at * WORD_ROWS + slot] = this.#firstRows[slot] + codes[slot]
      if (word.tag.startsWith('ADP')) preposition = common(at)
      else if (word.pause !== 'none' || !BEFORE_A_NOUN.test(word.tag)) preposition = 0
      inVerse = word.endsVerse ? 0 : inVerse + 1
    }
    const canGovern = words.map(({ tag }) => !FUNCTION_WORD.test(tag))
    return new SyntaxRows(rows, tags, gaps, endings, canGovern, this.passedRowCount / 2)
  }
}

/** The rows of one run of words. */
export class SyntaxRows {
  readonly words: Int32Array
  readonly canGovern: readonly boolean[]
  readonly #tags: readonly number[]
  readonly #gaps: readonly number[]
  readonly #endings: readonly number[]
  readonly #half: number

  constructor(
    words: Int32Array,
    tags: number[],
    gaps: number[],
    endings: number[],
    canGovern: boolean[],
    half: number,
  ) {
    this.words = words
    this.canGovern = canGovern
    this.#tags = tags
    this.#gaps = gaps
    this.#endings = endings
    this.#half = half
  }

  get length(): number {
    return this.#tags.length
  }

  /** Walking from a word towards its head, by `step`, one passes gaps and other words. */
  gapPassed(reached: number, step: 1 | -1): number {
    return (step > 0 ? this.#half : 0) + this.#gaps[step > 0 ? reached - 1 : reached]
  }

  wordPassed(at: number, step: 1 | -1): number {
    return (step > 0 ? this.#half : 0) + GAPS + this.#tags[at]
  }

  distance(dependent: number, head: number): number {
    return (head > dependent ? 8 : 0) + DISTANCES[Math.abs(head - dependent)]
  }

  agreement(dependent: number, head: number): number {
    return 16 + 5 * this.#endings[dependent] + this.#endings[head]
  }
}
