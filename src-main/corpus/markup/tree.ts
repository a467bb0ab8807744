import type { Attributes, Visitor } from './walk.ts'

/** An element that is held in memory whole, for what cannot be read as it comes. */
export interface Element {
  name: string
  attributes: Attributes
  children: (Element | string)[]
}

export function childrenOf(parent: Element | undefined, ...names: string[]): Element[] {
  return (parent?.children ?? []).filter(
    (child): child is Element => typeof child !== 'string' && (names.length === 0 || names.includes(child.name)),
  )
}

/** In the order of the file. */
export function descendantsOf(parent: Element | undefined, ...names: string[]): Element[] {
  const found: Element[] = []
  const visit = (element: Element | undefined): void => {
    for (const child of childrenOf(element)) {
      if (names.includes(child.name)) found.push(child)
      visit(child)
    }
  }
  visit(parent)
  return found
}

/** Holds the events of one element. */
export class TreeBuilder implements Visitor {
  readonly #open: Element[] = []
  /** Elements in the tree so far. */
  size = 0

  get isOpen(): boolean {
    return this.#open.length > 0
  }

  open(name: string, attributes: Attributes): void {
    const element = { name, attributes, children: [] }
    this.size = this.isOpen ? this.size + 1 : 1
    this.#open.at(-1)?.children.push(element)
    this.#open.push(element)
  }

  text(text: string): void {
    this.#open.at(-1)?.children.push(text)
  }

  /** The tree, when this completes it. */
  close(): Element | null {
    const element = this.#open.pop() ?? null
    return this.isOpen ? null : element
  }
}
