// The queries that set two selections, A and B, against each other.
import { message, Refusal } from '../../language/message.ts'
import { WrongUse } from '../../language/message.ts'
import type { Column } from '../../table/columns.ts'
import { remainderOf } from '../../text/remainder.ts'
import { keyOf, labelOf, type UnitHead } from '../../text/unit.ts'
import { cursor } from '../citation.ts'
import { countBy } from '../count-by.ts'
import { choice, optional, selection, text, type Values } from '../parameters.ts'
import { query, table } from '../query.ts'
import type { Run } from '../run.ts'
import { COMPARED_COLUMNS, FORM_COLUMNS, KEYWORD_COLUMNS, OVERLAP_COLUMNS } from './columns.ts'
import {
  compare,
  keywordsOf,
  overlapOf,
  setApart,
  SETS,
  type ComparedWord,
  type Comparison,
  type Overlap,
} from './compare.ts'
import { form, formsOf, inForm } from './forms.ts'
import { INDEXED, indexOf, type Indexing } from './indexing.ts'
import { minCount } from './parameters.ts'
import { lengthOf, sampleOf, type Sample } from './sample.ts'
import { findCounted, type Hit } from './search.ts'
import { stopwords, warnOfUnlisted } from './stopwords.ts'
import { citeHits } from './stored-index.ts'
import type { WordIndex } from './word-index.ts'

const HOW = 'A and B are the two PATHs; or the PATHs and --against; or the texts with --label-a and with --label-b.'

const SIDES = {
  against: optional(selection({ flag: '--against <PATH>', help: 'a text of set B; repeat it for several' })),
  labelA: optional(
    text({ flag: '--label-a <NAME>', help: 'take as A the texts or rows with this label, and as B the rest' }),
  ),
  labelB: optional(text({ flag: '--label-b <NAME>', help: 'take as B only those with this label' })),
  stopwords,
  countBy,
}

/** `isApart` says that they shared texts, which count only in one. */
type Sides = { a: Sample; b: Sample; isApart: boolean }

/** A side without words is refused, unless it `mayBeEmpty`. */
async function sidesOf(run: Run, values: Values<typeof SIDES> & Indexing, mayBeEmpty: boolean = false): Promise<Sides> {
  const [{ against, labelA, labelB, stopwords }, { scopes, where }] = [values, run.selection]
  const isLabelled = labelA !== null || labelB !== null
  if (!against && !isLabelled && scopes.length !== 2) throw new WrongUse('twoSetsNeeded', { how: HOW })
  const [ofA, ofB] =
    against || isLabelled
      ? [run.selection, against ?? run.selection]
      : scopes.map((scope) => ({ scopes: [scope], where }))
  const [allOfA, allOfB] = [
    await sideOf(run.on(ofA), labelA, values, mayBeEmpty),
    await sideOf(run.on(ofB), labelB, values, mayBeEmpty),
  ]
  const [a, b] = await apart(run, allOfA, allOfB, values)
  const [isLessA, isLessB] = [a.passages, b.passages].map(
    (own, at) => lengthOf(own) < lengthOf([allOfA, allOfB][at].passages),
  )
  const isApart = isLessA || isLessB
  warnOfUnlisted(
    run,
    stopwords,
    [...a.passages, ...b.passages].map(({ unit }) => unit.work.language),
  )
  if (isApart && !isLabelled) run.warn(message('setApart', { side: isLessA ? 'B' : 'A' }))
  return {
    a: sampleOf(a, stopwords),
    b: sampleOf(b, stopwords),
    isApart,
  }
}

/** What both sides hold is left to the smaller, line by line where they divide a unit between them. */
async function apart(run: Run, a: WordIndex, b: WordIndex, indexing: Indexing): Promise<[WordIndex, WordIndex]> {
  const [smaller, larger] = lengthOf(a.passages) <= lengthOf(b.passages) ? [a, b] : [b, a]
  const unitsOf = ({ passages }: WordIndex): UnitHead[] => passages.map(({ unit }) => unit)
  const remainder = remainderOf(unitsOf(larger), unitsOf(smaller))
  if (remainder) {
    const rest = await indexOf(run.on(remainder), indexing)
    return smaller === a ? [a, rest] : [rest, b]
  }
  const [ofA, ofB] = setApart(a.passages, b.passages, ({ unit }) => keyOf(unit))
  return [
    { ...a, passages: ofA },
    { ...b, passages: ofB },
  ]
}

async function sideOf(run: Run, label: string | null, indexing: Indexing, mayBeEmpty: boolean): Promise<WordIndex> {
  const { passages: all, ...index } = await indexOf(run, indexing)
  const passages = all.filter(({ unit }) => label === null || labelOf(unit)?.normalize() === label.normalize())
  if (mayBeEmpty || lengthOf(passages) > 0) return { ...index, passages }
  if (lengthOf(all) === 0) throw new Refusal('nothingToCompare', { name: await run.name() })
  const labels = [...new Set(all.flatMap(({ unit }) => labelOf(unit) ?? []))].slice(0, 12)
  throw new WrongUse('noSuchLabel', { label: label!, labels: labels.join(', ') || 'no labels' })
}

async function comparisonOf(
  run: Run,
  values: Values<typeof SIDES>,
  mayBeEmpty?: boolean,
): Promise<Comparison & { isApart: boolean }> {
  const { a, b, isApart } = await sidesOf(run, values, mayBeEmpty)
  const key = [values.against, values.labelA, values.labelB, values.stopwords, values.countBy]
  return { ...(await run.keep('comparison', key, () => compare(a, b))), isApart }
}

export const compared = table({
  ...INDEXED,
  help: {
    summary: 'count or list the words that two sets of texts share, and those of each alone',
    description: `Print how many distinct words A and B have in common, and how many each has alone. ${HOW}`,
    examples: [
      'terzina vocabulary compare inferno.txt paradiso.txt',
      'terzina vocabulary compare inferno.txt purgatorio.txt --against paradiso.txt --list only_b',
    ],
  },
  parameters: {
    list: optional(choice([...SETS, 'all'], { flag: '--list <SET>', help: 'print the words themselves' })),
    ...SIDES,
  },
  columns: ({ list }) => (list ? COMPARED_COLUMNS : OVERLAP_COLUMNS) as Column<ComparedWord | Overlap>[],
  async rows(run, { list, ...sides }): Promise<(ComparedWord | Overlap)[]> {
    const comparison = await comparisonOf(run, sides)
    return list ? comparison.words.filter(({ set }) => list === 'all' || set === list) : overlapOf(comparison)
  },
})

export const keywords = table({
  ...INDEXED,
  help: {
    summary: 'find the words that set two sets of texts apart',
    description:
      'Print the words by falling log-likelihood (15.13 is p < 0.0001), with the log ratio as the size of the effect: ' +
      `1 is twice as frequent in A, and -1 twice as frequent in B. ${HOW}`,
    examples: [
      'terzina vocabulary keywords commedia/inferno.txt commedia/',
      'terzina vocabulary keywords passages.tsv --label-a lyric --label-b epic',
    ],
  },
  parameters: { minCount, ...SIDES, keyIn: optional(choice(['a', 'b'])) },
  columns: KEYWORD_COLUMNS,
  rows: async (run, { minCount, keyIn, ...sides }) =>
    keywordsOf(await comparisonOf(run, sides), minCount).filter(({ key_in }) => keyIn === null || key_in === keyIn),
})

export const overlap = query({
  ...INDEXED,
  parameters: SIDES,
  async answer(run, sides) {
    const { words, ...sizes } = await comparisonOf(run, sides, true)
    return { ...sizes, sets: overlapOf({ words, ...sizes }) }
  },
})

const SIDE_WORD = { ...SIDES, side: choice(['a', 'b'], { default: 'a' }), word: text({ example: 'selva' }) }

async function findInSide(run: Run, values: Values<typeof SIDE_WORD>, isTagged: boolean): Promise<Hit[]> {
  return findCounted((await sidesOf(run, { ...values, isTagged }, true))[values.side], values.word)
}

export const sideForms = table({
  ...INDEXED,
  parameters: SIDE_WORD,
  columns: FORM_COLUMNS,
  rows: async (run, values) => formsOf(await findInSide(run, values, true)),
})

export const sideCitations = query({
  ...INDEXED,
  parameters: { ...SIDE_WORD, form, from: cursor },
  async answer(run, { from, ...values }) {
    const find = async (): Promise<Hit[]> => inForm(await findInSide(run, values, values.form !== null), values.form)
    return citeHits(run, await run.keep('cited', values, find), from, null)
  },
})
