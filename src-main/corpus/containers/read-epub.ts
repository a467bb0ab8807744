import { posix } from 'node:path'
import { unescape } from 'node:querystring'
import { message, Refusal } from '../../../src-shared/language/message.ts'
import { Draft } from '../markup/draft.ts'
import { draftHtml } from '../markup/read-html.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { Archive } from './archive.ts'
import { eachElement, readMetadata } from './metadata.ts'

/** Reads the chapters in the order of the book's spine, without its table of contents. */
export async function readEpub(bytes: Uint8Array, { kind }: ReadOptions = {}): Promise<Content> {
  const archive = new Archive(bytes)
  let packagePath = ''
  eachElement(await archive.required('META-INF/container.xml'), (_, attributes) => {
    packagePath ||= attributes['full-path'] ?? ''
  })
  const description = await archive.required(packagePath || 'content.opf')
  const chapters = chaptersOf(description, posix.dirname(packagePath))
  if (chapters.size === 0) throw new Refusal('noChapters')
  // Fonts are often encrypted in a book that is not.
  eachElement(await archive.text('META-INF/encryption.xml'), (_, { URI }) => {
    if (URI && chapters.has(unescape(URI))) throw new Refusal('drm')
  })

  const draft = new Draft()
  const missing: string[] = []
  for (const path of chapters) {
    const html = await archive.text(path)
    if (html === null) missing.push(path)
    else draftHtml(html, draft)
    draft.setApart()
  }
  const warnings = missing.length > 0 ? [message('lacksChapters', { count: missing.length, example: missing[0] })] : []
  return { document: draft.finish(kind), ...readMetadata(description), warnings }
}

function chaptersOf(description: string, folder: string): Set<string> {
  const paths = new Map<string | undefined, string>()
  const spine: (string | undefined)[] = []
  eachElement(description, (name, { id, idref, href, properties, 'media-type': type }) => {
    if (name === 'itemref') spine.push(idref)
    const isText = !type?.startsWith('image/') && !/\bnav\b/.test(properties ?? '')
    if (name === 'item' && href && isText) paths.set(id, posix.join(folder, unescape(href.split('#')[0])))
  })
  return new Set(spine.flatMap((id) => paths.get(id) ?? []))
}
