import { withFallback } from '../../../src-shared/text/catalogue/work-facts.ts'
import { walkXml, type Attributes } from '../markup/walk.ts'
import type { Content } from '../reading.ts'
import { factsOfFields } from '../works.ts'

/** Dublin Core's names and Word's, as facts. The first that a file has counts. */
const FACT_OF_PROPERTY = [
  ['initial-creator', 'author'],
  ['creator', 'author'],
  ['title', 'title'],
  ['created', 'date'],
  ['date', 'date'],
  ['category', 'genre'],
  ['subject', 'genre'],
  ['source', 'edition'],
] as const

/** The Dublin Core properties, which DOCX, ODT and EPUB all use, and those that the user added. */
export function readMetadata(xml: string | null): Pick<Content, 'title' | 'author' | 'works'> {
  const found = new Map<string, string>()
  const stated: [name: string, value: string][] = []
  let value = ''
  let own: Attributes = {}
  walkXml(xml ?? '', {
    open(_, attributes) {
      value = ''
      own = attributes
    },
    text: (text) => (value += text),
    close(name) {
      if (!found.has(name) && value.trim() !== '') found.set(name, value.replace(/\s+/g, ' ').trim())
      // A translator is a creator too, and a library's subject heading is no genre.
      const isOther = (attribute(own, 'role') ?? 'aut') !== 'aut' || (name === 'subject' && value.includes('--'))
      if (!isOther && value.trim() !== '')
        stated.push([name === 'user-defined' ? `:${attribute(own, 'name')}` : name, value])
      value = ''
    },
  })
  const added = stated.flatMap(([name, text]) => (name.startsWith(':') ? [[name.slice(1), text] as const] : []))
  const usual = FACT_OF_PROPERTY.flatMap(([property, fact]) =>
    stated.filter(([name]) => name === property).map(([, text]) => [fact, text] as const),
  )
  const facts = withFallback(factsOfFields(added), factsOfFields(usual))
  return {
    title: found.get('title') ?? null,
    author: found.get('initial-creator') ?? found.get('creator') ?? null,
    works: [facts],
  }
}

export function eachElement(xml: string | null, visit: (name: string, attributes: Attributes) => void): void {
  walkXml(xml ?? '', { open: visit, text() {}, close() {} })
}

/** An attribute by its local name, since a file is free to choose its prefixes. */
export function attribute(attributes: Attributes, name: string): string | undefined {
  for (const key in attributes) if (key === name || key.endsWith(`:${name}`)) return attributes[key]
  return undefined
}
