import type { MessageName, Request, Response } from './contract.ts'
import type { Events } from './events.ts'
import type { Message } from '../language/message.ts'

export const REQUEST_CHANNEL = 'terzina:request'
export const EVENT_CHANNEL = 'terzina:event'

/** An error that is thrown across processes arrives reworded, so a failure travels as a value. */
export type Answer<Value> =
  { kind: 'done'; value: Value } | { kind: 'cancelled' } | { kind: 'failed'; message: Message }

/** What the preload script puts at `window.terzina`. */
export interface Bridge<DroppedFile> {
  ask<Name extends MessageName>(name: Name, request: Request<Name>): Promise<Answer<Response<Name>>>
  listen<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void
  /** Empty for a file that is not on a disk. */
  pathOf(file: DroppedFile): string
}
