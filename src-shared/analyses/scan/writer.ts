import { citedAt } from '../../text/citing.ts'
import type { Unit } from '../../text/unit.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import { scanRecords, type ScanRecord, type VerseDetails } from '../../verse/record.ts'

export function recordsOf(unit: Unit, verses: readonly ScannedVerse[], details: VerseDetails): ScanRecord[] {
  const { author, work } = citedAt(unit.work, '')
  return scanRecords(unit, verses, { document: unit.work.document, author, work }, details)
}

/** A file is `opening`, then each unit in turn. A unit is in UTF-8, and depends on no other. */
export interface ScanWriter {
  opening: string
  printsDetails: boolean
  unit(unit: Unit, verses: readonly ScannedVerse[], details: VerseDetails): Uint8Array
}
