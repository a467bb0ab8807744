import type { LibraryFault } from '../../src-shared/contract/library.ts'
import type { SendQuery } from './client.ts'
import { openDatabase, type Database } from './database.ts'
import { FaultError, faultOf } from './faults.ts'
import { copyOwnWork } from './own-work.ts'
import { queries } from './queries/index.ts'

export interface LibraryServer {
  run: SendQuery
  /** What has closed the library, or kept it from opening. Every query then fails with it. */
  fault(): LibraryFault | null
  close(): void
}

/** How far the copy of the user's own work may lag behind the library. */
const COPY_MILLISECONDS = 1000

/** A full disk fails one query and leaves the library open. Damage closes it, since to write would make it worse. */
export function serveLibrary(path: string, onClosed: (fault: LibraryFault) => void = () => {}): LibraryServer {
  let database: Database | undefined
  let fault: LibraryFault | null = null
  let copying: NodeJS.Timeout | undefined
  let changesCopied = -1

  function shut(cause: LibraryFault): void {
    fault = cause
    database?.close()
    database = undefined
    onClosed(cause)
  }

  function copy(): void {
    clearTimeout(copying)
    copying = undefined
    try {
      const changes = database?.prepare<[], number>('SELECT total_changes()').pluck().get()
      if (changes === undefined || changes === changesCopied) return
      copyOwnWork(database!)
      changesCopied = changes
    } catch {
      // The last copy stays. A query that meets the same cause reports it.
    }
  }

  try {
    database = openDatabase(path)
  } catch (error) {
    shut(faultOf(error, path) ?? { kind: 'damaged', path, detail: (error as Error).message })
  }

  return {
    async run(name, argument) {
      if (fault) throw new FaultError(fault)
      copying ??= setTimeout(copy, COPY_MILLISECONDS).unref()
      try {
        return (queries[name] as (database: Database, argument: unknown) => unknown)(database!, argument)
      } catch (error) {
        const met = faultOf(error, path)
        if (met?.kind === 'damaged') shut(met)
        throw met ? new FaultError(met) : error
      }
    },
    fault: () => fault,
    close() {
      copy()
      database?.close()
      database = undefined
    },
  }
}
