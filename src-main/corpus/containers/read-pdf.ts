import { constants, inflateSync } from 'node:zlib'
import { getDocumentProxy } from 'unpdf'
import { layOut } from '../../../src-shared/text/layout/lay-out.ts'
import { asBuffer } from '../encoding.ts'
import { checkLines, LIMITS, tooExpanded } from '../limits.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { linesOfPage, textOfPages, type PdfLine } from './pdf-lines.ts'

export async function readPdf(bytes: Uint8Array, { kind }: ReadOptions = {}): Promise<Content> {
  checkExpansion(asBuffer(bytes))
  // The library takes the buffer over, and would print its warnings among the results.
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0, useSystemFonts: false }).catch(explain)
  try {
    if (pdf.numPages > LIMITS.pdfPages) throw new Error(`it has more pages than the limit of ${LIMITS.pdfPages}`)
    const pages: PdfLine[][] = []
    for (let number = 1, lines = 0; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number).catch(explain)
      const { items } = await page.getTextContent().catch(explain)
      pages.push(linesOfPage(items.filter((item) => 'str' in item)))
      checkLines((lines += pages[number - 1].length))
      page.cleanup()
    }
    const empty = pages.filter((lines) => lines.length === 0).length
    if (empty === pages.length) throw new Error('it has no text layer, only pictures of pages; run OCR on it first')
    const info = (await pdf.getMetadata().catch(() => null))?.info as Record<string, unknown> | undefined
    const field = (value: unknown): string | null => (typeof value === 'string' && value.trim()) || null
    return {
      document: layOut(textOfPages(pages), { kind }),
      title: field(info?.Title),
      author: field(info?.Author),
      warnings: empty > pages.length / 4 ? [`${empty} of its ${pages.length} pages have no text layer`] : [],
    }
  } finally {
    await pdf.loadingTask.destroy()
  }
}

function explain(cause: Error): never {
  const reason = cause.name === 'PasswordException' ? 'it is protected by a password; save it without one' : null
  throw new Error(reason ?? `it is damaged, or not a PDF (${cause.message})`, { cause })
}

/** The PDF library inflates without a bound, so the streams that it would read are measured first. */
function checkExpansion(bytes: Buffer): void {
  let left: number = LIMITS.expandedBytes
  for (let at = bytes.indexOf('stream'); at >= 0; at = bytes.indexOf('stream', at)) {
    const dictionary = bytes.toString('latin1', Math.max(0, at - 1000), at)
    const start = at + (bytes[at + 6] === 0x0d && bytes[at + 7] === 0x0a ? 8 : 7)
    const end = bytes.indexOf('endstream', start)
    at = end < 0 ? bytes.length : end + 9
    if (/\/Subtype\s*\/Image/.test(dictionary.slice(Math.max(0, dictionary.lastIndexOf(' obj'))))) continue
    try {
      // A stream may be deflated more than once. The loop ends when what is left is not deflated.
      for (let stream = bytes.subarray(start, at); (stream[0] & 0x0f) === 8 && left > 0; left -= stream.length) {
        stream = inflateSync(stream, { maxOutputLength: left, finishFlush: constants.Z_SYNC_FLUSH })
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') left = 0
    }
    if (left <= 0) throw tooExpanded()
  }
}
