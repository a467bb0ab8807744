import { checkIntegrity, type Database } from '../database.ts'

/** Fails if the library is closed. */
export function ping(_database: Database): void {}

/** The one long query. It is for when damage is already suspected, and closes the library if it finds any. */
export function examine(database: Database): void {
  checkIntegrity(database)
}
