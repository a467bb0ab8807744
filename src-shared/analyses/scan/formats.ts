import type { TableFormat } from '../../table/table-file.ts'
import { csvScanWriter } from './csv.ts'
import { recordsOf, type ScanWriter } from './writer.ts'

export const SCAN_FORMATS = ['jsonl', 'csv', 'tei'] as const
export type RecordFormat = Exclude<(typeof SCAN_FORMATS)[number], 'tei'>

export type ScanWriterOptions = Omit<TableFormat, 'format'>

const jsonLinesWriter: ScanWriter = {
  opening: '',
  printsDetails: true,
  unit: (unit, verses, details) =>
    new TextEncoder().encode(
      recordsOf(unit, verses, details)
        .map((record) => `${JSON.stringify(record)}\n`)
        .join(''),
    ),
}

export function scanWriter(format: RecordFormat, options: ScanWriterOptions = {}): ScanWriter {
  return format === 'csv' ? csvScanWriter(options) : jsonLinesWriter
}
