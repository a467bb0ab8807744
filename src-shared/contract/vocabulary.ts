import { z } from 'zod'
import { type Citations, type Passage } from '../analyses/citation.ts'
import type { Collocate } from '../analyses/vocabulary/collocates.ts'
import type { ComparedWord, Keyword, Overlap } from '../analyses/vocabulary/compare.ts'
import type { Kwic } from '../analyses/vocabulary/concordance.ts'
import { GROUPINGS } from '../analyses/vocabulary/groups.ts'
import type { GroupRichness, GrowthPoint, Richness } from '../analyses/vocabulary/richness.ts'
import type { SpreadRow, SpreadWord } from '../analyses/vocabulary/spread.ts'
import type { Strip, TrendRow } from '../analyses/vocabulary/trend.ts'
import { LONGEST_GRAM, type WordRow } from '../analyses/vocabulary/word-list.ts'
import { type Rows } from '../table/rows-in-range.ts'
import { id, reply } from './message.ts'
import { rowRange } from './table.ts'

const cursor = z.strictObject({ section: z.int(), skip: z.int() })
const phrase = z.string().max(10_000)
const count = z.int().min(1)
const by = z.enum(GROUPINGS)
const span = z.int().min(1).max(100)

/** A corpus, a work or a canto, narrowed to each of `groups` in turn. */
const texts = z.strictObject({
  corpusId: id,
  documentId: id.nullable(),
  sectionId: id.nullable(),
  groups: z.array(z.strictObject({ by, key: phrase })).max(4),
})
export type Texts = z.infer<typeof texts>

/** The lists that the user has edited, by language; the built-in ones serve the rest. With null every word counts. */
const stopwords = z.record(z.string().max(20), z.array(phrase).max(100_000)).nullable()

const query = z.strictObject({ text: phrase, regex: z.boolean(), ignoreAccents: z.boolean(), rhyme: z.boolean() })

/** A word or an n-gram as a table names it; a query's matches; or, with both, the word where it is near a match. */
const sought = z.union([
  z.strictObject({ word: phrase }),
  z.strictObject({ query }),
  z.strictObject({ word: phrase, query, span }),
])
export type Sought = z.infer<typeof sought>

const counted = { texts, stopwords }
const sides = { a: texts, b: texts, stopwords }
const filter = z.string().max(100)

export interface VocabularyOutline {
  /** Each with its built-in stopwords, if it has any. */
  languages: { code: string; stopwords: string[] | null }[]
  labels: string[]
  authors: string[]
}

export interface KwicRow extends Kwic {
  document: string
  section: string | null
  /** The verse's number within its section, or the paragraph's. */
  line: number
  isVerse: boolean
  passage: Passage
}

export const vocabularyMessages = {
  'vocabulary:outline': { request: z.strictObject({ corpusId: id }), response: reply<VocabularyOutline>() },
  /** The whole, and the growth of its longest groups. */
  'vocabulary:overview': {
    request: z.strictObject({ ...counted, by, window: count }),
    response: reply<{ whole: Richness; groups: number; growth: GrowthPoint[][] }>(),
  },
  'vocabulary:richness': {
    request: z.strictObject({ ...counted, by, window: count, ...rowRange }),
    response: reply<Rows<GroupRichness>>(),
  },
  'vocabulary:words': {
    request: z.strictObject({
      ...counted,
      size: count.max(LONGEST_GRAM),
      show: z.enum(['all', 'repeated', 'hapaxes']),
      filter,
      ...rowRange,
    }),
    response: reply<Rows<WordRow>>(),
  },
  /** `isApart` says that the two sides shared texts, which count only on one. */
  'vocabulary:overlap': {
    request: z.strictObject(sides),
    response: reply<{ sizeA: number; sizeB: number; isApart: boolean; sets: Overlap[] }>(),
  },
  'vocabulary:compared': {
    request: z.strictObject({ ...sides, set: z.enum(['common', 'only_a', 'only_b']), ...rowRange }),
    response: reply<Rows<ComparedWord>>(),
  },
  'vocabulary:keywords': {
    request: z.strictObject({ ...sides, keyIn: z.enum(['a', 'b']).nullable(), ...rowRange }),
    response: reply<Rows<Keyword>>(),
  },
  'vocabulary:citeSide': {
    request: z.strictObject({ ...sides, side: z.enum(['a', 'b']), word: phrase, from: cursor }),
    response: reply<Citations>(),
  },
  /** `unlabelled` counts the words of the texts that take no part. */
  'vocabulary:spread': {
    request: z.strictObject({ ...counted, by }),
    response: reply<{ rows: SpreadRow[]; unlabelled: number }>(),
  },
  'vocabulary:spreadWords': {
    request: z.strictObject({ ...counted, by, labels: count, ...rowRange }),
    response: reply<Rows<SpreadWord>>(),
  },
  /** It sorts by `left`, `match` or `right`, and otherwise keeps the reading order. */
  'vocabulary:concordance': {
    request: z.strictObject({ texts, query, ...rowRange }),
    response: reply<Rows<KwicRow>>(),
  },
  /** The works with most matches. */
  'vocabulary:dispersion': {
    request: z.strictObject({ texts, query }),
    response: reply<{ strips: Strip[]; works: number }>(),
  },
  'vocabulary:collocates': {
    request: z.strictObject({ ...counted, query, span, minCount: count, ...rowRange }),
    response: reply<Rows<Collocate>>(),
  },
  'vocabulary:trend': { request: z.strictObject({ ...counted, sought }), response: reply<TrendRow[]>() },
  /** With `having`, only in the texts that have a label or an author. */
  'vocabulary:cite': {
    request: z.strictObject({ ...counted, sought, having: by.optional(), from: cursor }),
    response: reply<Citations>(),
  },
}
