import type { Span, TextDocument } from '../document.ts'
import { ORDINAL } from '../layout/headings.ts'
import { romanValue } from '../numerals.ts'
import { fold } from './folded-text.ts'

/** A page's number in small letters stands at an end of its line, and may be stuck to a header in capitals. */
const ROMAN = /(?<![\p{L}'’])[IVXLCDM]+(?![\p{L}'’])|^\W*[ivxl]+(?![\p{Ll}'’])|(?<![\p{Ll}'’])[ivxl]+\W*$/gu
const IN_WORDS = new RegExp(`(?<!\\p{L})(?:${ORDINAL})(?!\\p{L})`, 'giu')

/** The same for lines that differ only in their numbers. Where a number is all, `12`, `[12]` and `XII` differ. */
export function patternOf(line: string): string {
  const marked = line
    .normalize()
    .replace(/\d+/g, '0')
    .replace(ROMAN, (found) => found.replace(/\w+/, (word) => (romanValue(word.toUpperCase()) === null ? word : '1')))
    .replace(IN_WORDS, '2')
  return fold(marked, 'letters') || fold(marked, 'signs')
}

/** The printed lines of a stretch of text, without the spaces around them. */
export function printedLines(text: string, { start, end }: Span): Span[] {
  return [...text.slice(start, end).matchAll(/\S(?:.*\S)?/g)].map(({ 0: found, index }) => ({
    start: start + index,
    end: start + index + found.length,
  }))
}

/** By pattern. A running header may have been read into a paragraph, so each printed line of one is there too. */
export function linesByPattern({ text, sections }: TextDocument): Map<string, Span[]> {
  const found = new Map<string, Span[]>()
  for (const line of sections.flatMap(({ lines }) => lines)) {
    const printed = printedLines(text, line)
    for (const { start, end } of printed.length > 1 ? [line, ...printed] : printed) {
      const pattern = patternOf(text.slice(start, end))
      if (!found.has(pattern)) found.set(pattern, [])
      found.get(pattern)!.push({ start, end })
    }
  }
  return found
}
