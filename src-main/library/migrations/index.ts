import { firstFormat } from './001-first-format.ts'
import { secondFormat } from './002-second-format.ts'

/** A library's format is the number of these that it has had. One that has been released is never changed. */
export const MIGRATIONS: readonly string[] = [firstFormat, secondFormat]
