import type { Write } from '../export/whole-file.ts'
import type { Notice } from './corpus-chunks.ts'

/** Where a job that streams text puts it. */
export interface TextTarget {
  write: Write
  notify(notices: readonly Notice[]): void
}
