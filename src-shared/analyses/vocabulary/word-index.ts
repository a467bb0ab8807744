// A corpus as numbered words. Every table of the vocabulary is a function of it.
import { TagTable, type TaggedWord, type Tags } from '../../layers/tags.ts'
import type { Tokens } from '../../layers/tokens.ts'
import type { Selection } from '../../text/selection.ts'
import type { UnitHead } from '../../text/unit.ts'
import { Vocabulary } from '../../text/vocabulary.ts'
import { headKey, type ByTag, type HeadOf } from '../count-by.ts'

export interface IndexedPassage extends Tokens {
  unit: UnitHead
  /** Where it came from a look-up: what that knows the unit by, and the selection that it was made in. */
  found?: number
  foundIn?: Selection
  /** Only where a query has asked for more than the written words. */
  tags?: Tags
}

/** Its passages all have the same `words`, and the same table of tags. */
export interface WordIndex {
  words: string[]
  passages: IndexedPassage[]
  /** What an entry of a stopword list stands for, where `words` are normal spellings or lemmas. */
  stopwordHead?: HeadOf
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
  joinTags(passages.flatMap(({ tags }) => tags ?? []))
  return { words: vocabulary.words, passages }
}

function joinTags(all: readonly Tags[]): void {
  const joined = new TagTable()
  let [table, renumbered] = [[] as TaggedWord[], new Uint32Array()]
  for (const tags of all) {
    if (tags.table !== table) renumbered = Uint32Array.from((table = tags.table), (word) => joined.idOf(word))
    const { ids } = tags
    for (let at = 0; at < ids.length; at++) ids[at] = renumbered[ids[at]]
    tags.table = joined.words
  }
}

/** Gives a tagged passage whose words are its normal spellings or its lemmas. Those that it gives share their `words`. */
export function recounter(by: ByTag): (passage: IndexedPassage) => IndexedPassage {
  const [vocabulary, heads] = [new Vocabulary(), [] as number[]]
  return (passage) => {
    const { table, ids } = passage.tags!
    while (heads.length < table.length) heads.push(vocabulary.idOf(headKey(table[heads.length][by])))
    const tokens = new Uint32Array(ids.length)
    for (let at = 0; at < ids.length; at++) tokens[at] = heads[ids[at]]
    return { ...passage, words: vocabulary.words, tokens }
  }
}

export function tagsAt({ tags }: IndexedPassage, from: number, to: number): TaggedWord[] {
  return Array.from(tags!.ids.subarray(from, to), (id) => tags!.table[id])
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
