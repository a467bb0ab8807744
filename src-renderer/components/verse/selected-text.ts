import type { PageLine } from '../../../src-shared/contract/reader.ts'
import { insertMarks } from '../../../src-shared/syllables/marks.ts'
import { refOfRange } from '../../../src-shared/text/places/ranges.ts'

/** How much of an element's text stands before a point inside it. */
export function lengthBefore(element: Element, node: Node, offset: number): number {
  const before = new Range()
  before.setStart(element, 0)
  before.setEnd(node, offset)
  return before.toString().length
}

/** The selected part of each line, without the margins' numbers and letters. */
function selectedParts(
  root: HTMLElement,
  lines: readonly PageLine[],
): { line: PageLine; start: number; end: number }[] {
  const selection = getSelection()
  if (!selection || selection.isCollapsed) return []
  const range = selection.getRangeAt(0)
  return [...root.querySelectorAll('.words')].flatMap((words, index) => {
    if (!range.intersectsNode(words)) return []
    const offsetOf = (node: Node, offset: number, outside: number): number =>
      words.contains(node) ? lengthBefore(words, node, offset) : outside
    const start = offsetOf(range.startContainer, range.startOffset, 0)
    const end = offsetOf(range.endContainer, range.endOffset, lines[index].text.length)
    return end > start ? { line: lines[index], start, end } : []
  })
}

function chosenParts(
  root: HTMLElement,
  lines: readonly PageLine[],
  verse: number | null,
): ReturnType<typeof selectedParts> {
  const parts = selectedParts(root, lines)
  if (parts.length > 0 || verse === null) return parts
  return lines.filter((line) => line.verse === verse).map((line) => ({ line, start: 0, end: line.text.length }))
}

/** In the first line of the selection, widened to whole words, or else the chosen verse. `start` is in the section. */
export function selectedWords(
  root: HTMLElement,
  lines: readonly PageLine[],
  verse: number | null,
): { start: number; found: string } | null {
  const part = chosenParts(root, lines, verse).find(({ line, start, end }) => line.text.slice(start, end).trim())
  if (part === undefined) return null
  const { text } = part.line
  const isInWord = (at: number): boolean => at > 0 && /^[\p{L}\p{M}\d]{2}$/u.test(text.slice(at - 1, at + 1))
  let { start, end } = part
  while (/\s/.test(text[start])) start++
  while (/\s/.test(text[end - 1])) end--
  while (isInWord(start)) start--
  while (isInWord(end)) end++
  return { start: part.line.start + start, found: text.slice(start, end) }
}

/** That of the selection, or else of the chosen verse. Null if it holds no verse and no prose. */
export function selectedRef(root: HTMLElement, lines: readonly PageLine[], verse: number | null): string | null {
  const places = chosenParts(root, lines, verse).flatMap(({ line }) => (line.place ? [line.place] : []))
  return places.length > 0 ? refOfRange(places[0], places.at(-1)!) : null
}

/** The selection, or else the chosen verse. With `marked`, as the command line would divide it. */
export function selectedText(
  root: HTMLElement,
  lines: readonly PageLine[],
  verse: number | null,
  marked: boolean,
): string {
  const parts = chosenParts(root, lines, verse)
  return parts
    .map(({ line, start, end }, index) => {
      const text = line.text.slice(start, end)
      const ends = line.ends.filter((at) => at > start && at <= end).map((at) => at - start)
      const gap = index === 0 ? '' : line.opensBlock ? '\n\n' : '\n'
      return gap + (marked ? insertMarks(text, index === parts.length - 1 ? ends.slice(0, -1) : ends, '#') : text)
    })
    .join('')
}
