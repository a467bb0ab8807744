import type { LibraryFault } from '../../src-shared/contract/library.ts'
import { message, Refusal, type Message } from '../../src-shared/language/message.ts'
import type { Queries } from './queries/index.ts'

export type QueryName = keyof Queries

/** The queries, as another process calls them. */
export type Library = {
  [Name in QueryName]: Queries[Name] extends (database: never, ...argument: infer Argument) => infer Result
    ? (...argument: Argument) => Promise<Awaited<Result>>
    : never
}

export interface QueryRequest {
  serial: number
  name: QueryName
  argument: unknown
}

export type QueryReply = { serial: number } & (
  { kind: 'done'; result: unknown } | { kind: 'failed'; message: Message; closedBy: LibraryFault | null }
)

/** The library failed, and not the work that called on it. */
export class QueryError extends Refusal {
  /** Null if the library is still open. */
  readonly closedBy: LibraryFault | null

  constructor(message: Message, closedBy: LibraryFault | null = null) {
    super(message)
    this.closedBy = closedBy
  }
}

export type SendQuery = (name: QueryName, argument: unknown) => Promise<unknown>

export function libraryOver(send: SendQuery): Library {
  return new Proxy({} as Library, {
    // With a `then` it would be taken for a promise.
    get: (_target, name) => (name === 'then' ? undefined : (argument: unknown) => send(name as QueryName, argument)),
  })
}

export function sendThrough(port: Electron.MessagePortMain): SendQuery {
  const waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>()
  let serial = 0
  let closed = false
  const stopped = (): Error => new QueryError(message('libraryStopped'))

  port.on('message', ({ data: reply }: { data: QueryReply }) => {
    const caller = waiting.get(reply.serial)
    waiting.delete(reply.serial)
    if (reply.kind === 'done') caller?.resolve(reply.result)
    else caller?.reject(new QueryError(reply.message, reply.closedBy))
  })
  port.on('close', () => {
    closed = true
    for (const caller of waiting.values()) caller.reject(stopped())
    waiting.clear()
  })
  port.start()

  return (name, argument) =>
    new Promise((resolve, reject) => {
      if (closed) return reject(stopped())
      port.postMessage({ serial: ++serial, name, argument } satisfies QueryRequest)
      waiting.set(serial, { resolve, reject })
    })
}
