import type { DecodedText, Encoding } from '../../src-shared/text/encodings.ts'
import type { Format } from './formats.ts'
import type { Reading, TableRows } from './reading.ts'
import type { Source } from './source.ts'

/** A stretch of a source that can be read by itself. It survives structured cloning. */
export interface Part {
  source: Source
  /** From 0. A later part that continues a section begins with a section whose title is null. */
  index: number
  last: boolean
  /** Byte offsets in the source, `end` excluded. */
  start: number
  end: number
  /** The bytes themselves, when the source can be read only once. */
  bytes?: Uint8Array
  /** What the bytes hold, for a table of several parts. */
  table?: { rows: TableRows } & Omit<DecodedText, 'text'>
  /** What they were read as, with the user's rulings applied. */
  reading?: Reading
  format: Format
  /** Null when it is for the part's own bytes to tell. */
  encoding: Encoding | null
}
