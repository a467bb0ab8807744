import { Refusal } from '../../../src-shared/language/message.ts'
import { LIMITS } from '../limits.ts'
import type { Attributes, Visitor } from '../markup/walk.ts'

interface Element {
  name: string
  attributes: Attributes
  children: (Element | string)[]
}

/** The editor's text, in order of preference. Failing these, the first alternative is taken. */
const PREFERRED = ['lem', 'corr', 'expan', 'ex', 'reg']
const NO_READING = new Set(['note', 'wit', 'witDetail'])

/** Passes on one alternative of each `choice` and `app`, and everything else as it comes. */
export function withOneReading(visitor: Visitor): Visitor {
  const held: Element[] = []
  let count = 0
  return {
    open(name, attributes) {
      if (held.length === 0 && !offersChoice(name)) return visitor.open(name, attributes)
      count = held.length === 0 ? 1 : count + 1
      if (count > LIMITS.heldElements) throw new Refusal('tooLongReading', { limit: LIMITS.heldElements })
      const element = { name, attributes, children: [] }
      held.at(-1)?.children.push(element)
      held.push(element)
    },
    text(text) {
      if (held.length === 0) visitor.text(text)
      else held[held.length - 1].children.push(text)
    },
    close(name) {
      const element = held.pop()
      if (!element) visitor.close(name)
      else if (held.length === 0) replay(element, visitor)
    },
  }
}

function offersChoice(name: string): boolean {
  return name === 'choice' || name === 'app'
}

function alternativesOf(element: Element): Element[] {
  return element.children.flatMap((child) => {
    if (typeof child === 'string' || NO_READING.has(child.name)) return []
    return child.name === 'rdgGrp' ? alternativesOf(child) : [child]
  })
}

function replay(node: Element | string, visitor: Visitor): void {
  if (typeof node === 'string') return visitor.text(node)
  if (offersChoice(node.name)) {
    const alternatives = alternativesOf(node)
    const preferred = PREFERRED.map((name) => alternatives.find((child) => child.name === name))
    const chosen = preferred.find(Boolean) ?? alternatives.at(0)
    // An apparatus that points at the text (`from`) stands beside its lemma, which has been read already.
    if (chosen && node.attributes.from === undefined) replay(chosen, visitor)
    return
  }
  visitor.open(node.name, node.attributes)
  for (const child of node.children) replay(child, visitor)
  visitor.close(node.name)
}
