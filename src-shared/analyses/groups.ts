import type { Sum } from '../layers/layer.ts'
import { FIELDS, type Field } from '../text/selection.ts'
import type { UnitHead } from '../text/unit.ts'
import { choice, list } from './parameters.ts'
import type { Run } from './run.ts'

export const by = list<Field>(choice(Object.keys(FIELDS) as Field[]), {
  flag: '--by <FIELD>',
  help: `a group for each value of ${Object.keys(FIELDS).join(', ')}; repeat it for several`,
  example: ['work'],
})

export interface Total<Value> {
  /** Null for the texts that have none of the fields. */
  group: string | null
  value: Value
}

/** In the order in which the groups first appear. With no field there is one group, `all`. */
export async function totalsBy<Value, Options>(
  run: Run,
  fields: readonly Field[],
  layer: Sum<Value, Options>,
  options: Options,
): Promise<Total<Value>[]> {
  if (fields.length === 0) return [{ group: 'all', value: await run.total(layer, options) }]
  const groups = new Map<string, Total<Value> & { unit: UnitHead }>()
  for await (const { unit, value } of run.each(layer, options)) {
    const names = fields.map((field) => FIELDS[field](unit))
    const key = JSON.stringify([names, fields.includes('work') && unit.work.key])
    const known = groups.get(key)
    if (known) known.value = layer.total([known.value, value])
    else
      groups.set(key, { group: names.some(Boolean) ? names.map((name) => name ?? '').join(' / ') : null, value, unit })
  }
  return toldApart([...groups.values()])
}

/** Many books are called Rime. Those get their author, and if that is not enough their file. */
function toldApart<Value>(totals: (Total<Value> & { unit: UnitHead })[]): Total<Value>[] {
  for (const detail of ['author', 'document'] as const) {
    const times = new Map<string | null, number>()
    for (const { group } of totals) times.set(group, (times.get(group) ?? 0) + 1)
    for (const total of totals) {
      if (times.get(total.group)! > 1 && total.unit.work[detail]) total.group += ` (${total.unit.work[detail]})`
    }
  }
  return totals.map(({ group, value }) => ({ group, value }))
}
