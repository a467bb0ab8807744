/** Only verse and prose are counted, and only verse is scanned. The rest is shown. */
export type LineKind = 'verse' | 'prose' | 'heading' | 'speaker' | 'direction' | 'note' | 'furniture'

/** A stretch of a text, in UTF-16 code units, `end` excluded. */
export interface Span {
  start: number
  end: number
}

/**
 * A verse, a heading, or a whole paragraph with the line ends that wrap it. Indentation, verse numbers and the last
 * line end lie outside the span. `furniture` is what the printer added: page numbers, running headers, a licence.
 */
export interface Line extends Span {
  kind: LineKind
  /** The first line of a stanza or of a paragraph. */
  opensBlock: boolean
  /** A later part of a verse that speakers share: it is scanned as one with the verse line before it. */
  continuesVerse?: boolean
}

/** One division of a work, as its edition numbers it. */
export interface Level {
  type: string
  n: string
  title?: string
}

/** A canto, a poem or a chapter. Its heading, when it has one, is among its lines. */
export interface Section {
  title: string | null
  lines: Line[]
}

/** For a plain-text file `text` is the file itself, whole. For other formats it is the text without the markup. */
export interface TextDocument {
  text: string
  sections: Section[]
}

export function isCounted(line: Line): boolean {
  return line.kind === 'verse' || line.kind === 'prose'
}
