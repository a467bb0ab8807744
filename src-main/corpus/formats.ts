import { message, Refusal, type Message } from '../../src-shared/language/message.ts'
import type { Format } from '../../src-shared/text/formats.ts'
import { LIMITS, inMegabytes } from './limits.ts'
import { isJsonLines, provenFormat } from './signatures.ts'

export type { Format }

/** By file extension, in lower case and without the dot. */
export const FORMAT_OF_EXTENSION: ReadonlyMap<string, Format> = new Map([
  ['txt', 'text'],
  ['text', 'text'],
  ['md', 'markdown'],
  ['markdown', 'markdown'],
  ['html', 'html'],
  ['htm', 'html'],
  ['xhtml', 'html'],
  ['xml', 'tei'],
  ['tei', 'tei'],
  ['docx', 'docx'],
  ['odt', 'odt'],
  ['epub', 'epub'],
  ['pdf', 'pdf'],
  ['csv', 'csv'],
  ['tsv', 'tsv'],
  ['tab', 'tsv'],
  ['jsonl', 'jsonl'],
  ['ndjson', 'jsonl'],
  ['json', 'json'],
  ['xlsx', 'xlsx'],
  ['xlsm', 'xlsx'],
  ['rtf', 'rtf'],
  ['tex', 'latex'],
  ['latex', 'latex'],
  ['ltx', 'latex'],
  ['wiki', 'wikitext'],
  ['wikitext', 'wikitext'],
  ['mediawiki', 'wikitext'],
  ['cho', 'chordpro'],
  ['chordpro', 'chordpro'],
  ['chopro', 'chordpro'],
  ['crd', 'chordpro'],
])

export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? ''
}

export function isContainer(format: Format): boolean {
  return ['docx', 'odt', 'xlsx', 'epub', 'pdf'].includes(format)
}

/** It declares its own encoding, and is read from its bytes. */
export function isBinary(format: Format): boolean {
  return isContainer(format) || format === 'rtf'
}

export type TableFormat = 'csv' | 'tsv' | 'jsonl'

export function isTable(format: Format): format is TableFormat {
  return format === 'csv' || format === 'tsv' || format === 'jsonl'
}

export function isReadInParts(format: Format): boolean {
  return format === 'text' || isTable(format)
}

/** Refuses a file that is too large to be read in one piece. */
export function checkSize(format: Format, bytes: number): void {
  const limit = isContainer(format)
    ? LIMITS.containerBytes
    : ['markdown', 'latex', 'wikitext', 'chordpro'].includes(format)
      ? LIMITS.lightMarkupBytes
      : LIMITS.markupBytes
  if (bytes > limit) {
    throw new Refusal('tooLarge', { limit: inMegabytes(limit), format: format.toUpperCase() })
  }
}

const UNREADABLE: readonly (readonly [signature: string, reason: Message])[] = [
  ['\xd0\xcf\x11\xe0', message('oldOffice')],
  ['\x1f\x8b\x08', message('gzip')],
  ['\xff\xfe\0\0', message('utf32')],
  ['\0\0\xfe\xff', message('utf32')],
]

/** The format that a file's first bytes prove; else the one that its name suggests; else plain text. */
export function detectFormat(name: string, head: Uint8Array): Format {
  const start = Buffer.from(head.subarray(0, 4096)).toString('latin1')
  const named = FORMAT_OF_EXTENSION.get(extensionOf(name))
  for (const [signature, reason] of UNREADABLE) if (start.startsWith(signature)) throw new Refusal(reason)
  if (/^%PDF-\d/.test(start)) return 'pdf'
  if (/^(?:\xef\xbb\xbf)?\s*\{\\rtf\d/.test(start)) return 'rtf'
  if (start.startsWith('PK\x03\x04')) return zipFormat(start, named)

  // Without its zero bytes, markup in UTF-16 reads as ASCII.
  const markup = start.replaceAll('\0', '').replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*/, '')
  if (named !== 'markdown' && markup.startsWith('<')) {
    const root = /<(?![?!])(?:\w+:)?([\w.]+)/.exec(markup.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1] ?? ''
    if (/^(?:TEI|TEI\.2|teiCorpus|teiCorpus\.2)$/.test(root)) return 'tei'
    if (root.toLowerCase() === 'html' || /^<!doctype html/i.test(markup)) return 'html'
  }
  if (named === 'json' && isJsonLines(markup)) return 'jsonl'
  return named === undefined || named === 'text' ? (provenFormat(markup) ?? 'text') : named
}

function zipFormat(start: string, named: Format | undefined): Format {
  if (start.includes('application/epub+zip')) return 'epub'
  if (start.includes('application/vnd.oasis.opendocument.text')) return 'odt'
  if (start.includes('word/')) return 'docx'
  if (start.includes('opendocument.spreadsheet')) throw new Refusal('spreadsheet')
  if (/xl\/(?:workbook|worksheets|_rels|theme|styles|shared)/.test(start)) return 'xlsx'
  if (named !== undefined && isContainer(named)) return named
  if (start.includes('[Content_Types].xml')) return 'docx'
  throw new Refusal('zip')
}
