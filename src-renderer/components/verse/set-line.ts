import { h, type FunctionalComponent, type VNode } from 'vue'
import type { Span } from '../../../src-shared/text/document.ts'
import { syllablePieces, type MarkedLine, type Piece } from './pieces.ts'

interface Props {
  line: MarkedLine
  found: Span | null
  /** With a number, each syllable is a cell of the grid, and the first stands in that column. */
  column: number | null
}

const set = ({ text, marks }: Piece): VNode | string => (marks ? h('span', { class: marks }, text) : text)

/** A line's words with their marks, which are all drawn by CSS: the element's text is the line's, exactly. */
export const SetLine: FunctionalComponent<Props> = ({ line, found, column }) => {
  const syllables = syllablePieces(line, found)
  if (column === null) return h('span', { class: 'words' }, syllables.flat().map(set))
  const cells = syllables.map((pieces, index) =>
    h(
      'span',
      { class: { cell: true, strong: line.stressed.includes(index) }, style: { gridColumn: column + index } },
      pieces.map(set),
    ),
  )
  return h('span', { class: 'words cells' }, cells)
}
SetLine.props = ['line', 'found', 'column']
