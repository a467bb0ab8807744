import { statfsSync } from 'node:fs'
import { dirname } from 'node:path'
import { faultMessage, type LibraryFault } from '../../src-shared/contract/library.ts'
import { Refusal } from '../../src-shared/language/message.ts'

export class FaultError extends Refusal {
  readonly fault: LibraryFault

  constructor(fault: LibraryFault) {
    super(faultMessage(fault))
    this.fault = fault
  }
}

/** By the codes of SQLite and of the system. */
const KINDS: readonly (readonly [RegExp, LibraryFault['kind']])[] = [
  [/^SQLITE_(CORRUPT|NOTADB)/, 'damaged'],
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'full'],
  [/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/, 'read-only'],
  [/^(SQLITE_(BUSY|LOCKED|PROTOCOL)|EBUSY)/, 'busy'],
  [/^(SQLITE_IOERR|EIO|EFBIG|ENOENT|ENOTDIR|EISDIR|EEXIST)/, 'disk'],
]

const NO_ROOM_BYTES = 1 << 20

/** Null for an error that is no fault of the file or the disk. */
export function faultOf(error: unknown, path: string): LibraryFault | null {
  if (error instanceof FaultError) return error.fault
  const { code = '', message: detail } = error as NodeJS.ErrnoException
  const kind = KINDS.find(([pattern]) => pattern.test(code))?.[1]
  if (!kind) return null
  // When SQLite cannot make or grow the files beside the database, it does not say why.
  const isFull = /^SQLITE_(IOERR|CANTOPEN)/.test(code) && freeBytes(dirname(path)) < NO_ROOM_BYTES
  return { kind: isFull ? 'full' : kind, path, detail }
}

function freeBytes(folder: string): number {
  try {
    const { bavail, bsize } = statfsSync(folder)
    return bavail * bsize
  } catch {
    return Infinity
  }
}
