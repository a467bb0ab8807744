import { citedAt } from '../../text/citing.ts'
import { isOfVerses, valueOf } from '../../text/fields.ts'
import type { Selection } from '../../text/selection.ts'
import { by } from '../groups.ts'
import { metreTally, needs as scanned } from '../metre/layers.ts'
import { choice, optional, text, whole, type Values } from '../parameters.ts'
import { step, yearOf, type Period } from '../periods.ts'
import { query, table } from '../query.ts'
import type { Run } from '../run.ts'
import { rhythmColumns, type RhythmRow } from './columns.ts'
import { estimate, type Estimates, type GroupEstimates, type Grouped } from './estimates.ts'
import { poemEnjambements, poemRhythms } from './layers.ts'
import { notesOn, type Notes } from './notes.ts'
import { metresIn, poemGroups, type Poem, type PoemGroup } from './poems.ts'
import { ALL_METRES, HENDECASYLLABLE, TABLE_NAMES, TABLES } from './tables.ts'

const needs = [...scanned, poemRhythms, poemEnjambements]

const FIGURES = {
  metreName: text({
    flag: '--metre <NAME>',
    help: `whose verses are counted, or ${ALL_METRES}`,
    default: HENDECASYLLABLE,
  }),
  table: choice(TABLE_NAMES, { flag: '--table <ROWS>', help: 'what a row is', default: 'position' }),
  seed: whole(0, 2 ** 31 - 1, { flag: '--seed <N>', help: 'of the resampling', default: 1 }),
  resamples: optional(
    whole(99, 20_000, { flag: '--resamples <N>', help: 'for an interval or a test (9999, or 1999 above 1000 poems)' }),
  ),
}

const PARAMETERS = {
  by,
  ...FIGURES,
  versus: optional(
    text({ flag: '--versus <GROUP>', help: 'test the other groups against this one (of two groups, the first)' }),
  ),
}

const grouped = (groups: readonly PoemGroup[]): Grouped[] =>
  groups.map(({ group, poems }) => ({ group, poems: [...poems.values()] }))

function tableFor(run: Run, values: Values<typeof PARAMETERS>): Promise<Estimates & Notes> {
  const { by, table, metreName, seed, resamples, versus } = values
  return run.keep('rhythm', { by, table, metreName, seed, resamples, versus }, async () => {
    const groups = grouped(await poemGroups(run, by, TABLES[table].trait))
    const estimates = estimate(groups, values)
    return { ...estimates, ...notesOn(groups, estimates, values) }
  })
}

export const metre = table({
  help: {
    summary: 'print the stresses by position, and the other tables of metre',
    description:
      'Print, for each group and position, how many regular hendecasyllables are stressed there, and what percentage ' +
      'they are of the total, with a 95% interval (low, high) and the error of the scanner (error, worst). Two groups ' +
      'are tested against each other (difference, p, q), and more against --versus. Poems are resampled, not verses. ' +
      'Verses in other languages are left out (foreign). --table counts rhythmic types (pattern), their families, ' +
      'adjacent stresses, verses by their number of stresses, the mean number (density), figures in 100 verses, ' +
      'enjambements, types of hendecasyllable, endings, metres or forms.',
    examples: [
      'terzina metre poets/ --by author --versus Petrarca',
      'terzina metre poets/ --by century --table adjacent',
      'terzina metre canzoniere.xml --metre settenario --table pattern',
    ],
  },
  parameters: PARAMETERS,
  needs,
  columns: rhythmColumns,
  async rows(run, values) {
    const { groups, versus, warnings, method } = await tableFor(run, values)
    for (const warning of warnings) run.warn(warning)
    for (const note of method) run.tell(note)
    const isNumbered = values.table === 'position' || values.table === 'stresses'
    return groups.flatMap(({ estimates, ...size }) =>
      estimates.map((one): RhythmRow => ({
        ...size,
        ...one,
        [values.table]: isNumbered ? Number(one.name) : one.name,
        verses: one.count,
        percent: one.value,
        mean: one.value,
        versus: one.difference === null ? null : groups[versus!].group,
      })),
    )
  },
})

/** Gives as much of the selection as lies in some poems' works. A condition such as a date would take in others too. */
async function narrower(run: Run): Promise<(poems: Iterable<Poem>) => Selection> {
  const works = await run.totalsByWork(metreTally, undefined)
  const scopes = new Map(works.map(({ work, selection }) => [work.key, selection.scopes]))
  return (poems) => ({
    scopes: [...new Set(Array.from(poems, ({ work }) => work.key))].flatMap((key) => scopes.get(key) ?? []),
    where: run.selection.where,
  })
}

export interface Rhythm extends Estimates, Notes {
  groups: (GroupEstimates & { selection: Selection })[]
  /** What there is to choose from: the commonest metre first, and the user's own fields. */
  metres: string[]
  fields: string[]
}

/** The same table for the window, where each figure leads to its verses. */
export const sideBySide = query({
  parameters: PARAMETERS,
  needs,
  async answer(run, values): Promise<Rhythm> {
    const found = await tableFor(run, values)
    const [groups, within] = [await poemGroups(run, values.by, TABLES[values.table].trait), await narrower(run)]
    const varying = values.by.filter((field) => field === 'label' || isOfVerses(field))
    function selectionOf({ unit, poems }: PoemGroup): Selection {
      const { scopes, where } = within(poems.values())
      const own = varying.map((field) => ({ field, values: [valueOf(unit, field) ?? ''], not: false }))
      return { scopes, where: [...where, ...own] }
    }
    const poems = groups.flatMap((group) => [...group.poems.values()])
    return {
      ...found,
      groups: found.groups.map((group, at) => ({ ...group, selection: selectionOf(groups[at]) })),
      metres: metresIn(poems).map(([name]) => name),
      fields: [...new Set(poems.flatMap(({ work }) => Object.keys(work.fields)))],
    }
  },
})

/** One row of a table, period by period and in each work. */
export const overTime = query({
  parameters: { ...FIGURES, row: text({ example: '6' }), step },
  needs,
  async answer(run, { step, ...values }): Promise<Period[]> {
    const [groups, within] = [await poemGroups(run, [step], TABLES[values.table].trait), await narrower(run)]
    const [question, periods] = [{ ...values, versus: false } as const, grouped(groups)]
    return estimate(periods, question).groups.flatMap(({ group, total, estimates }, at) => {
      if (total === 0) return []
      const works = new Map<string, Poem[]>()
      for (const poem of periods[at].poems) if (!works.get(poem.work.key)?.push(poem)) works.set(poem.work.key, [poem])
      const parts = [...works.values()]
      const each = estimate(
        parts.map((poems) => ({ group, poems })),
        { ...question, resamples: 0 },
      ).groups
      const [{ count, value, low, high }] = estimates
      return {
        ...{ period: group, year: yearOf(step, group), count, total, value, low, high },
        works: each.flatMap(({ total, estimates }, index) =>
          estimates.map(({ count, value }) => {
            const poems = parts[index]
            return { ...citedAt(poems[0].work, ''), count, total, value, selection: within(poems) }
          }),
        ),
      }
    })
  },
})
