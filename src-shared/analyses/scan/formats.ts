import { scanRecord } from '../../verse/record.ts'
import type { CsvOptions } from '../../table/csv.ts'
import { csvScanWriter } from './csv.ts'
import { teiScanWriter } from './tei.ts'
import type { ScanWriter } from './writer.ts'

export const SCAN_FORMATS = ['jsonl', 'csv', 'tei'] as const
export type ScanFormat = (typeof SCAN_FORMATS)[number]

export interface ScanWriterOptions extends CsvOptions {
  /** For the TEI header. */
  title?: string
}

const jsonLinesWriter: ScanWriter = {
  opening: '',
  unit({ work, title }, verses) {
    const place = { document: work.document, section: title }
    return verses.map((verse) => `${JSON.stringify(scanRecord(verse, place))}\n`).join('')
  },
  closing: '',
}

export function scanWriter(format: ScanFormat, options: ScanWriterOptions = {}): ScanWriter {
  if (format === 'csv') return csvScanWriter(options)
  return format === 'tei' ? teiScanWriter(options.title ?? 'Scanned verse') : jsonLinesWriter
}
