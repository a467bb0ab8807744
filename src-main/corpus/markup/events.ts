import type { Element } from './tree.ts'
import type { Attributes, Visitor } from './walk.ts'

export interface Tag {
  name: string
  /** Null for an end tag. */
  attributes: Attributes | null
}

/** A tag or a text, held back until what follows shows how to read it. */
export type MarkupEvent = Tag | string

export const startOf = (name: string, attributes: Attributes = {}): Tag => ({ name, attributes })
export const endOf = (name: string): Tag => ({ name, attributes: null })

export function send(event: MarkupEvent, visitor: Visitor): void {
  if (typeof event === 'string') visitor.text(event)
  else if (event.attributes) visitor.open(event.name, event.attributes)
  else visitor.close(event.name)
}

export function sendAll(events: readonly MarkupEvent[], visitor: Visitor): void {
  for (const event of events) send(event, visitor)
}

export function takingEvents(take: (event: MarkupEvent) => void): Visitor {
  return { open: (name, attributes) => take({ name, attributes }), text: take, close: (name) => take(endOf(name)) }
}

export function eventsOf(node: Element | string): MarkupEvent[] {
  if (typeof node === 'string') return [node]
  return [startOf(node.name, node.attributes), ...node.children.flatMap(eventsOf), endOf(node.name)]
}

/** What an event does to the number of open elements. */
export function depthChange(event: MarkupEvent): number {
  return typeof event === 'string' ? 0 : event.attributes ? 1 : -1
}
