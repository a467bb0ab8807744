import { message } from '../../src-shared/language/message.ts'
import { isCounted, type TextDocument } from '../../src-shared/text/document.ts'
import { type DecodedText } from '../../src-shared/text/encodings.ts'
import { layOut } from '../../src-shared/text/layout/lay-out.ts'
import { declaredEncoding, decodeText } from './encoding.ts'
import { bytesOf } from './file-bytes.ts'
import { isBinary, isTable, type Format } from './formats.ts'
import { detectLanguage, notItalian } from './language.ts'
import type { Part } from './part.ts'
import { asReadError } from './read-error.ts'
import { release } from './release.ts'
import type { Content, ReadOptions, Reading, ReadWarning } from './reading.ts'
import { worksOf } from './works.ts'

/** The heavy step, meant for a worker. Throws `ReadError`. */
export async function readPart(part: Part, options: ReadOptions = {}): Promise<Reading> {
  if (part.reading) return part.reading
  try {
    const { format } = part
    const { content, decoded } = await contentOf(part, options)
    const { document } = content
    const language = options.language ?? detectLanguage(ownWords(document))

    const warnings: ReadWarning[] = (content.warnings ?? []).map((message) => ({ about: 'content', message }))
    if (decoded?.warning) warnings.unshift({ about: 'encoding', message: decoded.warning })
    if (format !== 'text' && part.index === 0 && !document.sections.some((section) => section.lines.some(isCounted))) {
      warnings.push({ about: 'content', message: message('nothingCounted') })
    }
    if (options.witness !== undefined && part.index === 0 && !content.witnesses?.length) {
      warnings.push({ about: 'content', message: message('noWitnesses', { witness: options.witness }) })
    }
    if (language !== null && language !== 'it') warnings.push({ about: 'language', message: notItalian(language) })
    const works = worksOf(content, part.source, format)
    return {
      document,
      format,
      encoding: decoded?.encoding ?? null,
      title: content.title ?? null,
      author: content.author ?? null,
      label: options.label ?? content.label ?? part.source.folder,
      works,
      workNumbers: content.workNumbers ?? works.map((_, index) => index + 1),
      witnesses: content.witnesses ?? [],
      language,
      passages: content.passages ?? null,
      warnings,
    }
  } catch (error) {
    throw asReadError(part.source.name, error)
  }
}

async function contentOf(
  part: Part,
  options: ReadOptions,
): Promise<{ content: Content; decoded: Omit<DecodedText, 'text'> | null }> {
  const { format, table } = part
  if (table)
    return { content: (await import('./tables/read-table.ts')).layOutRows(table.rows, options), decoded: table }
  const bytes = await bytesOf(part)
  if (isBinary(format)) return { content: await readBinary(bytes, format, options), decoded: null }
  const declared = format === 'tei' || format === 'html' ? declaredEncoding(bytes) : undefined
  const decoded = await decodeText(bytes, part.encoding ?? undefined, declared)
  if (bytes !== part.bytes) release(bytes)
  return { content: await readText(decoded.text, part, options), decoded }
}

// Each reader is loaded when it is first needed, so that plain text pays for none of their libraries.
async function readText(whole: string, { format, source }: Part, options: ReadOptions): Promise<Content> {
  if (format === 'text') return { document: options.textOnly ? { text: whole, sections: [] } : layOut(whole, options) }
  const text = whole.startsWith('\ufeff') ? whole.slice(1) : whole
  if (isTable(format)) return (await import('./tables/read-table.ts')).readTable(text, format, options)
  if (format === 'markdown') return (await import('./markup/read-markdown.ts')).readMarkdown(text, options)
  if (format === 'json') return (await import('./json/read-json.ts')).readJson(text, options)
  if (format === 'latex') return (await import('./latex/read-latex.ts')).readLatex(text, options)
  if (format === 'wikitext') return (await import('./wikitext/read-wikitext.ts')).readWikitext(text, options)
  if (format === 'chordpro') return (await import('./markup/read-chordpro.ts')).readChordPro(text, options)
  if (format === 'html') return (await import('./markup/read-html.ts')).readHtml(text, options)
  return (await import('./tei/read-tei.ts')).readTeiFile(text, source, options)
}

async function readBinary(bytes: Uint8Array, format: Format, options: ReadOptions): Promise<Content> {
  if (format === 'docx') return (await import('./containers/read-docx.ts')).readDocx(bytes, options)
  if (format === 'odt') return (await import('./containers/read-odt.ts')).readOdt(bytes, options)
  if (format === 'xlsx') return (await import('./tables/read-xlsx.ts')).readXlsx(bytes, options)
  if (format === 'rtf') return (await import('./rtf/read-rtf.ts')).readRtf(bytes, options)
  if (format === 'epub') return (await import('./containers/read-epub.ts')).readEpub(bytes, options)
  return (await import('./containers/read-pdf.ts')).readPdf(bytes, options)
}

/** Project Gutenberg's licence, in English, can be longer than the poem that it comes with. */
function ownWords({ text }: TextDocument): string {
  if (text.length > 200_000) return text
  const start = /^\*{3} ?START OF .*/m.exec(text)
  const end = text.search(/^(?:\*{3} ?END OF|End of (?:the )?Project Gutenberg)/m)
  return text.slice(start ? start.index + start[0].length : 0, end < 0 ? undefined : end)
}
