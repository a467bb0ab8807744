import { scanRecord } from '../../src-shared/verse/record.ts'
import type { CsvOptions } from './csv.ts'
import { csvScanWriter } from './scan-csv.ts'
import { teiScanWriter } from './scan-tei.ts'
import type { ScanWriter } from './scan-writer.ts'

export const SCAN_FORMATS = ['jsonl', 'csv', 'tei'] as const
export type ScanFormat = (typeof SCAN_FORMATS)[number]

export interface ScanWriterOptions extends CsvOptions {
  /** For the TEI header. */
  title?: string
}

const jsonLinesWriter: ScanWriter = {
  opening: '',
  section({ document, section, verses }) {
    const place = { document, section: section.title }
    return verses.map((verse) => `${JSON.stringify(scanRecord(verse, place))}\n`).join('')
  },
  closing: '',
}

export function scanWriter(format: ScanFormat, options: ScanWriterOptions = {}): ScanWriter {
  if (format === 'csv') return csvScanWriter(options)
  return format === 'tei' ? teiScanWriter(options.title ?? 'Scanned verse') : jsonLinesWriter
}
