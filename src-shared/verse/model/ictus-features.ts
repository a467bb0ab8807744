// What an ictus depends on. Training and scanning both describe a verse through this file.
import { syllableAt } from '../../italian/division.ts'
import { pauseIn, syllableStarts, type Path, type Token, type Verse } from '../verse.ts'
import type { Word } from '../word.ts'

/** A syllable that holds a word's stress, and so may be an ictus. */
export interface Candidate {
  position: number
  token: number
  /** Not the word's own stress, but the first of an adverb in -mente, or one that the metre lends it. */
  isSecond: boolean
}

/** In order, up to the last stress. A clitic is one only in a verse that has no other main stress. Where words share a syllable, the most prominent speaks for it. */
export function candidatesOf({ tokens }: Verse, path: Path): Candidate[] {
  const starts = syllableStarts(path)
  const candidates: Candidate[] = []
  for (let token = 0; token <= path.last; token++) {
    const { word } = tokens[token]
    if (!word.hasVowel) continue
    const { stressed, cuts } = path.variants[token]
    const second = word.secondStress < 0 ? stressed : syllableAt(cuts, word.secondStress)
    for (let isSecond = second < stressed; ; isSecond = false) {
      const position = starts[token] + (isSecond ? second : stressed) + 1
      const previous = candidates.length > 0 ? candidates[candidates.length - 1] : null
      if (previous === null || previous.position !== position) candidates.push({ position, token, isSecond })
      else if (word.prominence >= tokens[previous.token].word.prominence) previous.token = token
      if (!isSecond) break
    }
  }
  const lacksMainStress =
    path.position === 10 && path.halves === null && !bears(tokens, candidates, 4) && !bears(tokens, candidates, 6)
  if (lacksMainStress) return withMainStress(candidates, path, starts)
  return candidates.filter(
    ({ token }) => token === path.last || !tokens[token].word.isClitic || token + 1 === path.halves?.second,
  )
}

function bears(tokens: readonly Token[], candidates: readonly Candidate[], position: number): boolean {
  return candidates.some((candidate) => candidate.position === position && tokens[candidate.token].word.prominence > 0)
}

/** Where no word is stressed on the 4th or 6th, a long word lends a second stress: la Pàntasilèa. */
function withMainStress(candidates: Candidate[], { variants }: Path, starts: readonly number[]): Candidate[] {
  for (const position of [6, 4]) {
    const index = candidates.findIndex((candidate) => candidate.position > position)
    const { token } = candidates[index]
    const isFree = candidates[index - 1]?.position !== position
    if (isFree && starts[token] < position && starts[token] + variants[token].stressed > position) {
      return candidates.toSpliced(index, 0, { position, token, isSecond: true })
    }
  }
  return candidates
}

/** A full word with room on both sides is nearly always an ictus, so the network is spared it. */
export function isPlain({ tokens }: Verse, path: Path, candidates: readonly Candidate[], index: number): boolean {
  const { position, token, isSecond } = candidates[index]
  if (isSecond || tokens[token].word.wordClass !== null || path.variants[token].syllables < 2) return false
  const crowds = (other: Candidate): boolean =>
    Math.abs(other.position - position) === 1 && tokens[other.token].word.prominence > 1
  return !(index > 0 && crowds(candidates[index - 1])) && !crowds(candidates[index + 1])
}

/** The score of a plain candidate. */
export const PLAIN_SCORE = 6

/** The words around a candidate that the model looks at, as distances in tokens. */
export const ROLES = [0, -1, 1, -2, 2] as const

export function wordFeatures(word: Word, role: (typeof ROLES)[number]): string[] {
  const kind = word.wordClass ?? (word.hasVowel ? (word.parts[0] ?? 'unknown') : 'no vowel')
  if (Math.abs(role) === 2) return [`${role} ${kind}`]
  const features = [`${role} ${kind}`, `${role}: ${word.key}`]
  if (word.wordClass !== null) return features
  features.push(`${role} open class`)
  if (role === 0) features.push(`0 -${word.key.slice(-2)}`)
  for (const part of word.parts) features.push(`${role} may be ${part}`)
  return features
}

/** The network's sums: its hidden units, then one that goes straight to the score. */
export const WIDTH = 16

/** Features of the setting are small numbers, so that scanning makes no strings. Each group has this many values. */
const VALUES = 12
const [
  POSITION,
  STRONG_AT,
  SHAPE,
  PREVIOUS_SHAPE,
  NEXT_SHAPE,
  GAP_BEFORE,
  GAP_AFTER,
  PAUSE,
  JOINS,
  NEAR,
  SPECIAL,
  CLASH,
] = Array.from({ length: 12 }, (_, group) => group * VALUES)
export const SETTINGS = 12 * VALUES

/** `byPosition` is for the hendecasyllable, the only metre whose positions the model has seen. */
export function addSetting(
  verse: Verse,
  path: Path,
  candidates: readonly Candidate[],
  index: number,
  byPosition: boolean,
  features: { push(feature: number): unknown },
): void {
  const { tokens } = verse
  const { position, token, isSecond } = candidates[index]
  features.push(SHAPE + shapeOf(path, token))
  features.push(PAUSE + pauseIn(tokens[token].gap))
  let before = 0
  let after = 0
  for (let other = Math.max(0, index - 9); other < Math.min(candidates.length, index + 10); other++) {
    const { word } = tokens[candidates[other].token]
    if (other === index || word.prominence < 2) continue
    const distance = candidates[other].position - position
    if (word.wordClass === null || other === candidates.length - 1) {
      if (distance < 0) before = -distance
      else after ||= distance
    }
    if (Math.abs(distance) <= 3) features.push(NEAR + 3 + distance)
    if (Math.abs(distance) === 1) features.push(CLASH + (distance + 1) + (word.wordClass === null ? 1 : 0))
    if (byPosition && candidates[other].position < 10) features.push(STRONG_AT + candidates[other].position)
  }
  features.push(GAP_BEFORE + (before > 0 ? Math.min(before, 5) : 5 + Math.min(position, 4)))
  features.push(GAP_AFTER + Math.min(after, 6))
  features.push(POSITION + (byPosition ? position : 0))
  features.push(PREVIOUS_SHAPE + (token > 0 ? shapeOf(path, token - 1) : 11))
  if (token + 1 < tokens.length) {
    features.push(NEXT_SHAPE + shapeOf(path, token + 1))
    features.push(PAUSE + 3 + pauseIn(tokens[token + 1].gap))
    if (tokens[token + 1].meeting !== null) features.push(JOINS + Number(path.joined[token + 1]))
  }
  if (token + 2 < tokens.length) features.push(PAUSE + 6 + pauseIn(tokens[token + 2].gap))
  if (token > 0) features.push(PAUSE + 9 + (token === 1 ? 2 : Math.min(1, pauseIn(tokens[token - 1].gap))))
  if (tokens[token].meeting !== null) features.push(JOINS + 2 + Number(path.joined[token]))
  if (tokens[token].word.secondStress >= 0) features.push(SPECIAL + Number(isSecond))
  else if (isSecond) features.push(SPECIAL + 3)
  if (byPosition && (position === 4 || position === 6) && !bears(tokens, candidates, 10 - position)) {
    features.push(SPECIAL + 4)
  }
  if (token + 1 === path.last) features.push(SPECIAL + 2)
}

/** How many syllables stand before a word's stress and after it, each up to two. */
function shapeOf({ variants }: Path, token: number): number {
  const { syllables, stressed } = variants[token]
  return syllables === 0 ? 9 : 3 * Math.min(stressed, 2) + Math.min(syllables - 1 - stressed, 2)
}

const LONGEST_STEP = 7
export const STEPS = 2 * LONGEST_STEP + 11 * 11

/** The features of going from one ictus to the next. `from` is 0 at the verse's start. */
export function stepFeature(from: number, to: number): number {
  return Math.min(to - from, LONGEST_STEP) - 1 + (from === 0 ? LONGEST_STEP : 0)
}

export function placedStepFeature(from: number, to: number): number {
  return 2 * LONGEST_STEP + 11 * from + to
}
