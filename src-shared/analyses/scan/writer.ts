import type { Unit } from '../../text/unit.ts'
import type { ScannedVerse } from '../../verse/poem.ts'

/** A file is `opening`, then each unit in turn, then `closing`. A writer keeps no state. */
export interface ScanWriter {
  opening: string
  unit(unit: Unit, verses: readonly ScannedVerse[]): string
  closing: string
}
