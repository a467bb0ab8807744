import { compareByCodePoint } from '../../table/counts.ts'
import { logLikelihood } from './log-likelihood.ts'
import { countsOf, lengthOf, type Sample } from './sample.ts'

export const SETS = ['common', 'only_a', 'only_b'] as const
export type WordSet = (typeof SETS)[number]

export interface ComparedWord {
  word: string
  set: WordSet
  count_a: number
  count_b: number
}

export interface Comparison {
  /** In words, stopwords included, so that leaving them out changes no other word's figures. */
  sizeA: number
  sizeB: number
  /** By falling count in both together. */
  words: ComparedWord[]
}

export interface Overlap extends Omit<ComparedWord, 'word'> {
  words: number
  /** Of the vocabulary of both together. */
  share: number
}

export interface Keyword extends Omit<ComparedWord, 'set'> {
  key_in: 'a' | 'b'
  per_10000_a: number
  per_10000_b: number
  log_likelihood: number
  /** Hardie's: how many doublings more frequent it is in A. A count of 0 is taken as a half. */
  log_ratio: number
}

/** The samples may come from different indexes. */
export function compare(a: Sample, b: Sample): Comparison {
  const rows = new Map<string, ComparedWord>()
  countsOf(a).forEach((count, id) => {
    if (count > 0) rows.set(a.words[id], { word: a.words[id], set: 'only_a', count_a: count, count_b: 0 })
  })
  countsOf(b).forEach((count, id) => {
    if (count === 0) return
    const word = b.words[id]
    const inA = rows.get(word)?.count_a ?? 0
    rows.set(word, { word, set: inA > 0 ? 'common' : 'only_b', count_a: inA, count_b: count })
  })
  const words = [...rows.values()].sort(
    (x, y) => y.count_a + y.count_b - x.count_a - x.count_b || compareByCodePoint(x.word, y.word),
  )
  return { sizeA: lengthOf(a.passages), sizeB: lengthOf(b.passages), words }
}

export function overlapOf({ words }: Comparison): Overlap[] {
  return SETS.map((set) => {
    const members = words.filter((row) => row.set === set)
    const sum = (side: 'count_a' | 'count_b'): number => members.reduce((total, row) => total + row[side], 0)
    const share = members.length / (words.length || 1)
    return { set, words: members.length, share, count_a: sum('count_a'), count_b: sum('count_b') }
  })
}

/** By falling log-likelihood. `minCount` is of both sides together. A word as frequent in both is key in neither. */
export function keywordsOf({ sizeA, sizeB, words }: Comparison, minCount: number): Keyword[] {
  return words
    .filter(({ count_a: a, count_b: b }) => a + b >= minCount && a * sizeB !== b * sizeA)
    .map(({ word, count_a: a, count_b: b }): Keyword => ({
      word,
      key_in: a * sizeB > b * sizeA ? 'a' : 'b',
      count_a: a,
      count_b: b,
      per_10000_a: (1e4 * a) / sizeA,
      per_10000_b: (1e4 * b) / sizeB,
      log_likelihood: logLikelihood(a, sizeA, b, sizeB),
      log_ratio: Math.log2(((a || 0.5) * sizeB) / ((b || 0.5) * sizeA)),
    }))
    .sort((x, y) => y.log_likelihood - x.log_likelihood || compareByCodePoint(x.word, y.word))
}

/** What two different sets share is left to the smaller, so that a work can be set against the rest of its corpus. */
export function setApart<Item>(
  a: readonly Item[],
  b: readonly Item[],
  keyOf: (item: Item) => unknown,
): [a: Item[], b: Item[]] {
  const [inA, inB] = [new Set(a.map(keyOf)), new Set(b.map(keyOf))]
  const [onlyA, onlyB] = [a.filter((item) => !inB.has(keyOf(item))), b.filter((item) => !inA.has(keyOf(item)))]
  if (onlyA.length === 0 && onlyB.length === 0) return [[...a], [...b]]
  return a.length <= b.length ? [[...a], onlyB] : [onlyA, [...b]]
}
