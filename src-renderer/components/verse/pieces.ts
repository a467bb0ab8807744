import type { PageLine } from '../../../src-shared/contract/reader.ts'
import type { Span } from '../../../src-shared/text/document.ts'

/** A run of a line's characters that all bear the same marks. `marks` are class names, and may be empty. */
export interface Piece {
  text: string
  marks: string
}

export type MarkedLine = Pick<PageLine, 'text' | 'ends' | 'stressed' | 'figures'>

/** Between two syllables of a word: an apostrophe, a hyphen, an editor's brackets. */
const LONGEST_SIGNS = 8

/** Where each syllable's cell ends. Signs go with the syllable before, except those after the last space. */
function cellEnds({ text, ends }: MarkedLine): number[] {
  return ends.map((end, index) => {
    if (index === ends.length - 1) return text.length
    const [signs] = /^\P{L}*/u.exec(text.slice(end, ends[index + 1]))!
    return end + (/^.*\s/s.exec(signs)?.[0].length ?? signs.length)
  })
}

function marksOn({ text, ends, stressed, figures }: MarkedLine): (Span & { mark: string })[] {
  const marked = figures.map(({ name, start, end }) => {
    const isBetweenWords = (name === 'synalepha' || name === 'dialepha') && end - start > 2
    if (!isBetweenWords) return { start, end: name === 'dieresis' ? start + 1 : end, mark: name }
    // The mark goes on the space, which is always one piece.
    const space = start + Math.max(1, text.slice(start, end).search(/\s/))
    return { start: space, end: space + 1, mark: name }
  })
  const stresses = stressed.map((index) => {
    const from = ends[index - 1] ?? 0
    return { start: from + Math.max(0, text.slice(from).search(/\p{L}/u)), end: ends[index], mark: 'ictus' }
  })
  return [...marked, ...stresses]
}

/** Between words the space shows the boundary, and no dot is needed. */
function endsInWord(text: string, end: number): boolean {
  return /^[^\s\p{L}]*\p{L}/u.test(text.slice(end, end + LONGEST_SIGNS))
}

/** The line's syllables, each as its pieces. Together they give the text back exactly. */
export function syllablePieces(line: MarkedLine, found: Span | null): Piece[][] {
  const { text, ends } = line
  const marks = [...marksOn(line), ...(found ? [{ ...found, mark: 'found' }] : [])]
  const cuts = marks.flatMap(({ start, end }) => [start, end])
  let from = 0
  return (ends.length > 0 ? cellEnds(line) : [text.length]).map((cellEnd, index) => {
    const end = ends[index] ?? cellEnd
    const within = [...new Set([...cuts, end, cellEnd])].filter((cut) => cut > from && cut <= cellEnd)
    return within
      .sort((a, b) => a - b)
      .map((cut) => {
        const names = marks.filter((mark) => mark.start <= from && mark.end >= cut).map(({ mark }) => mark)
        if (cut === end && endsInWord(text, end)) names.push('cut')
        return { text: text.slice(from, (from = cut)), marks: names.join(' ') }
      })
  })
}
