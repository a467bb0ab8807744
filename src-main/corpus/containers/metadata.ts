import { walkXml, type Attributes } from '../markup/walk.ts'
import type { Content } from '../reading.ts'

/** The Dublin Core title and creator, which DOCX, ODT and EPUB all use. */
export function readMetadata(xml: string | null): Pick<Content, 'title' | 'author'> {
  const found = new Map<string, string>()
  let value = ''
  walkXml(xml ?? '', {
    open: () => (value = ''),
    text: (text) => (value += text),
    close(name) {
      if (!found.has(name) && value.trim() !== '') found.set(name, value.replace(/\s+/g, ' ').trim())
      value = ''
    },
  })
  return { title: found.get('title') ?? null, author: found.get('initial-creator') ?? found.get('creator') ?? null }
}

export function eachElement(xml: string | null, visit: (name: string, attributes: Attributes) => void): void {
  walkXml(xml ?? '', { open: visit, text() {}, close() {} })
}

/** An attribute by its local name, since a file is free to choose its prefixes. */
export function attribute(attributes: Attributes, name: string): string | undefined {
  for (const key in attributes) if (key === name || key.endsWith(`:${name}`)) return attributes[key]
  return undefined
}
