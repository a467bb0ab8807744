import { z } from 'zod'
import type { Passage } from '../analyses/citation.ts'
import { UNITS } from '../analyses/similarity/passages.ts'
import { LONGEST_NGRAM } from '../analyses/similarity/terms.ts'
import type { Rows } from '../table/rows-in-range.ts'
import type { Span } from '../text/document.ts'
import { index, reply, scope } from './message.ts'

/** A passage to be read. A long one has only its beginning. */
export interface ShownPassage {
  id: string
  work: string
  place: string
  text: string
  /** In `text`. */
  marks: Span[]
  passage: Passage
}

export interface ShownPair {
  a: ShownPassage
  b: ShownPassage
  cosine: number
}

/** Where two passages stand in their sets, from 1. One that has no match stands at 0 in the other set. */
export interface MapPoint {
  kind: 'pair' | 'inOrder' | 'moved' | 'onlyA' | 'onlyB'
  x: number
  y: number
  a: string | null
  b: string | null
  cosine: number | null
}

export interface SimilarSummary {
  threshold: number
  /** Of each set: there are one or two. */
  sets: { name: string; passages: number; unmatched: number }[]
  /** About how many pairs there are, when that is too many to look for. The rest is then empty. */
  tooMany: number | null
  counts: Record<PairKind, number>
  /** It reaches somewhat below the threshold, where that costs little. */
  histogram: { from: number; to: number; count: number }[]
  map: MapPoint[]
  /** How many points the map would have, were it not thinned. */
  mapSize: number
}

export const PAIR_KINDS = ['all', 'same', 'changed', 'moved'] as const
export type PairKind = (typeof PAIR_KINDS)[number]

const ngramLength = z.int().min(1).max(LONGEST_NGRAM)

/** Spread into the request of a message about a scope's passages. */
export const passageChoice = {
  scope,
  unit: z.enum(UNITS),
  ngrams: z
    .tuple([ngramLength, ngramLength])
    .refine(([shortest, longest]) => shortest <= longest)
    .nullable(),
}
export const passagePage = { offset: index, limit: z.int().min(1).max(100) }

const search = z.strictObject({
  ...passageChoice,
  against: scope.nullable(),
  threshold: z.number().gt(0).max(1),
  top: z.int().min(1).max(100).nullable(),
})

export type SimilarSearch = z.infer<typeof search>

export const similarMessages = {
  'similar:summary': { request: z.strictObject({ search }), response: reply<SimilarSummary>() },
  'similar:pairs': {
    request: z.strictObject({
      search,
      kind: z.enum(PAIR_KINDS),
      order: z.enum(['text', 'falling', 'rising']),
      ...passagePage,
    }),
    response: reply<Rows<ShownPair>>(),
  },
  /** What a point of the map stands for. */
  'similar:point': {
    request: z.strictObject({ search, x: index, y: index }),
    response: reply<ShownPassage[]>(),
  },
  'similar:unmatched': {
    request: z.strictObject({ search, set: z.literal([0, 1]), ...passagePage }),
    response: reply<Rows<ShownPassage>>(),
  },
  /** The passages nearest to some words, the best first. Each marks the words that it shares with them. */
  'similar:to': {
    request: z.strictObject({ ...passageChoice, text: z.string().min(1).max(100_000) }),
    response: reply<(ShownPassage & { cosine: number })[]>(),
  },
  'similar:export': {
    request: z.strictObject({ search, what: z.enum(['csv', 'json', 'unmatched']), excel: z.boolean() }),
    response: reply<string | null>(),
  },
}
