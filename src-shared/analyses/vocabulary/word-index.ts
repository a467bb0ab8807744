// A corpus as numbered words. Every table of the vocabulary is a function of it.
import type { Tokens } from '../../layers/tokens.ts'
import type { UnitHead } from '../../text/unit.ts'
import { Vocabulary } from '../../text/vocabulary.ts'

export interface IndexedPassage extends Tokens {
  unit: UnitHead
}

/** Its passages all have the same `words`. */
export interface WordIndex {
  words: string[]
  passages: IndexedPassage[]
}

/** Numbers the words of several chunks as one. The passages are changed in place. */
export function joinPassages(passages: IndexedPassage[]): WordIndex {
  const vocabulary = new Vocabulary()
  let [words, ids] = [[] as string[], new Uint32Array()]
  for (const passage of passages) {
    if (passage.words !== words) ids = Uint32Array.from((words = passage.words), (word) => vocabulary.idOf(word))
    const { tokens } = passage
    for (let at = 0; at < tokens.length; at++) tokens[at] = ids[tokens[at]]
    passage.words = vocabulary.words
  }
  return { words: vocabulary.words, passages }
}

/** How many of the places from 0 to `length` pass a test that the first ones pass and the others fail. */
export function bisect(length: number, isBefore: (place: number) => boolean): number {
  let [low, high] = [0, length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isBefore(middle)) low = middle + 1
    else high = middle
  }
  return low
}
