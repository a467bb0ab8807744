// How far the scanner's tables stand from those that scholars' labels give.
import { message, type Message } from '../../language/message.ts'
import { STRESS_ERROR, type Gap } from '../../verse/model/stress-error.ts'
import { HENDECASYLLABLE, metreOf, TABLES, type TableName } from './tables.ts'

function gapsOf(table: TableName, metreName: string): Record<string, Gap> | undefined {
  if (metreOf(table, metreName) !== HENDECASYLLABLE) return undefined
  if (table !== 'position') return STRESS_ERROR.tables[table]
  return Object.fromEntries(STRESS_ERROR.positions.map(({ position, ...gap }) => [position, gap]))
}

export function errorOf(table: TableName, metreName: string, row: string): Gap | undefined {
  return gapsOf(table, metreName)?.[row]
}

export function errorNote(table: TableName, metreName: string): Message {
  const { poets, verses, exact } = STRESS_ERROR
  const { trait } = TABLES[table]
  if (gapsOf(table, metreName)) return message('rhythm:error', { poets, verses, exact: Math.round(exact) })
  if (trait === 'pattern') return message('rhythm:errorOfOtherMetre')
  return message(trait === 'figure' || trait === 'enjambement' ? `rhythm:errorOf:${trait}` : 'rhythm:errorUnmeasured')
}
