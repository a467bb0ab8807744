import type { Content } from '../reading.ts'
import { factsOfFields } from '../works.ts'
import { walkHtml } from './walk.ts'

export interface Head {
  facts: Pick<Content, 'title' | 'author' | 'works'>
  /** The page's own style sheets, and those that it links to. */
  sheets: { css: string; href?: string; media?: string }[]
}

/** Read before the text, since a `style` may follow what it hides. */
export function readHead(html: string): Head {
  const body = html.search(/<body[\s>]/i)
  const fields: [name: string, value: string | undefined][] = []
  const sheets: Head['sheets'] = []
  let author: string | null = null
  let written = ''
  let inside = ''
  let apart = 0
  walkHtml(body < 0 || /<(?:style|meta|title)/i.test(html.slice(body)) ? html : html.slice(0, body), {
    open(name, attributes) {
      const { content, href, media, rel = '' } = attributes
      if (apart > 0 || /^(?:noscript|svg|template)$/.test(name)) return void apart++
      inside = name
      if (name === 'style') sheets.push({ css: '', media })
      else if (name === 'link' && href && rel.toLowerCase() === 'stylesheet') sheets.push({ css: '', href, media })
      else if (name === 'meta') {
        fields.push([fieldName(attributes.name ?? ''), content])
        if (/^(?:author|dc\.creator)$/i.test(attributes.name ?? '')) author ??= content ?? null
      }
    },
    text(text) {
      if (inside === 'title') written += text
      else if (inside === 'style') sheets[sheets.length - 1].css += text.replace(/<!\[CDATA\[|\]\]>/g, '')
    },
    close() {
      if (apart > 0) apart--
      inside = ''
    },
  })
  const title = written.replace(/\s+/g, ' ').trim() || null
  return { facts: { title, author, works: [factsOfFields([...fields, ['title', title]])] }, sheets }
}

function fieldName(name: string): string {
  const bare = name.toLowerCase().replace(/^(?:dc|dcterms)[.:]|^citation_/, '')
  return bare
    .replace(/^creator$/, 'author')
    .replace(/^(?:date\.)?created$/, 'date')
    .replace(/^source$/, 'edition')
}
