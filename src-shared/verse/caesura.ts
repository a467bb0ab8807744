import { followsItsNoun, FULL_WORD, tieIn, weightIn, type IctusInput } from './model/ictus-input.ts'
import type { Pattern } from './model/ictus-model.ts'
import type { Scansion } from './scansion.ts'
import { TIES } from './word-classes.ts'

export type Caesura = Pick<Scansion, 'type' | 'caesura'>

/** How easily a verse parts between two words. A pause adds to it, and no caesura stands where it is `BOUND`. */
const [BOUND, CLOSE, AFTER_FUNCTION_WORD, FREE] = [0, 1, 2, 3]
/** A caesura leaves at least the last two of a hendecasyllable's ten positions after it. */
const LATEST = 8

function easeAfter(input: IctusInput, token: number): number {
  const { words, pauses, count } = input
  if (token + 1 === count) return BOUND
  if (pauses[token + 1] > 0) return FREE + pauses[token + 1]
  if (followsItsNoun(input, token + 1)) return BOUND
  if (followsItsNoun(input, token)) return FREE
  const [own, next] = [tieIn(words[token]), tieIn(words[token + 1])]
  const isBeforeFullWord = weightIn(words[token + 1]) === FULL_WORD && next !== TIES.verb
  if (own === TIES.leading) return BOUND
  if (own === TIES.possessive || own === TIES.modifier) {
    if (isBeforeFullWord || next === TIES.possessive || next === TIES.modifier) return BOUND
  }
  if (own === TIES.auxiliary && next === TIES.adjective) return CLOSE
  if ((own === TIES.noun && next === TIES.adjective) || (own === TIES.adjective && next === TIES.noun)) return CLOSE
  return weightIn(words[token]) === FULL_WORD ? FREE : AFTER_FUNCTION_WORD
}

/** The last token of the group that has the ictus on `position`, or -1 if no ictus is there. */
function groupEnd(input: IctusInput, { positions, length }: Pattern, position: number): number {
  let at = 0
  while (at < length && positions[at] !== position) at++
  if (at === length) return -1
  let token = input.count - 1
  while (token > 0 && (input.stressed[token] < 0 || input.starts[token] >= position)) token--
  // The ictus may be on the end of one word, joined to the start of the next.
  if (token > 0 && input.positionOf(token) > position && input.positionOf(token - 1) === position) token--
  return followsItsNoun(input, token + 1) ? token + 1 : token
}

function endOf({ starts, syllables }: IctusInput, token: number): number {
  return starts[token] + syllables[token]
}

/**
 * A hendecasyllable's caesura follows the word stressed on the 4th or the 6th, whichever parts more easily from the next.
 * Where neither can part, the verse has a type and no caesura.
 */
export function caesuraOf(input: IctusInput, pattern: Pattern): Caesura {
  if (input.secondHalf >= 0) return { type: null, caesura: input.starts[input.secondHalf] }
  if (pattern.length === 0 || pattern.positions[pattern.length - 1] !== 10) return { type: null, caesura: null }
  const fourth = groupEnd(input, pattern, 4)
  const sixth = groupEnd(input, pattern, 6)
  if (fourth < 0 && sixth < 0) return { type: null, caesura: null }
  const minor = easeAt(input, fourth)
  const major = easeAt(input, sixth)
  const caesura = Math.max(minor, major) === BOUND ? null : endOf(input, minor > major ? fourth : sixth)
  return { type: minor > major ? 'a minore' : 'a maiore', caesura }
}

function easeAt(input: IctusInput, token: number): number {
  return token < 0 ? -1 : endOf(input, token) > LATEST ? BOUND : easeAfter(input, token)
}
