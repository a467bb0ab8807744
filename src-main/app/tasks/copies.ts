import { existsSync } from 'node:fs'
import type { LibraryFault } from '../../../src-shared/contract/library.ts'
import type { Library } from '../../library/client.ts'
import type { Holdings } from '../../library/copies.ts'
import { faultOf } from '../../library/faults.ts'

export interface CopyOrder {
  method: 'copyLibrary' | 'rebuildLibrary'
  from: string
  to: string
}

// Loaded late, so that other work does not pay for SQLite.
const copies = (): Promise<typeof import('../../library/copies.ts')> => import('../../library/copies.ts')

/** A fault is an answer, since only the caller knows which of the two files the user chose. */
export async function makeCopy(_library: Library, { method, from, to }: CopyOrder): Promise<Holdings | LibraryFault> {
  try {
    return (await copies())[method](from, to)
  } catch (error) {
    const fault = faultOf(error, to)
    if (fault) return fault
    throw error
  }
}

/** A backup may replace an older one, and no other file. */
export async function isFreeForBackup(_library: Library, path: string): Promise<boolean> {
  return !existsSync(path) || (await copies()).isLibrary(path)
}
