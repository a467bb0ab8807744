import { firstFormat } from './001-first-format.ts'
import { proofreadingTables } from './001-proofreading.ts'

/** A library's format is the number of these that it has had. One that has been released is never changed. */
export const MIGRATIONS: readonly string[] = [firstFormat + proofreadingTables]
