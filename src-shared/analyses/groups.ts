import type { Layer } from '../layers/layer.ts'
import { FIELD_NAMES, groupKey, valueOf } from '../text/fields.ts'
import type { UnitHead } from '../text/unit.ts'
import { list, text, type Parameter } from './parameters.ts'
import { yearOf } from './periods.ts'
import type { Run } from './run.ts'

export const by: Parameter<string[]> = {
  ...list(text(), {
    flag: '--by <FIELD>',
    help: `a group for each value of ${FIELD_NAMES.join(', ')}, or a field of your catalogue; repeat it for several`,
    example: ['work', 'form'],
  }),
  resource: 'fields',
}

export interface Group<Value> {
  /** Null for the texts that have none of the fields. */
  group: string | null
  members: { unit: UnitHead; value: Value }[]
}

/** In the order in which the groups first appear, or of time if they are by century or date. With no field there is one, `all`. */
export async function groupsBy<Value, Options>(
  run: Run,
  fields: readonly string[],
  layer: Layer<Value, Options>,
  options: Options,
): Promise<Group<Value>[]> {
  const groups = new Map<string, Group<Value>>()
  for await (const member of run.each(layer, options, fields)) {
    const key = JSON.stringify(fields.map((field) => groupKey(member.unit, field)))
    if (!groups.get(key)?.members.push(member))
      groups.set(key, { group: fields.length > 0 ? nameOf(member.unit, fields) : 'all', members: [member] })
  }
  const [all, [first]] = [[...groups.values()], fields]
  if (first === 'century' || first === 'date') {
    const timeOf = ({ members }: Group<Value>): number => yearOf(first, valueOf(members[0].unit, first)) ?? 9999
    all.sort((a, b) => timeOf(a) - timeOf(b))
  }
  return toldApart(all)
}

function nameOf(unit: UnitHead, fields: readonly string[]): string | null {
  const names = fields.map((field) => valueOf(unit, field))
  return names.some(Boolean) ? names.map((name) => name ?? '').join(' / ') : null
}

/** Many books are called Rime. Those get their author, and if that is not enough their file. */
function toldApart<Value>(groups: Group<Value>[]): Group<Value>[] {
  for (const detail of ['author', 'id'] as const) {
    const times = new Map<string | null, number>()
    for (const { group } of groups) times.set(group, (times.get(group) ?? 0) + 1)
    for (const one of groups) {
      const { work } = one.members[0].unit
      if (times.get(one.group)! > 1 && work[detail]) one.group += ` (${work[detail]})`
    }
  }
  return groups
}
