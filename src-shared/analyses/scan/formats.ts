import type { TableFormat } from '../../table/table-file.ts'
import { csvScanWriter } from './csv.ts'
import { teiScanWriter } from './tei.ts'
import { recordsOf, type ScanWriter } from './writer.ts'

export const SCAN_FORMATS = ['jsonl', 'csv', 'tei'] as const
export type ScanFormat = (typeof SCAN_FORMATS)[number]

export interface ScanWriterOptions extends Omit<TableFormat, 'format'> {
  /** For the TEI header. */
  title?: string
}

const jsonLinesWriter: ScanWriter = {
  opening: '',
  unit: (unit, verses) =>
    recordsOf(unit, verses)
      .map((record) => `${JSON.stringify(record)}\n`)
      .join(''),
  closing: '',
}

export function scanWriter(format: ScanFormat, options: ScanWriterOptions = {}): ScanWriter {
  if (format === 'csv') return csvScanWriter(options)
  return format === 'tei' ? teiScanWriter(options.title ?? 'Scanned verse') : jsonLinesWriter
}
