import type { SendQuery } from './client.ts'
import { openDatabase, type Database } from './database.ts'
import { queries } from './queries/index.ts'

export interface LibraryServer {
  run: SendQuery
  close(): void
}

/** A library that could not be opened is tried again at each query, so that it works once the cause is gone. */
export function serveLibrary(path: string): LibraryServer {
  let database: Database | undefined

  function open(): Database {
    try {
      return (database ??= openDatabase(path))
    } catch (error) {
      throw new Error(`Cannot open the library ${path}: ${(error as Error).message}`, { cause: error })
    }
  }

  return {
    run: async (name, argument) =>
      (queries[name] as (database: Database, argument: unknown) => unknown)(open(), argument),
    close() {
      database?.close()
      database = undefined
    },
  }
}
