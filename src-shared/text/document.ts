/** Only verse and prose are counted, and only verse is scanned. The rest is shown. */
export type LineKind = 'verse' | 'prose' | 'heading' | 'speaker' | 'direction' | 'note' | 'furniture'

/** Why the layout is unsure of a line's kind. Each is a message code, worded in `language/layout-doubts.ts`. */
export type Doubt =
  | 'unlikeThePoem'
  | 'outsideThePoem'
  | 'quotedVerse'
  | 'oddVerse'
  | 'proseOrVerse'
  | 'titleOrVerse'
  | 'headerOrText'
  | 'twoColumns'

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
  /** A later part of a verse that speakers share, or that a call interrupts: it is one with the verse line before it. */
  continuesVerse?: boolean
  /** It stands on the same printed row as the line before it: a call to a note, or the rest of the verse after one. */
  inline?: boolean
  doubt?: Doubt
  /** The user has said that a poem begins with it, or that none does. */
  poem?: 'opens' | 'continues'
  /** The parts of its verse that stand in earlier sections, where a scene changes in mid-verse. */
  before?: string
  /** The parts that stand in later sections. The verse is counted in the last of them. */
  after?: string
  /** The divisions below the section's path, from this line until the next that has them. */
  under?: Division[]
  /** Its number, where that is not the next of its kind. Counting starts again from 1 at each `under`. */
  n?: string
  /** It lies outside the selection. It still has its number, and is still heard when its neighbours are scanned. */
  excluded?: true
}

/** One division of a work, as its edition numbers it. */
export interface Level {
  type: string
  n: string
  title?: string
}

/** A level as the work's outline has it, whether or not a citation names it. */
export interface Division extends Level {
  /** A citation leaves it out: the numbers inside it run on through the work, or it is the only one. */
  uncited?: true
  /** A citation gives its title, since `n` is only our count. */
  named?: true
  /** It is a poem or a canto. */
  poem?: true
  /** A poem's first verse, where the poem has several sections. */
  incipit?: string
}

/** A canto, a poem or a chapter. Its heading, when it has one, is among its lines. */
export interface Section {
  title: string | null
  lines: Line[]
  /** The rows of a table that it was put together from. */
  rows?: (Span & { id: string })[]
  /** The divisions that hold all of it, outermost first. Absent until a `PlaceFinder` has been through it. */
  path?: Division[]
  /** Its first poem began in an earlier section. */
  continuesPoem?: true
}

/** What markup declares of some lines: from the start of the first to the end of the last. */
export interface Mark extends Span {
  element: 'division' | 'group' | 'argument' | 'verse'
  type?: string
  n?: string
}

/** A section among the others of its file. */
export interface DocumentSection extends Section {
  /** Its index among the works that were read with it. Absent means 0. */
  work?: number
  /** An export says that it is the rest of the section before, which was cut for size. */
  isContinuation?: true
}

/** For a plain-text file `text` is the file itself, whole. For other formats it is the text without the markup. */
export interface TextDocument {
  text: string
  sections: DocumentSection[]
  /** In the order in which they open. A `PlaceFinder` reads them. */
  marks?: Mark[]
}

export function isText(line: Line): boolean {
  return line.kind === 'verse' || line.kind === 'prose'
}

export function isCounted(line: Line): boolean {
  return isText(line) && !line.excluded
}
