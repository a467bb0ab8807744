import type { Section } from '../../text/document.ts'
import type { ScannedVerse } from '../../verse/poem.ts'

export interface ScannedSection {
  /** The document's name. */
  document: string
  /** The text that the section's lines point into. */
  text: string
  section: Section
  verses: readonly ScannedVerse[]
}

/** A file is `opening`, then `section` for each section in turn, then `closing`. A writer keeps no state. */
export interface ScanWriter {
  opening: string
  section(scanned: ScannedSection): string
  closing: string
}
