import { vowelsMeet } from '../syllables/chain.ts'
import { AFTER_COMMA, AFTER_STOP } from '../text/word-cursor.ts'
import type { Measure } from './metre/metres.ts'
import { edgeType, meetingKind, type VowelModel } from './model/vowel-model.ts'
import type { Irregularity, Licence, Ruled } from './scansion.ts'
import { COST_UNITS, type Variant } from './variants.ts'
import type { Word } from './word.ts'

/** A word in its place. */
export interface Token {
  word: Word
  /** In the verse's text. */
  start: number
  gap: number
  /** The log odds of a dialepha before it, in each manner; null where no vowels meet. Infinite once ruled on. */
  meeting: readonly number[] | null
}

export interface Verse {
  text: string
  tokens: Token[]
  /** A scholar's rulings on the ictus: the token, its letter, and whether it is stressed. */
  ictusRulings: readonly { token: number; letter: number; stressed: boolean }[]
  corrected: boolean
  ruled?: Ruled
}

/** What a poem's own verses tell of its poet and its editor. */
export interface Habits {
  /** 0 is early and 1 classical: Dante and his elders part vowels that Petrarca, and every poet after him, joins. */
  manner: number
  /** What a dieresis costs for not being printed. */
  unmarkedDieresis: number
  /** What a final stress costs for not being printed. */
  missingAccent: number
}

/** A choice for every token. */
export interface Path {
  cost: number
  variants: Variant[]
  /** Whether each token is joined to the one before by synalepha. */
  joined: boolean[]
  /** The token with the last stress, and that stress's position, from 1. */
  last: number
  position: number
  /** For a compound verse, the token that opens its second half, its measure, and the metre of each half. */
  halves: { second: number; measure: Measure; counts: readonly [number, number] } | null
}

export function variantCost(variant: Variant, habits: Habits): number {
  const cost =
    (habits.manner === 0 ? variant.earlyCost : variant.classicalCost) / COST_UNITS +
    variant.unmarked * habits.unmarkedDieresis
  return variant.accentless ? cost + habits.missingAccent : cost
}

/** An index into `PAUSES`. */
export function pauseIn(gap: number): number {
  return gap & AFTER_STOP ? 2 : gap & AFTER_COMMA ? 1 : 0
}

export function meetingOf(before: Word, gap: number, after: Word, model: VowelModel): number[] | null {
  if (!vowelsMeet(before.flags, gap, after.flags)) return null
  const left = before.closing
  const right = after.opening
  if (left === null || right === null) return null
  const shared = model.meetingOdds(meetingKind(edgeType(left), edgeType(right), pauseIn(gap)))
  return [shared[0] + left.odds[0] + right.odds[0], shared[1] + left.odds[1] + right.odds[1]]
}

/** The last token before `end` that has a vowel, or -1. */
export function lastSounded(tokens: readonly Token[], end: number = tokens.length): number {
  let last = end - 1
  while (last >= 0 && !tokens[last].word.hasVowel) last--
  return last
}

/** The syllable that each token starts in, from 0. */
export function syllableStarts({ variants, joined }: Path): number[] {
  let count = 0
  return variants.map(({ syllables }, token) => {
    const start = joined[token] ? count - 1 : count
    count = start + syllables
    return start
  })
}

export function metreOf(path: Pick<Path, 'halves' | 'position'>): number {
  return path.halves ? path.halves.counts[0] + path.halves.counts[1] : path.position === 0 ? 0 : path.position + 1
}

export function measureOf(path: Pick<Path, 'halves' | 'position'>): Measure {
  return path.halves ? path.halves.measure : metreOf(path)
}

/** A verse with the reading that suits its poem. */
export interface Fit {
  verse: Verse
  path: Path
  rival: Path | null
  /** What the reading costs beyond the verse's easiest. */
  strain: number
  reason: Irregularity | null
  doubtful: boolean
  licence: Licence | null
}
