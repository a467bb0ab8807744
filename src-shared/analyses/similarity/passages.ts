// Cuts texts into the passages that are compared or clustered, and names them.
import { joinParts } from '../../text/split-verses.ts'
import { citedAt, refOfUnit, type Cited } from '../../text/citing.ts'
import { isText, type Line, type Span } from '../../text/document.ts'
import { placesOf } from '../../text/places/places.ts'
import { refOfLines } from '../../text/places/ranges.ts'
import type { Unit, UnitHead } from '../../text/unit.ts'

/** `auto` is a table's rows, and the stanzas and paragraphs of anything else. */
export const PASSAGE_KINDS = ['auto', 'verse', 'stanza', 'paragraph', 'section', 'document', 'row'] as const
export type PassageKind = (typeof PASSAGE_KINDS)[number]

/** What passages are grouped by, when clusters are scored. */
export const LABELLINGS = ['label', 'document', 'author'] as const
export type Labelling = (typeof LABELLINGS)[number]

export interface Piece extends Span {
  text: string
  /** Its normal spellings or its lemmas, where it is compared by those. */
  counted?: string
  isProse: boolean
  ref: string
  /** That of a table's row, where rows were put together into poems. */
  rowId?: string
  /** It lies outside the selection, and only keeps the numbers of the others. */
  excluded?: true
}

export interface CutUnit {
  unit: UnitHead
  pieces: Piece[]
}

export interface TextPassage extends Span {
  id: string
  /** Where it begins. Its span is in that unit's text. */
  unit: UnitHead
  /** Where it stands in its work, as in `XXIII 129` or `V 100-102`. Empty for a whole work. */
  ref: string
  text: string
  counted?: string
}

/** What its terms are read from. */
export function weighedText({ text, counted }: TextPassage): string {
  return counted ?? text
}

/** A table's row has its own label or none, even where its folder has one. */
export function labelBy({ unit: { row, work } }: TextPassage, by: Labelling = 'label'): string | null {
  return by === 'label' && row ? row.label : work[by]
}

export function citedPassage({ unit, ref }: TextPassage): Cited {
  return citedAt(unit.work, ref)
}

/** The part of the work that needs only one unit, and so can be done by any worker. */
export function cutUnit(unit: Unit, kind: PassageKind): Piece[] {
  const [{ lines }, places] = [unit, placesOf(unit)]
  const pieces = piecesOf(unit, kind)
  if (
    unit.row &&
    pieces.length === 1 &&
    kind !== 'verse' &&
    kind !== 'document' &&
    !lines.some(({ excluded }) => excluded)
  )
    return [{ ...pieces[0], ref: refOfUnit(unit) }]
  let from = 0
  return pieces.map((piece) => {
    while (from < lines.length - 1 && lines[from].end <= piece.start) from++
    let to = from
    while (lines[to + 1]?.start < piece.end) to++
    return { ...piece, ref: kind === 'document' ? '' : refOfLines(places, from, to) }
  })
}

type Cut = Omit<Piece, 'ref'>

export function piecesOf({ text, title, lines: all, row, rows }: Unit, kind: PassageKind): Cut[] {
  const isRow = row !== undefined
  const isVerse = ({ start, end }: Span): boolean => !text.slice(start, end).includes('\n')
  if (rows && (kind === 'row' || kind === 'auto' || (kind === 'verse' && rows.every(isVerse)))) {
    const left = all.filter(({ excluded }) => excluded)
    return rows
      .filter(({ start, end }) => !left.some((line) => line.start >= start && line.end <= end))
      .map(({ id, start, end }) => ({ text: text.slice(start, end), start, end, isProse: false, rowId: id }))
  }
  // A row's heading and notes come from its other columns.
  const levels = title?.split(' • ') ?? []
  const isOwnHeading = ({ start, end }: Line, index: number): boolean =>
    index < levels.length && levels.includes(text.slice(start, end).split(' • ')[0])
  const isBeside = (line: Line, index: number): boolean =>
    line.kind === 'note' || (line.kind === 'heading' && isOwnHeading(line, index))
  const lines = isRow ? all.filter((line, index) => !isBeside(line, index)) : all
  if (kind === 'row' && !isRow) return []
  const isWhole = kind === 'row' || kind === 'section' || kind === 'document' || (kind === 'auto' && isRow)
  if (isRow && isWhole && lines.length > 0) return [wholeCell(text, lines)]
  const pieces: Cut[] = []
  let opensBlock = true
  for (const line of lines) {
    // A stanza's number or a speaker's name may carry the opening of the block that follows it.
    opensBlock ||= line.opensBlock
    if (!isText(line)) continue
    const isProse = line.kind === 'prose'
    const last = pieces.at(-1)
    const continues = kind === 'verse' ? line.continuesVerse : !opensBlock && !isProse && !last?.isProse
    opensBlock = isProse
    if (!belongs(line, kind, isRow)) continue
    const words = text.slice(line.start, line.end)
    const piece = {
      text: words,
      start: line.start,
      end: line.end,
      isProse,
      ...(line.excluded && { excluded: line.excluded }),
    }
    if (!last || !(isWhole || continues)) pieces.push(piece)
    else if (last.excluded) pieces[pieces.length - 1] = piece
    else if (!line.excluded) {
      last.text = line.continuesVerse ? joinParts(last.text, words) : `${last.text}\n${words}`
      last.end = line.end
    }
  }
  return pieces
}

/** A row is compared as its author wrote it, even where a number in it looks like a verse's. */
function wholeCell(text: string, lines: readonly Line[]): Cut {
  let [start, end] = [lines[0].start, lines.at(-1)!.end]
  while (start > 0 && text[start - 1] !== '\n') start--
  while (end < text.length && text[end] !== '\n') end++
  return { text: text.slice(start, end), start, end, isProse: lines[0].kind === 'prose' }
}

/** A table's cell often holds a stanza with its line ends taken out, so there the two kinds of block are one. */
function belongs(line: Line, kind: PassageKind, isRow: boolean): boolean {
  if (kind === 'verse' || (kind === 'stanza' && !isRow)) return line.kind === 'verse'
  return kind !== 'paragraph' || isRow || line.kind === 'prose'
}

/** In an id, verses and stanzas count from 1 in their section. Paragraphs count apart, with a ¶, so that a preface shifts no stanza. */
export function gatherPassages(cut: readonly CutUnit[], kind: PassageKind): TextPassage[] {
  const passages: TextPassage[] = []
  const spansUnits = kind === 'section' || kind === 'document'
  let [continuations, stanzas, paragraphs, name] = [0, 0, 0, '']
  let titles = new Map<string, number>()
  let rowIds = new Map<string, number>()
  let growing: TextPassage | null = null
  for (const [at, { unit, pieces }] of cut.entries()) {
    const { work, row, before } = unit
    const opensWork = work.key !== cut[at - 1]?.unit.work.key
    if (opensWork) [continuations, titles, rowIds, growing] = [0, new Map(), new Map(), null]
    if (before && !opensWork) continuations++
    else {
      if (kind !== 'document') growing = null
      ;[stanzas, paragraphs] = [(kind === 'verse' && before?.verses) || 0, before?.paragraphs ?? 0]
      name = numbered(row?.id ?? unit.title ?? String(unit.position + 1 - continuations), titles)
    }
    const isWhole = spansUnits || (row && pieces.length === 1)
    for (const { text, counted, start, end, isProse, ref, rowId, excluded } of pieces) {
      if (growing && !excluded) {
        growing.text += `\n${text}`
        if (counted !== undefined) growing.counted += `\n${counted}`
        if (kind === 'section') growing.ref = refOfUnit(unit)
        continue
      }
      const number = isProse ? `¶${++paragraphs}` : String(++stanzas)
      if (excluded) continue
      const path =
        rowId !== undefined ? [numbered(rowId, rowIds)] : kind === 'document' ? [] : isWhole ? [name] : [name, number]
      const id = ((row || rowId !== undefined) && kind !== 'document' ? path : [work.document, ...path]).join(':')
      const own = rowId === undefined ? unit : { ...unit, row: { id: rowId, label: null, hasLabels: false } }
      passages.push({ id, unit: own, ref, text, start, end, ...(counted !== undefined && { counted }) })
      if (spansUnits) growing = passages.at(-1)!
    }
  }
  return passages
}

/** Two tables may use the same ids, and two folders the same file names. */
export function withDistinctIds(passages: TextPassage[]): TextPassage[] {
  const firstIn = new Map<string, string>()
  const shared = new Set<string>()
  for (const { id, unit } of passages) {
    const { document } = unit.work
    if (!firstIn.has(id)) firstIn.set(id, document)
    else if (firstIn.get(id) !== document) shared.add(document).add(firstIn.get(id)!)
  }
  if (firstIn.size === passages.length) return passages
  const seen = new Map<string, number>()
  return passages.map((passage) => {
    const { document } = passage.unit.work
    return { ...passage, id: numbered(shared.has(document) ? `${document}:${passage.id}` : passage.id, seen) }
  })
}

function numbered(name: string, seen: Map<string, number>): string {
  const times = (seen.get(name) ?? 0) + 1
  seen.set(name, times)
  return times === 1 ? name : numbered(`${name} (${times})`, seen)
}
