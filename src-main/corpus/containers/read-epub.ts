import { posix } from 'node:path'
import { unescape } from 'node:querystring'
import { message, Refusal } from '../../../src-shared/language/message.ts'
import type { LineKind } from '../../../src-shared/text/document.ts'
import { Flow } from '../markup/flow.ts'
import { readHead } from '../markup/html-head.ts'
import { addPage } from '../markup/read-html.ts'
import { StyleSheet } from '../markup/style-sheet.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { Archive } from './archive.ts'
import { eachElement, readMetadata } from './metadata.ts'

const GUIDE_KINDS = new Map<string, LineKind>([
  ...['toc', 'index', 'loi', 'lot', 'copyright-page', 'colophon'].map((type) => [type, 'furniture'] as const),
  ['notes', 'note'],
])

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

  const flow = new Flow()
  const notes = new Set<string>()
  const guide = await guideOf(archive, description, posix.dirname(packagePath))
  const sheets = new Map<string, string>()
  const missing: string[] = []
  for (const path of chapters) {
    const html = await archive.text(path)
    if (html === null) missing.push(path)
    else {
      const resolve = (href: string): string => placeOf(href, path)
      const styles = new StyleSheet()
      for (const { css, href, media } of readHead(html).sheets) {
        const place = href && resolve(href)
        if (place && !sheets.has(place)) sheets.set(place, (await archive.text(place)) ?? '')
        styles.add(place ? sheets.get(place)! : css, media)
      }
      addPage(html, flow, { styles, resolve, notes, kind: chapters.size > 1 ? guide.get(path) : undefined })
    }
    flow.setApart()
  }
  const warnings = missing.length > 0 ? [message('lacksChapters', { count: missing.length, example: missing[0] })] : []
  return { document: flow.finish(kind), ...readMetadata(description), warnings: [...warnings, ...flow.warnings] }
}

/** Where a link leads, from the root of the book. */
function placeOf(href: string, from: string): string {
  return href.startsWith('#') ? from + unescape(href) : posix.join(posix.dirname(from), unescape(href))
}

/** The chapters that the guide of an EPUB 2 says are not the text. One that holds more than that is not among them. */
async function guideOf(archive: Archive, description: string, folder: string): Promise<Map<string, LineKind>> {
  const kinds = new Map<string, LineKind>()
  const starts: string[] = []
  let contents = ''
  eachElement(description, (name, { type = '', href, 'media-type': mediaType }) => {
    if (!href) return
    const place = posix.join(folder, unescape(href))
    if (mediaType === 'application/x-dtbncx+xml') contents = place
    else if (name === 'reference' && GUIDE_KINDS.has(type)) kinds.set(place, GUIDE_KINDS.get(type)!)
    else if (name === 'reference' && type === 'text') starts.push(place.split('#')[0])
  })
  const entries = new Map<string, number>()
  eachElement(kinds.size > 0 && contents ? await archive.text(contents) : null, (name, { src }) => {
    const path = name === 'content' && src && placeOf(src, contents).split('#')[0]
    if (path) entries.set(path, (entries.get(path) ?? 0) + 1)
  })
  return new Map([...kinds].filter(([path]) => !starts.includes(path) && (entries.get(path) ?? 0) <= 1))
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
