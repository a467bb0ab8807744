// From poems to a table: counts, intervals, and tests against one group.
import { WrongUse } from '../../language/message.ts'
import { sum } from '../../numbers.ts'
import { compareByCodePoint } from '../../table/counts.ts'
import { folded } from '../../text/fields.ts'
import type { Estimate, GroupSize } from './columns.ts'
import type { Poem } from './poems.ts'
import { adjusted, intervals, permutationTest, sampleOf, type CountedPoem, type Resampling } from './resampling.ts'
import { errorOf } from './scanner-error.ts'
import { ALL_METRES, metreOf, TABLES, type TableName } from './tables.ts'

/** Fewer where the poems are many, since each then takes long and the intervals are narrow. */
export const RESAMPLES = { usual: 9999, large: 1999, largeFrom: 1000 }

export interface Question {
  table: TableName
  metreName: string
  /** Only this row. */
  row?: string
  seed: number
  /** Null for the usual number, and 0 for no intervals. */
  resamples: number | null
  /** The group that the others are tested against. Of two groups it is the first, unless this is false. */
  versus: string | null | false
}

export interface GroupEstimates extends GroupSize {
  /** Empty if it has no verse to count. */
  estimates: Estimate[]
}

export interface Estimates {
  rows: string[]
  groups: GroupEstimates[]
  /** Among `groups`. */
  versus: number | null
}

export interface Grouped {
  group: string | null
  poems: readonly Poem[]
}

/** Numbers the rows in the order in which they are met. */
function counter({ table, metreName, row }: Question): {
  found: string[]
  count(poem: Poem): CountedPoem & { checked: number }
} {
  const { trait, rowsOf = (value) => [value] } = TABLES[table]
  const [metre, found, known] = [metreOf(table, metreName), [] as string[], new Map<string, number[]>()]
  function numbersOf(value: string): number[] {
    if (!known.has(value)) {
      const names = rowsOf(value).filter((name) => row === undefined || name === row)
      known.set(
        value,
        names.map((name) => (found.includes(name) ? found.indexOf(name) : found.push(name) - 1)),
      )
    }
    return known.get(value)!
  }
  function count({ parts }: Poem): CountedPoem & { checked: number } {
    const poem = { verses: 0, checked: 0, counts: new Map<number, number>() }
    for (const [name, own] of parts.flatMap(({ metres }) => Object.entries(metres))) {
      if (metre !== ALL_METRES && name !== metre) continue
      poem.verses += own.verses
      poem.checked += own.checked
      for (const [value, times] of Object.entries(own[trait] ?? {}))
        for (const number of numbersOf(value)) poem.counts.set(number, (poem.counts.get(number) ?? 0) + times)
    }
    return poem
  }
  return { found, count }
}

function totalsOf(poems: readonly CountedPoem[], width: number): number[] {
  const totals = Array<number>(width).fill(0)
  for (const { counts } of poems) for (const [number, count] of counts) totals[number] += count
  return totals
}

/** By its whole name, or else by a part of one name alone. */
function groupNamed(names: readonly (string | null)[], sought: string): number {
  const keys = names.map((name) => folded(name ?? ''))
  const fitting = keys.flatMap((key, at) => (key.includes(folded(sought)) ? at : []))
  const at = names.includes(sought)
    ? names.indexOf(sought)
    : fitting.length === 1
      ? fitting[0]
      : keys.indexOf(folded(sought))
  if (at >= 0) return at
  const offered = (fitting.length > 0 ? fitting.map((at) => names[at]) : names).filter(Boolean)
  throw new WrongUse('noSuchGroup', { name: sought, names: offered.slice(0, 20).join('; ') })
}

export function estimate(grouped: readonly Grouped[], question: Question): Estimates {
  const { table, metreName, row, seed, resamples } = question
  const { found, count } = counter(question)
  const samples = grouped.map(({ poems }) => poems.map(count).filter(({ verses }) => verses > 0))
  const width = found.length
  const totals = samples.map((poems) => totalsOf(poems, width))
  const sizes = samples.map((poems) => sum(poems.map(({ verses }) => verses)))

  const overall = new Map(found.map((name, number) => [name, sum(totals.map((own) => own[number]))]))
  const byCount = found.toSorted((a, b) => overall.get(b)! - overall.get(a)! || compareByCodePoint(a, b))
  const rows = row === undefined ? (TABLES[table].order?.(byCount) ?? byCount) : [row]
  const numbers = rows.map((name) => found.indexOf(name))
  const errors = rows.map((name) => errorOf(table, metreName, name))

  const counted = sizes.flatMap((size, at) => (size > 0 ? at : []))
  const usual = question.versus === null && counted.length === 2 ? counted[0] : null
  const versus = question.versus
    ? counted[
        groupNamed(
          counted.map((at) => grouped[at].group),
          question.versus,
        )
      ]
    : usual

  const scale = TABLES[table].measure === 'mean' ? 1 : 100
  const valueOf = (group: number, number: number): number => (scale * (totals[group][number] ?? 0)) / sizes[group]
  const resampling = (poems: number): Resampling => ({
    seed,
    resamples: resamples ?? (poems > RESAMPLES.largeFrom ? RESAMPLES.large : RESAMPLES.usual),
  })

  function estimatesOf(group: number): Estimate[] {
    const [poems, others] = [samples[group], versus === null || versus === group ? [] : samples[versus]]
    const ranges =
      poems.length > 1 && resamples !== 0 ? intervals(sampleOf(poems, width), resampling(poems.length)) : null
    const isTested = poems.length > 1 && others.length > 1
    const p = isTested ? permutationTest(poems, others, width, resampling(Math.min(poems.length, others.length))) : []
    const q = adjusted(p)
    return numbers.map((number, at) => ({
      name: rows[at],
      count: totals[group][number] ?? 0,
      value: valueOf(group, number),
      low: ranges && scale * (ranges[number]?.[0] ?? 0),
      high: ranges && scale * (ranges[number]?.[1] ?? 0),
      error: errors[at]?.typical ?? null,
      worst: errors[at]?.worst ?? null,
      difference: others.length > 0 ? valueOf(group, number) - valueOf(versus!, number) : null,
      p: p[number] ?? null,
      q: q[number] ?? null,
    }))
  }

  const groups = grouped.map(({ group, poems }, at): GroupEstimates => {
    const parts = poems.flatMap((poem) => poem.parts)
    return {
      group,
      total: sizes[at],
      poems: samples[at].length,
      checked: sum(samples[at].map(({ checked }) => checked)),
      foreign: sum(parts.map(({ foreign }) => foreign)),
      irregular: sum(parts.map(({ irregular }) => irregular)),
      estimates: sizes[at] > 0 ? estimatesOf(at) : [],
    }
  })
  return { rows, groups, versus }
}
