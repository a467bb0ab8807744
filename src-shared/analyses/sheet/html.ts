import { element, xmlText } from '../scan/tei/xml.ts'
import { markupOf, SHEET_STYLE, type Markup } from './markup.ts'
import type { SheetPage } from './sheet.ts'

const PAGE_STYLE = `body { margin: 2em 1em } @media print { body { margin: 0 } }
@page { margin: 18mm 16mm 20mm; @bottom-center { content: counter(page); font-size: 10pt } }`

function written(markup: Markup | string): string {
  if (typeof markup === 'string') return xmlText(markup)
  const { tag, attributes, children } = markup
  return element(tag, attributes, children.map(written).join('')) + (/^(?:p|tr|h\d|article)$/.test(tag) ? '\n' : '')
}

/** One file, which asks nothing of the network. */
export function htmlOf(pages: readonly SheetPage[]): string {
  const [{ language, kind, title }] = pages
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${xmlText(`${title} · ${kind}`)}</title>
<style>${SHEET_STYLE}${PAGE_STYLE}</style>
</head>
<body>
${pages.map((page) => written(markupOf(page))).join('')}</body>
</html>
`
}
