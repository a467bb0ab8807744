// How a run's cases are named and set in tables.
import type { BenchRun } from '../../../src-shared/bench/run.ts'
import { caseRows, type CaseRow } from '../../../src-shared/bench/summary.ts'
import type { Column } from '../../components/table/columns.ts'
import { language } from '../../language/catalogue.ts'
import { number } from '../../language/numbers.ts'
import { t } from './strings.ts'

export type NamedRow = CaseRow & { name: string }

export function engineName({ engine, workers }: CaseRow): string {
  return workers > 1 ? `${t[engine]} (${t.withWorkers(workers)})` : t[engine]
}

export function searchName({ threshold, join }: CaseRow): string[] {
  return threshold === null || join === null
    ? []
    : [`≥ ${number(threshold, 2)}`, join === 'once' ? t.onceInBrief : t[join]]
}

export function namedRows(run: BenchRun): NamedRow[] {
  return caseRows(run).map((row) => ({ ...row, name: [engineName(row), ...searchName(row)].join(' · ') }))
}

export function runName({ started, plan, corpus }: BenchRun): string {
  return `${new Date(started).toLocaleString(language())} · ${t[plan.job]} · ${corpus}`
}

export function figure<Row>(key: keyof Row & string, label: string, digits: number = 2): Column<Row> {
  // A small corpus's figures would otherwise all be 0.00.
  const enough = (value: number): number =>
    digits > 0 && value > 0 && value < 10 ** -digits ? Math.min(6, 1 - Math.floor(Math.log10(value))) : digits
  const format = (value: number | null): string => (value === null ? '' : number(value, enough(value)))
  return { key, label, kind: 'number', format: (row) => format(row[key] as number | null) }
}

export function caseColumns(...figures: Column<NamedRow>[]): Column<NamedRow>[] {
  return [{ key: 'name', label: t.case, width: '6fr' }, figure('size', t.size, 0), ...figures]
}
