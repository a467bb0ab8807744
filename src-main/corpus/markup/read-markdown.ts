import MarkdownIt from 'markdown-it'
import { Refusal } from '../../../src-shared/language/message.ts'
import { countMatches, LIMITS } from '../limits.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { factsOfFields } from '../works.ts'
import { readHtml } from './read-html.ts'

const FRONT_MATTER = /^---[ \t]*\n(?=[\w-]+:)([^]{0,8000}?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/
/** A note goes on over the indented lines and paragraphs below it. */
const FOOTNOTE = /^\[\^[^\]\s]{1,40}\]:(.*(?:\n{1,2}(?: {4}|\t).*){0,500})/gm
const INLINE_NOTE = /\^\[([^[\]]{1,4000})\]/g

// Every line end is kept, since few who type verse know of Markdown's two spaces. A backtick is often an apostrophe.
const markdown = new MarkdownIt({ html: true, breaks: true }).disable('backticks')

export function readMarkdown(source: string, options: ReadOptions = {}): Content {
  const text = source.replace(/\r\n?/g, '\n')
  if (countMatches(text, /[\n*_[<>&|~\\]/g, LIMITS.markdownMarks) > LIMITS.markdownMarks) {
    throw new Refusal('tooManyMarks', { limit: LIMITS.markdownMarks })
  }
  const front = FRONT_MATTER.exec(text)
  const body = keepEditorsBrackets(text.slice(front?.[0].length ?? 0))
    .replace(FOOTNOTE, (_, note: string) => `\n<p class="footnote">${note.replace(/\s+/g, ' ')}</p>\n`)
    .replace(INLINE_NOTE, '<span class="footnote">$1</span>')
    .replace(/\[\^[^\]\s]{1,40}\]/g, '')
    // Pandoc's line blocks, which have no closing bar as a table's rows do.
    .replace(/^\|(?: (?!.*\|)|$)/gm, '')
    // A wider gap parts the stanzas of double-spaced verse.
    .replace(/\n{3,}(?=\S)/g, '\n\n<hr>\n\n')
  const field = (name: string): string | null =>
    new RegExp(`^${name}: *["']?(.+?)["']?$`, 'm').exec(front?.[1] ?? '')?.[1] ?? null
  const works = [factsOfFields(fieldsOf(front?.[1] ?? ''))]
  return { ...readHtml(markdown.render(body), options), title: field('title'), author: field('author'), works }
}

/** A value may be quoted, folded over several lines, or a list. */
function fieldsOf(frontMatter: string): [name: string, value: string][] {
  return Array.from(frontMatter.matchAll(/^([\w-]+):(.*(?:\n[ \t-].*)*)/gm), ([, name, written]) => {
    const value = written.trim().replace(/^[>|][+-]?\s/, '')
    const items = /^\[.*\]$/.test(value)
      ? (value.slice(1, -1).match(/ *"[^"]*"| *'[^']*'|[^,]+/g) ?? [])
      : value.split(value.startsWith('- ') ? /^[ \t]*- (?:name:)?/m : /^name:/)
    return [name, items.map(scalarOf).filter(Boolean).join('; ')]
  })
}

function scalarOf(written: string): string {
  const [, double, single] = /^\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^']|'')*)'(?!\p{L}))/u.exec(written) ?? []
  const plain = written.replace(/\n\s+[\w-]+: [^]*| #.*/, '').trim()
  return double?.replace(/\\(.)/g, '$1') ?? single?.replaceAll("''", "'") ?? (/^(?:null|~)$/.test(plain) ? '' : plain)
}

/** `ve<n>to` holds no tag: an element that is never closed is an editor's addition. */
function keepEditorsBrackets(text: string): string {
  const elements = new Set(['br', 'hr', 'img'])
  for (const [, name] of text.matchAll(/<\/([a-z]\w*)/gi)) elements.add(name.toLowerCase())
  return text.replace(/<([a-z]\w*)(?![\w:])/gi, (tag, name: string) =>
    elements.has(name.toLowerCase()) ? tag : `&lt;${name}`,
  )
}
