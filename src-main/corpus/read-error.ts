import { because } from '../../src-shared/language/because.ts'

/** Input that cannot be read. The message is `FILE: REASON`, in words meant for the user. */
export class ReadError extends Error {
  readonly file: string
  readonly reason: string

  constructor(file: string, reason: string, options?: ErrorOptions) {
    super(`${file}: ${reason}`, options)
    this.name = 'ReadError'
    this.file = file
    this.reason = reason
  }
}

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  ENOENT: because('missing'),
  ENOTDIR: because('missing'),
  EACCES: because('denied'),
  EPERM: because('denied'),
  EBUSY: because('busy'),
  EISDIR: because('isFolder'),
  ELOOP: because('isCircularLink'),
  ENAMETOOLONG: because('longPath'),
  EIO: because('diskFault'),
}

/** The cause of any failure in words, without the file's name. */
export function reasonOf(error: unknown): string {
  if (error instanceof ReadError) return error.reason
  if (!(error instanceof Error)) return String(error)
  return SYSTEM_REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message
}

/** Readers throw plain errors that hold the cause alone; this adds the file. */
export function asReadError(file: string, error: unknown): ReadError {
  return error instanceof ReadError ? error : new ReadError(file, reasonOf(error), { cause: error })
}
