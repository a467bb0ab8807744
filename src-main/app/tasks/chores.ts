// Small work that would still hold up the main process.
import type { SparkNeed } from '../../../src-shared/contract/engine-choices.ts'
import { csvHeader, csvRows, type Cell } from '../../../src-shared/table/csv.ts'
import { sparkNeeds } from '../../engines/spark/installation.ts'
import type { Library } from '../../library/client.ts'

export async function tableAsCsv(
  _library: Library,
  { columns, rows, excel }: { columns: string[]; rows: Cell[][]; excel: boolean },
): Promise<string> {
  return csvHeader(columns, { excel }) + csvRows(rows, { excel })
}

/** It asks Java for its version. */
export async function whatSparkLacks(): Promise<SparkNeed[]> {
  return sparkNeeds()
}
