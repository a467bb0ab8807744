// What an ictus depends on. Training and scanning both describe a verse through this file.
import { usualKey } from '../word-classes.ts'
import type { Candidates } from './ictus-candidates.ts'
import { FULL_WORD, FUNCTION_WORD, LIGHT_WORD, weightIn, type IctusInput, type IctusWord } from './ictus-input.ts'
import { KINDS, TAGS } from './tag-guesser.ts'

/** The network's hidden units. */
export const WIDTH = 32

/** The network's scores for a candidate: for being an ictus, then for being so one or two syllables from another. */
export const [ALONE, JUST_AFTER, TWO_AFTER, JUST_BEFORE, TWO_BEFORE] = [0, 1, 2, 3, 4]
export const SCORES = 5
/** The score of a plain candidate. */
export const PLAIN_SCORE = 6
/** A possessive after its noun closes their phrase, so it gets this much more as the only main stress: l’andar suo. */
export const CLOSES_PHRASE = 3

/** The model looks at this many words on each side of a candidate's. Each place is a role, with rows of its own. */
export const AROUND = 2
export const ROLES = 2 * AROUND + 1

/** The one spelling of `havea` and `avea`, `tuto` and `tutto`, `et` and `ed`. */
function plainKey(key: string): string {
  if (key.length < 3) return key === 'et' ? 'ed' : key
  if (!/h|(.)\1/.test(key)) return key
  return key.replace(/^h(?=...)|^h(?=or)|(?<=[ct])h(?=[aou])|(?<=...)(?<=([^aeiou]))\1/g, '')
}

/** The first is the word itself. A full word is also known by its parts of speech and its ending. */
export function wordFeatures({ key, wordClass, parts, hasVowel }: IctusWord): string[] {
  const features = [`=${plainKey(usualKey(key))}`, wordClass ?? (hasVowel ? (parts[0] ?? 'unknown') : 'no vowel')]
  if (wordClass !== null || !hasVowel) return features
  features.push('full word', `-${key.slice(-2)}`)
  if (key.length > 4) features.push(`-${key.slice(-3)}`)
  for (const part of parts) features.push(`may be ${part}`)
  return features
}

/** Features of the setting are small numbers, so that scanning makes no strings. Each group has so many values. */
let settings = 0
const group = (values: number): number => (settings += values) - values
const PLACE = group(11 + 7 + 10)
const FULL_AT = group(10)
const SHAPE = group(10 * 3)
const PREVIOUS_SHAPE = group(10 * 3 * 2)
const NEXT_SHAPE = group(10 * 3 * 2)
const ROOM = group(9 * 6)
const FAR_PAUSES = group(4 * 5)
const NEAR = group(7 * 3)
const TAG = group(ROLES * 2 * TAGS.length)
const ORIGIN = group(3)
const ONLY_MAIN_STRESS = group(1)
/** From here on a feature is a pair: a word's kind with its tag, or with a neighbour's kind. A pause is one kind more. */
export const FIRST_PAIR: number = settings
const KIND_AND_TAG = group(KINDS * TAGS.length)
const KIND_AND_PREVIOUS = group(KINDS * (KINDS + 1))
const KIND_AND_NEXT = group(KINDS * (KINDS + 1))
export const SETTINGS: number = settings
/** No candidate has more features of its setting. */
export const MOST_SETTINGS = 35

/** The hendecasyllable and the settenario have enough labels for each of their positions to be learnt. */
export function isPlaced(measure: number): boolean {
  return measure === 10 || measure === 6
}

/** Writes a candidate's features into `features`, and returns how many. `measure` is 0 to leave its position out. */
export function settingOf(
  input: IctusInput,
  candidates: Candidates,
  index: number,
  measure: number,
  features: Int32Array,
): number {
  const { pauses, count } = input
  const { positions, weights } = candidates
  const position = positions[index]
  const token = candidates.tokens[index]
  const toEnd = positions[candidates.count - 1] - position
  let length = 0
  features[length++] =
    PLACE +
    (measure === 10
      ? position
      : measure === 6
        ? 11 + position
        : 18 + (position < 3 ? 7 + position : Math.min(toEnd, 7)))
  features[length++] =
    SHAPE + 3 * shapeOf(input, token) + (token === count - 1 ? 2 : Number(isJoined(input, token + 1)))
  if (token > 0) {
    const link = 2 * pauses[token] + Number(isJoined(input, token))
    features[length++] = PREVIOUS_SHAPE + 6 * shapeOf(input, token - 1) + link
  }
  if (token + 1 < count) {
    const link = 2 * pauses[token + 1] + Number(isJoined(input, token + 1))
    features[length++] = NEXT_SHAPE + 6 * shapeOf(input, token + 1) + link
  }
  const behind = token < 2 ? token : 2 + Math.min(1, pauses[token - 1])
  const ahead =
    token + 2 >= count
      ? 0
      : pauses[token + 2] > 0
        ? pauses[token + 2]
        : token + 3 >= count || pauses[token + 3] > 0
          ? 3
          : 4
  features[length++] = FAR_PAUSES + 5 * behind + ahead
  for (let other = Math.max(0, token - AROUND); other < Math.min(count, token + AROUND + 1); other++) {
    const isFull = Number(weightIn(input.words[other]) === FULL_WORD)
    features[length++] = TAG + (2 * (other - token + AROUND) + isFull) * TAGS.length + input.tags[other]
  }
  const { kinds } = input
  const previous = token > 0 && pauses[token] === 0 ? kinds[token - 1] : KINDS
  const next = token + 1 < count && pauses[token + 1] === 0 ? kinds[token + 1] : KINDS
  features[length++] = KIND_AND_TAG + kinds[token] * TAGS.length + input.tags[token]
  features[length++] = KIND_AND_PREVIOUS + kinds[token] * (KINDS + 1) + previous
  features[length++] = KIND_AND_NEXT + kinds[token] * (KINDS + 1) + next
  let before = 0
  let after = 0
  for (let other = Math.max(0, index - 9); other < Math.min(candidates.count, index + 10); other++) {
    const weight = weights[other]
    if (other === index || weight < LIGHT_WORD) continue
    const distance = positions[other] - position
    if (weight === FULL_WORD) {
      if (distance < 0) before = -distance
      else if (after === 0) after = distance
    }
    if (distance >= -3 && distance <= 3) {
      if (weight >= FUNCTION_WORD) features[length++] = NEAR + 3 * (3 + distance) + weight - LIGHT_WORD
    } else if (
      measure === 10 &&
      weight >= FUNCTION_WORD &&
      (positions[other] === 4 || positions[other] === 6 || positions[other] === 8)
    ) {
      features[length++] = FULL_AT + positions[other] + (weight === FULL_WORD ? 0 : 1)
    }
  }
  features[length++] =
    ROOM + 6 * (before > 0 ? Math.min(before, 5) - 1 : 4 + Math.min(position, 4)) + Math.min(after, 6) - 1
  const origin = candidates.origins[index]
  if (origin > 0 || input.seconds[token] >= 0) features[length++] = ORIGIN + origin
  if (measure === 10 && candidates.isOnlyMainStress(index)) features[length++] = ONLY_MAIN_STRESS
  return length
}

/** How many syllables stand before a word's stress and after it, each up to two. */
function shapeOf({ syllables, stressed }: IctusInput, token: number): number {
  const own = stressed[token]
  return own < 0 ? 9 : 3 * Math.min(own, 2) + Math.min(syllables[token] - 1 - own, 2)
}

function isJoined({ starts, syllables }: IctusInput, token: number): boolean {
  return starts[token] < starts[token - 1] + syllables[token - 1]
}

const LONGEST_STEP = 7
export const STEPS = 2 * LONGEST_STEP + 2 * 11 * 11

/** The features of going from one ictus to the next. `from` is 0 at the verse's start. */
export function stepFeature(from: number, to: number): number {
  return Math.min(to - from, LONGEST_STEP) - 1 + (from === 0 ? LONGEST_STEP : 0)
}

export function placedStepFeature(measure: number, from: number, to: number): number {
  return 2 * LONGEST_STEP + 11 * (measure === 10 ? from : 11 + from) + to
}
