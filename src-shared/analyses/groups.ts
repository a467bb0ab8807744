import type { Sum } from '../layers/layer.ts'
import { FIELD_NAMES, groupKey, valueOf } from '../text/fields.ts'
import type { UnitHead } from '../text/unit.ts'
import { list, text, type Parameter } from './parameters.ts'
import type { Run } from './run.ts'

export const by: Parameter<string[]> = {
  ...list(text(), {
    flag: '--by <FIELD>',
    help: `a group for each value of ${FIELD_NAMES.join(', ')}, or a field of your catalogue; repeat it for several`,
    example: ['work', 'form'],
  }),
  resource: 'fields',
}

export interface Total<Value> {
  /** Null for the texts that have none of the fields. */
  group: string | null
  value: Value
}

/** In the order in which the groups first appear, or of time if they are by century or date. With no field there is one, `all`. */
export async function totalsBy<Value, Options>(
  run: Run,
  fields: readonly string[],
  layer: Sum<Value, Options>,
  options: Options,
): Promise<Total<Value>[]> {
  if (fields.length === 0) return [{ group: 'all', value: await run.total(layer, options) }]
  const groups = new Map<string, Total<Value> & { unit: UnitHead }>()
  for await (const { unit, value } of run.each(layer, options, fields)) {
    const key = JSON.stringify(fields.map((field) => groupKey(unit, field)))
    const known = groups.get(key)
    if (known) known.value = layer.total([known.value, value])
    else groups.set(key, { group: nameOf(unit, fields), value, unit })
  }
  const totals = [...groups.values()]
  const timeOf = ({ unit }: (typeof totals)[0]): number => parseInt(valueOf(unit, fields[0]) ?? '9999')
  if (fields[0] === 'century' || fields[0] === 'date') totals.sort((a, b) => timeOf(a) - timeOf(b))
  return toldApart(totals)
}

function nameOf(unit: UnitHead, fields: readonly string[]): string | null {
  const names = fields.map((field) => valueOf(unit, field))
  return names.some(Boolean) ? names.map((name) => name ?? '').join(' / ') : null
}

/** Many books are called Rime. Those get their author, and if that is not enough their file. */
function toldApart<Value>(totals: (Total<Value> & { unit: UnitHead })[]): Total<Value>[] {
  for (const detail of ['author', 'id'] as const) {
    const times = new Map<string | null, number>()
    for (const { group } of totals) times.set(group, (times.get(group) ?? 0) + 1)
    for (const total of totals) {
      if (times.get(total.group)! > 1 && total.unit.work[detail]) total.group += ` (${total.unit.work[detail]})`
    }
  }
  return totals.map(({ group, value }) => ({ group, value }))
}
