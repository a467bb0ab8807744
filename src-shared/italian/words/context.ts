// The features of a reading in its context, for a conditional random field. Each is a place in one array of weights.
import { COARSE_OF_FINE, FINE_CLASSES, GENDERS, NUMBERS, PERSONS } from './categories.ts'
import { MAY_BE, type Reading, type Word } from './readings.ts'

/** What stands before a word. */
export const GAP = { none: 0, lineEnd: 1, comma: 2, stop: 3 } as const

export const CONTEXT_WEIGHTS = 1 << 18
export const MASK = CONTEXT_WEIGHTS - 1
/** The first so many rows go with a reading's lemma, and the rest with its class. */
export const LEMMA_ROWS = 10
export const ROWS = 24

/** The fields of a word in `Passage`. The hash of a lemma and the classes are those of its likeliest reading. */
const [WORD, LEMMA, CLASSES, FINE, LAST_FINE, MAY, FIELDS] = [0, 1, 2, 3, 4, 5, 6]
const NO_CLASS = FINE_CLASSES
const VERBS = MAY_BE.participle | MAY_BE.infinitive
const { link: LINK, finite: FINITE, degree: DEGREE } = MAY_BE
const { comma: COMMA, stop: STOP } = GAP
const [REACH, DEGREE_REACH] = [6, 14]

/** A row's place is the top bits of one product, which is all the hashing that small numbers and hashes need. */
const placeOf = (feature: number, value: number): number =>
  Math.imul(value + Math.imul(feature, 0x3c6ef372), 0x9e3779b1) >>> 14

/** Words side by side, with what is asked of a neighbour in one flat array. */
export class Passage {
  readonly words: readonly Word[]
  /** One more than `words`, for the end. */
  readonly gaps: Uint8Array
  /** With a last record that stands for no word. */
  readonly #fields: Int32Array

  constructor(words: readonly Word[], gaps: Uint8Array) {
    this.words = words
    this.gaps = gaps
    const fields = (this.#fields = new Int32Array((words.length + 1) * FIELDS))
    for (let at = 0, place = 0; at < words.length; at++, place += FIELDS) {
      const word = words[at]
      const likeliest = word.readings[0]
      fields[place + WORD] = word.hash
      fields[place + LEMMA] = likeliest.hash
      fields[place + CLASSES] = word.classes
      fields[place + FINE] = likeliest.fine
      fields[place + LAST_FINE] = likeliest.lastFine
      fields[place + MAY] = word.mayBe
    }
    fields[words.length * FIELDS + FINE] = fields[words.length * FIELDS + LAST_FINE] = NO_CLASS
  }

  /** Writes a place for each fact about a word's surroundings. A reading's weight lies at that, plus its class or its hash. */
  writeRows(at: number, rows: Int32Array): void {
    const { gaps } = this
    const fields = this.#fields
    const none = this.words.length * FIELDS
    const own = at * FIELDS
    const gap = gaps[at]
    const nextGap = gaps[at + 1]
    const before = gap === STOP ? none : own - FIELDS
    const after = nextGap === STOP ? none : own + FIELDS
    const twoBefore = fields[(before === none || gaps[at - 1] >= COMMA ? none : before - FIELDS) + LAST_FINE]
    const twoAfter = fields[(after === none || gaps[at + 2] >= COMMA ? none : after + FIELDS) + FINE]
    const pause = gap >> 1
    const nextPause = nextGap >> 1
    const last = 2 * fields[before + LAST_FINE] + pause
    const next = 2 * fields[after + FINE] + nextPause
    const left = this.#clauseSide(at, -1)
    const right = this.#clauseSide(at, 1)
    const classes = fields[own + CLASSES]
    const mayBe = fields[own + MAY]
    rows[0] = placeOf(1, fields[own + WORD])
    rows[1] = placeOf(2 + pause, fields[before + LEMMA])
    rows[2] = placeOf(4 + nextPause, fields[after + WORD])
    rows[3] = placeOf(6, last)
    rows[4] = placeOf(7, next)
    rows[5] = placeOf(8, gap)
    rows[6] = placeOf(9, nextGap)
    rows[7] = placeOf(10, mayBe & LINK ? this.#degreeBefore(at) : (left | right) & VERBS)
    rows[8] = placeOf(11, 64 * COARSE_OF_FINE[twoBefore] + 2 * COARSE_OF_FINE[last >> 1] + pause)
    rows[9] = placeOf(12, 64 * COARSE_OF_FINE[twoAfter] + 2 * COARSE_OF_FINE[next >> 1] + nextPause)

    rows[10] = placeOf(20, 4 * gap + nextGap)
    rows[11] = placeOf(21 + pause, fields[before + WORD])
    rows[12] = placeOf(23 + nextPause, fields[after + WORD])
    rows[13] = placeOf(25 + pause, fields[before + CLASSES])
    rows[14] = placeOf(27 + nextPause, fields[after + CLASSES])
    rows[15] = placeOf(29, 128 * last + next)
    rows[16] = placeOf(30, 128 * twoBefore + last)
    rows[17] = placeOf(31, 128 * twoAfter + next)
    rows[18] = placeOf(32, left)
    rows[19] = placeOf(33, right)
    rows[20] = placeOf(34, 16 * classes + (left & FINITE) + 2 * (right & FINITE) + nextGap)
    rows[21] = placeOf(35, 128 * classes + last)
    rows[22] = placeOf(36, 128 * classes + next)
    rows[23] = placeOf(37, 16 * mayBe + (left & VERBS) + 4 * (right & VERBS))
  }

  /** What the words on one side may be, as far as the clause seems to go. */
  #clauseSide(from: number, step: number): number {
    let found = 0
    for (let at = from, left = REACH; left > 0 && this.gaps[step > 0 ? at + 1 : at] < COMMA; left--) {
      const mayBe = this.#fields[(at += step) * FIELDS + MAY]
      if (mayBe & LINK) break
      found |= mayBe
      if (mayBe & FINITE) break
    }
    return found
  }

  #degreeBefore(from: number): number {
    const fields = this.#fields
    for (let at = from - 1; at >= from - DEGREE_REACH && this.gaps[at + 1] !== STOP; at--) {
      if (fields[at * FIELDS + MAY] & DEGREE) return fields[at * FIELDS + WORD]
      if (fields[at * FIELDS + WORD] === fields[from * FIELDS + WORD]) break
    }
    return 0
  }
}

/** For two `agreement`s: 0 if nothing can be compared, 1 if they agree, 2 if they clash. */
const ACCORD = new Uint8Array(128 * 128)
for (let pair = 0; pair < ACCORD.length; pair++) {
  const one = pair >> 7
  const both = one & pair
  const clashes =
    (one & GENDERS && pair & GENDERS && !(both & GENDERS)) ||
    (one & NUMBERS && pair & NUMBERS && !(both & NUMBERS)) ||
    (one & PERSONS && pair & PERSONS && !(both & PERSONS))
  ACCORD[pair] = clashes ? 2 : both ? 1 : 0
}

export const LINKS = FINE_CLASSES * FINE_CLASSES * 9

/** How two readings stand side by side: their classes, the pause between them, and whether they agree. */
export function linkOf(before: Reading, after: Reading, gap: number): number {
  const pause = gap < COMMA ? 0 : gap - 1
  return (
    9 * (FINE_CLASSES * before.lastFine + after.fine) + 3 * pause + ACCORD[128 * before.agreement + after.agreement]
  )
}

/** The places of a link's weights: for its coarse classes, for those with their agreement, and for its fine classes. */
export function linkPlaces(link: number): number[] {
  const pair = Math.floor(link / 9)
  const pause = Math.floor(link / 3) % 3
  const classes = 96 * COARSE_OF_FINE[Math.floor(pair / FINE_CLASSES)] + 3 * COARSE_OF_FINE[pair % FINE_CLASSES] + pause
  return [classes, 3072 + 3 * classes + (link % 3), 12288 + 3 * pair + pause]
}
