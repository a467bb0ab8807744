// Cuts texts into the passages that are compared or clustered, and names them.
import { isCounted, type Line, type Section, type Span } from '../../text/document.ts'

/** `auto` is a table's rows, and the stanzas and paragraphs of anything else. */
export const UNITS = ['auto', 'verse', 'stanza', 'paragraph', 'section', 'document', 'row'] as const
export type Unit = (typeof UNITS)[number]

/** What passages are grouped by, when clusters are scored. */
export const LABELLINGS = ['label', 'document', 'author'] as const
export type Labelling = (typeof LABELLINGS)[number]

interface Piece extends Span {
  text: string
  isProse: boolean
  /** For a row of a table whose rows are joined into poems. */
  rowId?: string
}

export interface Provenance {
  /** The file's name. */
  document: string
  work: string
  author: string | null
  label: string | null
  /** In the library; 0 on the command line. */
  sectionId: number
}

export interface CutSection extends Provenance {
  title: string | null
  rowId: string | null
  /** A large file is read in parts, and so a section may be the rest of the one before. */
  opens: 'document' | 'section' | 'nothing'
  /** How many of its document's sections come before the first one given, when the scope starts inside a document. */
  sectionsBefore?: number
  pieces: Piece[]
}

/** Its span is in the section where it begins. */
export interface TextPassage extends Provenance, Span {
  id: string
  /** Where it stands in its work, as in `Canto primo, 3`. Empty for a whole work. */
  place: string
  text: string
}

/** The part of the work that needs only one section, and so can be done by any worker. */
export function cutSection(text: string, section: Section, unit: Unit, isRow: boolean): Piece[] {
  if (section.rows && (unit === 'row' || unit === 'auto')) {
    return section.rows.map(({ id, start, end }) => ({
      text: text.slice(start, end),
      start,
      end,
      isProse: false,
      rowId: id,
    }))
  }
  const lines = isRow ? section.lines.filter(({ kind }) => kind !== 'note') : section.lines
  if (unit === 'row' && !isRow) return []
  const isWhole = unit === 'row' || unit === 'section' || unit === 'document' || (unit === 'auto' && isRow)
  if (isRow && isWhole && lines.length > 0) return [wholeCell(text, lines)]
  const pieces: Piece[] = []
  let opensBlock = true
  for (const line of lines) {
    // A stanza's number or a speaker's name may carry the opening of the block that follows it.
    opensBlock ||= line.opensBlock
    if (!isCounted(line)) continue
    const isProse = line.kind === 'prose'
    const last = pieces.at(-1)
    const continues = unit === 'verse' ? line.continuesVerse : !opensBlock && !isProse && !last?.isProse
    opensBlock = isProse
    if (!belongs(line, unit, isRow)) continue
    const words = text.slice(line.start, line.end)
    if (last && (isWhole || continues)) {
      last.text += (line.continuesVerse ? ' ' : '\n') + words
      last.end = line.end
    } else pieces.push({ text: words, start: line.start, end: line.end, isProse })
  }
  return pieces
}

/** A row is compared as its author wrote it, even where a number in it looks like a verse's. */
function wholeCell(text: string, lines: readonly Line[]): Piece {
  let [start, end] = [lines[0].start, lines.at(-1)!.end]
  while (start > 0 && text[start - 1] !== '\n') start--
  while (end < text.length && text[end] !== '\n') end++
  return { text: text.slice(start, end), start, end, isProse: lines[0].kind === 'prose' }
}

/** A table's cell often holds a stanza with its line ends taken out, so there the two kinds of block are one. */
function belongs({ kind }: Line, unit: Unit, isRow: boolean): boolean {
  if (unit === 'verse' || (unit === 'stanza' && !isRow)) return kind === 'verse'
  return unit !== 'paragraph' || isRow || kind === 'prose'
}

/** Verses and stanzas count from 1 in their section. Paragraphs count apart, with a ¶, so that a preface shifts no stanza. */
export function gatherPassages(sections: Iterable<CutSection>, unit: Unit): TextPassage[] {
  const passages: TextPassage[] = []
  let [sectionNumber, stanzas, paragraphs, name] = [0, 0, 0, '']
  let titles = new Map<string, number>()
  let rowIds = new Map<string, number>()
  let growing: TextPassage | null = null
  for (const { title, rowId, opens, sectionsBefore = 0, pieces, ...provenance } of sections) {
    if (opens === 'document') [sectionNumber, titles, rowIds, growing] = [sectionsBefore, new Map(), new Map(), null]
    if (opens !== 'nothing' && unit !== 'document') growing = null
    if (opens !== 'nothing') {
      sectionNumber++
      ;[stanzas, paragraphs] = [0, 0]
      name = numbered(rowId ?? title ?? String(sectionNumber), titles)
    }
    const isWhole = unit === 'section' || unit === 'document' || (rowId !== null && pieces.length === 1)
    for (const { text, start, end, isProse, rowId: ownId } of pieces) {
      if (growing) {
        growing.text += `\n${text}`
        continue
      }
      const number = isProse ? `¶${++paragraphs}` : String(++stanzas)
      const path =
        ownId !== undefined ? [numbered(ownId, rowIds)] : unit === 'document' ? [] : isWhole ? [name] : [name, number]
      const id = ((ownId ?? rowId) !== null && unit !== 'document' ? path : [provenance.document, ...path]).join(':')
      const { document, work, author, label, sectionId } = provenance
      const passage = { id, place: path.join(', '), text, start, end, document, work, author, label, sectionId }
      passages.push(passage)
      if (unit === 'section' || unit === 'document') growing = passage
    }
  }
  return passages
}

/** Two tables may use the same ids, and two folders the same file names. */
export function makeIdsDistinct(passages: readonly TextPassage[]): void {
  const firstIn = new Map<string, string>()
  const shared = new Set<string>()
  for (const { id, document } of passages) {
    if (!firstIn.has(id)) firstIn.set(id, document)
    else if (firstIn.get(id) !== document) shared.add(document).add(firstIn.get(id)!)
  }
  if (firstIn.size === passages.length) return
  const seen = new Map<string, number>()
  for (const passage of passages) {
    passage.id = numbered(shared.has(passage.document) ? `${passage.document}:${passage.id}` : passage.id, seen)
  }
}

function numbered(name: string, seen: Map<string, number>): string {
  const times = (seen.get(name) ?? 0) + 1
  seen.set(name, times)
  return times === 1 ? name : numbered(`${name} (${times})`, seen)
}
