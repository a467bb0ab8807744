import { message, messageOf, Refusal, type Message } from '../../src-shared/language/message.ts'

/** Input that cannot be read. The message is `FILE: REASON`, in words meant for the user. */
export class ReadError extends Refusal {
  readonly file: string
  readonly reason: Message

  constructor(file: string, reason: Message, options?: ErrorOptions) {
    super(message('about', { subject: file, cause: reason }), options)
    this.name = 'ReadError'
    this.file = file
    this.reason = reason
  }
}

const SYSTEM_REASONS: Readonly<Record<string, Message>> = {
  ENOENT: message('missing'),
  ENOTDIR: message('missing'),
  EACCES: message('denied'),
  EPERM: message('denied'),
  EBUSY: message('busy'),
  EISDIR: message('isFolder'),
  ELOOP: message('isCircularLink'),
  ENAMETOOLONG: message('longPath'),
  EIO: message('diskFault'),
}

/** The cause of any failure, without the file's name. */
export function reasonOf(error: unknown): Message {
  if (error instanceof ReadError) return error.reason
  return SYSTEM_REASONS[(error as NodeJS.ErrnoException | null)?.code ?? ''] ?? messageOf(error)
}

/** Readers throw refusals that hold the cause alone; this adds the file. */
export function asReadError(file: string, error: unknown): ReadError {
  return error instanceof ReadError ? error : new ReadError(file, reasonOf(error), { cause: error })
}
