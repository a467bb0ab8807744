import type { Cited } from '../../../src-shared/text/citing.ts'
import { ask } from '../../bridge/ask.ts'

/** Some lines with their citation under them. A word processor takes the `html`, which has the title in italics. */
function quotation(lines: string, { author, citation, citedTitle }: Cited): { text: string; html: string } {
  const [paragraph, title] = [document.createElement('p'), document.createElement('i')]
  const opening = author === null ? '(' : `(${author}, `
  title.textContent = citedTitle
  for (const line of lines.split('\n')) paragraph.append(line, document.createElement('br'))
  paragraph.append(opening, title, `${citation.slice(citedTitle.length)})`)
  return { text: `${lines}\n${opening}${citation})`, html: `<meta charset="utf-8">${paragraph.outerHTML}` }
}

/** Electron's own call for formatted text differs between the versions that we run on, and the page's does not. */
export async function copyQuotation(lines: string, cited: Cited): Promise<void> {
  const { text, html } = quotation(lines, cited)
  function fill(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text)
    event.clipboardData?.setData('text/html', html)
    event.preventDefault()
    event.stopPropagation()
  }
  window.addEventListener('copy', fill, true)
  const isCopied = document.execCommand('copy')
  window.removeEventListener('copy', fill, true)
  if (!isCopied) await ask('clipboard:write', { text })
}
