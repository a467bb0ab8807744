import { getDocumentProxy, getResolvedPDFJS } from 'unpdf'
import { message, Refusal } from '../../../src-shared/language/message.ts'
import { layOut } from '../../../src-shared/text/layout/lay-out.ts'
import { asBuffer } from '../encoding.ts'
import { checkLines, LIMITS } from '../limits.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { joinAcrossPages } from './pdf-broken-words.ts'
import { piecesOfPage, restoreHyphens, type PdfLine } from './pdf-lines.ts'
import { textOfPages } from './pdf-pages.ts'
import { surveyStreams } from './pdf-streams.ts'

export async function readPdf(bytes: Uint8Array, { kind }: ReadOptions = {}): Promise<Content> {
  const { hasSoftHyphens } = surveyStreams(asBuffer(bytes))
  await loadLibrary()
  // The library takes the buffer over, and would print its warnings among the results.
  const pdf = await getDocumentProxy(new Uint8Array(bytes), {
    verbosity: 0,
    useSystemFonts: false,
    disableFontFace: true,
    maxImageSize: 0,
  }).catch(explain)
  try {
    if (pdf.numPages > LIMITS.pdfPages) throw new Refusal('tooManyPages', { limit: LIMITS.pdfPages })
    const pages: PdfLine[][] = []
    for (let number = 1, lines = 0; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number).catch(explain)
      // Marked content keeps the cells of a table apart, however close they stand.
      const { items } = await page.getTextContent({ includeMarkedContent: true }).catch(explain)
      pages.push(piecesOfPage(items.filter((item) => 'str' in item)))
      if (hasSoftHyphens) restoreHyphens(pages[number - 1], (await page.getOperatorList().catch(explain)).argsArray)
      checkLines((lines += pages[number - 1].length))
      page.cleanup()
    }
    const empty = pages.filter((lines) => lines.length === 0).length
    if (empty === pages.length) throw new Refusal('noTextLayer')
    const info = (await pdf.getMetadata().catch(() => null))?.info as Record<string, unknown> | undefined
    const field = (value: unknown): string | null => (typeof value === 'string' && value.trim()) || null
    const { text, known, warnings } = textOfPages(pages)
    if (empty > pages.length / 4) warnings.unshift(message('pagesWithoutText', { count: empty, pages: pages.length }))
    return {
      document: joinAcrossPages(layOut(text, { kind, known })),
      title: field(info?.Title),
      author: field(info?.Author),
      warnings,
    }
  } finally {
    await pdf.loadingTask.destroy()
  }
}

/** Apart from the opening of a file, so that a library that fails to load is not taken for a damaged PDF. */
async function loadLibrary(): Promise<void> {
  if (!('Iterator' in globalThis)) await import('./pdf-polyfills.ts')
  await getResolvedPDFJS()
}

function explain(cause: Error): never {
  const reason =
    cause.name === 'PasswordException' ? message('password') : message('damagedPdf', { cause: cause.message })
  throw new Refusal(reason, { cause })
}
