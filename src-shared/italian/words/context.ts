// The features of a reading in its context, for a conditional random field. Each is a place in one array of weights.
import { GENDERS, NUMBERS, PERSONS } from './categories.ts'
import { mix } from './hashing.ts'
import { MAY_BE, type Reading, type Word } from './readings.ts'

/** What stands before a word. */
export const GAP = { none: 0, lineEnd: 1, comma: 2, stop: 3 } as const

/** `gaps` has one more than `words`, for the end. */
export interface Passage {
  words: readonly Word[]
  gaps: Uint8Array
}

export const CONTEXT_WEIGHTS = 1 << 18
const MASK = CONTEXT_WEIGHTS - 1
export const MOST_FEATURES = 48
/** The first so many rows go with a reading's lemma, and the rest with its class. */
const LEMMA_ROWS = 11
const [REACH, DEGREE_REACH] = [6, 14]

const EDGE: Word = {
  readings: [{ hash: 0, coarse: 31, fine: 63, lastCoarse: 31, lastFine: 63, agreement: 0 } as Reading],
  hash: 0,
  classes: 0,
  mayBe: 0,
}

/** What the words on one side may be, as far as the clause seems to go. */
function clauseSide({ words, gaps }: Passage, from: number, step: number): number {
  let found = 0
  for (let at = from + step, left = REACH; left > 0 && at >= 0 && at < words.length; at += step, left--) {
    const { mayBe } = words[at]
    if (gaps[step > 0 ? at : at + 1] >= GAP.comma || mayBe & MAY_BE.link) break
    found |= mayBe
    if (mayBe & MAY_BE.finite) break
  }
  return found
}

function degreeBefore({ words, gaps }: Passage, from: number): number {
  for (let at = from - 1; at >= 0 && at >= from - DEGREE_REACH && gaps[at + 1] !== GAP.stop; at--) {
    if (words[at].mayBe & MAY_BE.degree) return words[at].hash
    if (words[at].hash === words[from].hash) break
  }
  return 0
}

/** Writes a hash for each fact about a word's surroundings, and gives their number. */
export function contextRows(passage: Passage, at: number, rows: Int32Array): number {
  const { words, gaps } = passage
  const [gap, nextGap, word] = [gaps[at], gaps[at + 1], words[at]]
  const before = at === 0 || gap === GAP.stop ? EDGE : words[at - 1]
  const after = nextGap === GAP.stop ? EDGE : words[at + 1]
  const twoBefore = before === EDGE || at < 2 || gaps[at - 1] >= GAP.comma ? EDGE : words[at - 2]
  const twoAfter = after === EDGE || gaps[at + 2] >= GAP.comma ? EDGE : words[at + 2]
  const [last, next] = [before.readings[0], after.readings[0]]
  const [pause, nextPause] = [gap >> 1, nextGap >> 1]
  const lastClass = 2 * last.lastFine + pause
  const nextClass = 2 * next.fine + nextPause
  const left = clauseSide(passage, at, -1)
  const right = clauseSide(passage, at, 1)
  const verbs = MAY_BE.participle | MAY_BE.infinitive
  let count = 0
  rows[count++] = mix(1, word.hash)
  rows[count++] = mix(2 + pause, before.hash)
  rows[count++] = mix(4 + nextPause, after.hash)
  rows[count++] = mix(6, lastClass)
  rows[count++] = mix(7, nextClass)
  rows[count++] = mix(8, gap)
  rows[count++] = mix(9, nextGap)
  rows[count++] = mix(10, word.mayBe & MAY_BE.link ? degreeBefore(passage, at) : (left | right) & verbs)
  rows[count++] = mix(11, 64 * twoBefore.readings[0].lastCoarse + 2 * last.lastCoarse + pause)
  rows[count++] = mix(12, 64 * twoAfter.readings[0].coarse + 2 * next.coarse + nextPause)
  rows[count++] = mix(13, last.hash)

  rows[count++] = mix(20, 4 * gap + nextGap)
  rows[count++] = mix(21 + pause, before.hash)
  rows[count++] = mix(23 + nextPause, after.hash)
  rows[count++] = mix(25 + pause, before.classes)
  rows[count++] = mix(27 + nextPause, after.classes)
  rows[count++] = mix(29, 128 * lastClass + nextClass)
  rows[count++] = mix(30, 128 * twoBefore.readings[0].lastFine + lastClass)
  rows[count++] = mix(31, 128 * twoAfter.readings[0].fine + nextClass)
  rows[count++] = mix(32, left)
  rows[count++] = mix(33, right)
  rows[count++] = mix(mix(34, word.classes), (left & MAY_BE.finite) | ((right & MAY_BE.finite) << 1))
  rows[count++] = mix(mix(35, word.classes), lastClass)
  rows[count++] = mix(mix(36, word.classes), nextClass)
  rows[count++] = mix(mix(37, word.mayBe), (left & verbs) | ((right & verbs) << 2))
  rows[count++] = mix(38, last.hash)
  rows[count++] = mix(39, next.hash)
  rows[count++] = mix(mix(40, word.classes), nextGap)
  return count
}

/** The place of the weight that a row has for a reading. A row's classes lie side by side, in one or two cache lines. */
export function placeOf(rows: Int32Array, row: number, reading: Reading): number {
  return (rows[row] + (row < LEMMA_ROWS ? reading.hash : reading.coarse)) & MASK
}

function accord(one: number, other: number, bits: number): number {
  return one & bits && other & bits ? (one & other & bits ? 1 : 2) : 0
}

export const LINK_FEATURES = 3

/** Writes the places of the weights that two readings have for standing side by side. */
export function linkPlaces(before: Reading, after: Reading, gap: number, places: Int32Array): void {
  const [one, other] = [before.agreement, after.agreement]
  const pause = gap < GAP.comma ? 0 : gap - 1
  const classes = 96 * before.lastCoarse + 3 * after.coarse + pause
  const agreement = Math.max(accord(one, other, GENDERS), accord(one, other, NUMBERS), accord(one, other, PERSONS))
  places[0] = classes
  places[1] = 3072 + 3 * classes + agreement
  places[2] = 12288 + 192 * before.lastFine + 3 * after.fine + pause
}
