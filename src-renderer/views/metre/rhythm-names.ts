import type { Estimate } from '../../../src-shared/analyses/rhythm/columns.ts'
import { TABLES, type TableName } from '../../../src-shared/analyses/rhythm/tables.ts'
import { inLanguage } from '../../../src-shared/language/catalogue.ts'
import { centuryName } from '../../catalogue/groups.ts'
import { language } from '../../language/catalogue.ts'
import { term } from '../../language/terms.ts'
import { t } from './strings.ts'

const LEVEL = 0.05

export const titleOf = (table: TableName): string => inLanguage(TABLES[table].title, language())
export const digitsOf = (table: TableName): number => (TABLES[table].measure === 'mean' ? 2 : 1)

export function unitOf(table: TableName): string {
  const { measure } = TABLES[table]
  return measure === 'mean' ? t.inOne : measure === 'rate' ? t.inHundred : t.percentOfVerses
}

/** `2-4-8-10` is a whole pattern, and `4ª 8ª` a family. */
export function rowName(table: TableName, row: string): string {
  if (row === 'any' || row === 'strong' || row === 'weak') return t[row]
  if (table === 'density') return t.meanStresses
  if (table === 'family' || table === 'position') return row.replace(/\d+/g, '$&ª')
  return term(row).replace(/(?<=\d) (?=\d)/g, '-')
}

export function groupName(by: string, group: string | null): string {
  if (group === null) return t.noValue
  return by === '' ? t.allTexts : by === 'century' ? centuryName(Number(group)) : by === 'form' ? term(group) : group
}

/** `slight` is a difference that the test finds, but that is no larger than the scanner's error. */
export function verdictOf({ q, difference, error }: Estimate): 'differs' | 'slight' | null {
  if (q === null || q >= LEVEL) return null
  return Math.abs(difference!) > (error ?? 0) ? 'differs' : 'slight'
}
