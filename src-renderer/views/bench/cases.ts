// How a run's cases are named and set in tables.
import type { BenchRun } from '../../../src-shared/bench/run.ts'
import { caseRows, type CaseRow } from '../../../src-shared/bench/summary.ts'
import type { Column } from '../../components/table/columns.ts'
import { language } from '../../language/catalogue.ts'
import { number } from '../../language/numbers.ts'
import { t } from './words.ts'

export type NamedRow = CaseRow & { name: string }

export function engineName({ engine, workers }: CaseRow): string {
  return workers > 1 ? `${t[engine]} (${t.withWorkers(workers)})` : t[engine]
}

export function searchName({ threshold, join }: CaseRow): string[] {
  return threshold === null || join === null ? [] : [`≥ ${number(threshold, 2)}`, t[join]]
}

export function namedRows(run: BenchRun): NamedRow[] {
  return caseRows(run).map((row) => ({ ...row, name: [engineName(row), ...searchName(row)].join(' · ') }))
}

export function runName({ started, plan, corpus }: BenchRun): string {
  return `${new Date(started).toLocaleString(language())} · ${t[plan.job]} · ${corpus}`
}

export function figure<Row>(key: keyof Row & string, label: string, digits: number = 2): Column<Row> {
  return { key, label, kind: 'number', format: (row) => (row[key] === null ? '' : number(row[key] as number, digits)) }
}

export function caseColumns(...figures: Column<NamedRow>[]): Column<NamedRow>[] {
  return [{ key: 'name', label: t.case, width: '3fr' }, figure('size', t.size, 0), ...figures]
}
