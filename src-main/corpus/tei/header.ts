import { descendantsOf, childrenOf, type Element } from '../markup/tree.ts'
import type { Content } from '../reading.ts'

const SPACED = /^(?:forename|surname|lb|nameLink|genName|addName|roleName)$/

/** An element's words, without its notes and identifiers. */
export function wordsOf(element: Element | undefined, leftOut = /^(?:idno|note)$/): string {
  const text = (node: Element | string): string => {
    if (typeof node === 'string') return node
    return leftOut.test(node.name) ? '' : (SPACED.test(node.name) ? ' ' : '') + node.children.map(text).join('')
  }
  return (element?.children ?? []).map(text).join('').replace(/\s+/g, ' ').trim()
}

/** A Dewey class ("851.7 - Poesia italiana") is a shelf mark, not a genre. */
export function isShelfMark(term: string): boolean {
  return /^\d/.test(term)
}

/** The first title, author and genre in any of a file's headers, as they are written. */
export function firstNames(headers: readonly Element[]): Pick<Content, 'title' | 'author' | 'label'> {
  const within = (parent: string, name: string): Element[] =>
    headers.flatMap((header) => descendantsOf(header, parent)).flatMap((found) => childrenOf(found, name))
  const texts = (elements: Element[]): string[] => elements.map((element) => wordsOf(element)).filter(Boolean)
  return {
    title: texts(within('titleStmt', 'title').filter((title) => title.attributes.type !== 'sub'))[0] ?? null,
    author: texts(within('titleStmt', 'author'))[0] ?? null,
    label: texts(within('keywords', 'term')).find((term) => !isShelfMark(term)) ?? null,
  }
}
