import type { Section, TextDocument } from '../document.ts'
import { opensDivision } from './headings.ts'

export interface LayoutOptions {
  kind?: 'verse' | 'prose'
}

export function layOut(text: string, options: LayoutOptions = {}): TextDocument {
  const sections: Section[] = []
  let previousEnd = -9
  for (const { 0: line, index: start } of text.matchAll(/\S(?:[^\r\n]*\S)?/g)) {
    const heading = opensDivision(line)
    if (heading || sections.length === 0) sections.push({ title: heading ? line : null, lines: [] })
    const kind = heading ? 'heading' : (options.kind ?? (line.length < 70 ? 'verse' : 'prose'))
    const opensBlock = previousEnd < 0 || /\n\s*\n/.test(text.slice(previousEnd, start))
    previousEnd = start + line.length
    sections[sections.length - 1].lines.push({ kind, start, end: previousEnd, opensBlock })
  }
  return { text, sections }
}
