// Every figure of the tables of rhythm leads to just the verses that it counts.
import { expect, it } from 'vitest'
import { BOOKS } from '../../e2e/rhythm-texts.ts'
import type { QueryAnswer, QueryName } from '../../src-shared/analyses/registry.ts'
import { TABLE_NAMES, TABLES, versesOf } from '../../src-shared/analyses/rhythm/tables.ts'
import { selectionOf } from '../../src-shared/text/selection.ts'
import { answerQuery } from './tasks/queries.ts'
import { Desk } from './testing/desk.ts'

it('leads from each figure to its verses, and from a period to its works', { timeout: 300_000 }, async () => {
  const desk = new Desk()
  desk.write(BOOKS)
  const selection = selectionOf({ level: 'corpus', id: await desk.open() })
  const ask = <Name extends QueryName>(name: Name, request: object) =>
    answerQuery(desk.library, { name, request: { selection, ...request } }) as Promise<QueryAnswer<Name>>

  for (const [at, table] of TABLE_NAMES.entries()) {
    const by = [['century'], ['form'], ['work', 'metre']][at % 3]
    const { groups } = await ask('metre:table', { table, by, resamples: 99 })
    expect(groups.flatMap(({ estimates }) => estimates).length, table).toBeGreaterThan(1)
    for (const group of groups) {
      for (const { name, count } of group.estimates.slice(0, 10)) {
        const filter = versesOf(table, 'endecasillabo', name)
        const { rows } = await ask('verses', { selection: group.selection, ...filter })
        const times = ({ stresses, figures }) =>
          table === 'density' ? stresses.length : figures.filter((figure) => figure.name === name).length
        const found = TABLES[table].measure ? rows.reduce((sum, verse) => sum + times(verse), 0) : rows.length
        expect(found, `${table} ${name} in ${group.group}`).toBe(count)
      }
      if (table === 'family') expect(group.estimates.reduce((sum, { count }) => sum + count, 0)).toBe(group.total)
    }
  }

  const periods = await ask('metre:periods', { row: '6' })
  const sixth = (await ask('metre', { by: ['century'] })).rows.filter(({ position }) => position === 6)
  expect(periods).toMatchObject(sixth.map(({ group, value, low, high }) => ({ period: group, value, low, high })))
  expect(periods.map(({ year, works }) => [year, works.map(({ work }) => work)])).toEqual([
    [1350, ['Rime antiche', 'Sonetto']],
    [1550, ['Rime nuove']],
  ])
  for (const { selection, count } of periods[0].works)
    expect((await ask('verses', { selection, ...versesOf('position', 'endecasillabo', '6') })).total).toBe(count)
})
