import type { MessageName, Request, Response } from '../../src-shared/contract/contract.ts'
import { Refusal } from '../../src-shared/language/message.ts'

/** The user has cancelled the work that a request was waiting for. It is no failure, and is not reported. */
export class Cancelled extends Error {}

/** Left uncaught, a failure is shown to the user as a notice. */
export async function ask<Name extends MessageName>(
  name: Name,
  ...[request]: Request<Name> extends undefined ? [] : [Request<Name>]
): Promise<Response<Name>> {
  const answer = await window.terzina.ask(name, unwrapped(request) as Request<Name>)
  if (answer.kind === 'done') return answer.value
  throw answer.kind === 'cancelled' ? new Cancelled() : new Refusal(answer.message)
}

/** Vue's proxies cannot cross to another process. */
function unwrapped(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value
  if (Array.isArray(value)) return value.map(unwrapped)
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, unwrapped(inner)]))
}
