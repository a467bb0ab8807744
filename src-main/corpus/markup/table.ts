import { isInitial } from './initials.ts'
import { paragraphOf, type Paragraph } from './paragraph.ts'
import { areHalves, chooseColumns, namesColumns } from './side-by-side.ts'

export interface CellShape {
  columns?: number
  rows?: number
}

interface Cell {
  column: number
  width: number
  paragraphs: Paragraph[]
}

interface Row {
  cells: Cell[]
  isHeader: boolean
  /** From a cell that holds nothing else. */
  number?: string
}

/** A table with more holds data, and is read row by row. */
const MOST_COLUMNS = 12
const VERSE_NUMBERS = /^\s*(?:vv?\.)?[\s\d.,()[\]–-]*$/

/** Puts a table's cells in the order in which they are read. */
export class Table {
  readonly #rows: Row[] = []
  /** For each column, the first row that no cell from above reaches. */
  readonly #freeFrom: number[] = []
  /** A column was set aside that may be verse. */
  isDoubtful = false

  addRow(): void {
    this.#rows.push({ cells: [], isHeader: false })
  }

  markHeader(): void {
    const row = this.#rows.at(-1)
    if (row) row.isHeader = true
  }

  addCell(paragraphs: Paragraph[], { columns = 1, rows = 1 }: CellShape): void {
    if (this.#rows.length === 0) this.addRow()
    const index = this.#rows.length - 1
    const { cells } = this.#rows[index]
    const last = cells.at(-1)
    let column = last ? last.column + last.width : 0
    while (this.#freeFrom[column] > index) column++
    const width = Math.min(columns, MOST_COLUMNS)
    for (let at = column; at < column + width && at < MOST_COLUMNS; at++) this.#freeFrom[at] = index + rows
    const isNumber = paragraphs.every(({ text, kind, notes }) => !kind && !notes.length && VERSE_NUMBERS.test(text))
    if (paragraphs.length > 0) paragraphs[0].blankLines = 0
    cells.push({ column, width, paragraphs: isNumber ? [] : paragraphs })
    const row = this.#rows[index]
    if (isNumber && paragraphs.length === 1) row.number ??= /^\D*(\d+)\W*$/.exec(paragraphs[0].text)?.[1]
  }

  read(): Paragraph[] {
    const rows = this.#rows.map((row) => ({ ...row, cells: row.cells.filter((cell) => cell.paragraphs.length > 0) }))
    for (const { cells, number } of rows) {
      for (const { paragraphs } of cells) if (number) paragraphs[0].numbers ??= [[0, number]]
    }
    const paired = rows.filter(({ cells }) => cells.filter((cell) => !isInitial(textOf(cell))).length > 1)
    const columns = [...new Set(paired.flatMap(({ cells }) => cells.map((cell) => cell.column)))].sort((a, b) => a - b)
    if (columns.length === 0) return inSequence(rows.map(({ cells }) => cells))
    // A title, or a remark, across the whole table.
    const spans = ({ cells }: Row): boolean =>
      cells.length === 1 &&
      columns.filter((at) => at >= cells[0].column && at < cells[0].column + cells[0].width).length > 1
    const linesOf = (column: number, without?: Row): string[] =>
      rows
        .flatMap((row) => (row === without || spans(row) ? [] : row.cells.filter((cell) => cell.column === column)))
        .flatMap((cell) => cell.paragraphs.flatMap(({ text, kind }) => (kind ? [] : text.trim().split('\n'))))
    const first =
      paired.length > 1 && paired[0].cells.every((cell) => !textOf(cell).includes('\n')) ? paired[0] : undefined
    const isOneLine =
      columns.length > MOST_COLUMNS || (columns.length === 2 && areHalves(linesOf(columns[0]), linesOf(columns[1])))
    const choice = isOneLine ? null : chooseColumns(columns.map((column) => linesOf(column, first)))
    if (!choice) return inSequence(rows.map(({ cells }) => asOneLine(cells)))
    this.isDoubtful = choice.isDoubtful

    const read = columns.filter((_, index) => choice.isText[index])
    const own = first?.cells.find((cell) => cell.column === read[0])
    if (
      first &&
      namesColumns(first.cells.map(textOf), own ? textOf(own) : '', linesOf(read[0], first), first.isHeader)
    ) {
      for (const { column, paragraphs } of first.cells)
        for (const title of paragraphs) title.kind = read.length > 1 && read.includes(column) ? 'heading' : 'note'
    }
    const speakers = columns.find((column) => column < read[0] && areSpeakers(linesOf(column, first)))
    const passes = read.map((column, pass) =>
      rows.flatMap((row): Cell[][] => {
        if (row.cells.length === 0 || spans(row)) return pass === 0 || row.cells.length === 0 ? [row.cells] : []
        const cells = row.cells.filter((cell) => cell.column === column || (pass === 0 && !read.includes(cell.column)))
        return cells.length === 0 ? [] : [withAsides(cells, column, speakers)]
      }),
    )
    return inSequence(passes.flatMap((pass, index) => (index === 0 ? pass : [[], ...pass])))
  }
}

function textOf({ paragraphs }: Cell): string {
  return paragraphs.map(({ text }) => text.trim()).join('\n')
}

function areSpeakers(lines: readonly string[]): boolean {
  const names = new Set(lines).size
  return names > 1 && names < lines.length && lines.every((line) => /^\p{Lu}\p{L}{2}\S*(?: \S+){0,2}$/u.test(line))
}

/** The verse of a row, with the other cells as its notes. */
function withAsides(cells: readonly Cell[], column: number, speakers?: number): Cell[] {
  const verse = cells.find((cell) => cell.column === column) ?? { column, width: 1, paragraphs: [paragraphOf('')] }
  const named = cells.filter((cell) => cell.column === speakers)
  for (const name of named.flatMap((cell) => cell.paragraphs)) name.kind ??= 'speaker'
  const last = verse.paragraphs[verse.paragraphs.length - 1]
  const asides = cells.filter((cell) => cell !== verse && !named.includes(cell)).flatMap((cell) => cell.paragraphs)
  last.notes = last.notes.concat(asides.flatMap(({ text, notes }) => [text, ...notes]))
  return [...named, verse]
}

/** Cells of a few words each, as in an index, make one line. */
function asOneLine(cells: Cell[]): Cell[] {
  const all = cells.flatMap((cell) => cell.paragraphs)
  if (
    cells.length < 2 ||
    all.length > cells.length ||
    all.some(({ text, kind }) => kind !== all[0].kind || text.includes('\n'))
  )
    return cells
  const line = {
    ...all[0],
    text: all.map(({ text }) => text.trim()).join(' '),
    notes: all.flatMap(({ notes }) => notes),
    isLink: all.some(({ isLink }) => isLink),
  }
  return [{ ...cells[0], paragraphs: [line] }]
}

/** A stanza is a cell of several paragraphs, or the rows between two empty ones. */
function inSequence(rows: readonly (readonly Cell[])[]): Paragraph[] {
  const sequence: Paragraph[] = []
  let blankLines = 0
  for (const cells of rows) {
    if (cells.length === 0) blankLines++
    for (const { paragraphs } of cells) {
      const isStanza = paragraphs.length > 1
      paragraphs[0].blankLines = blankLines || Number(isStanza)
      for (const paragraph of paragraphs) sequence.push(paragraph)
      blankLines = Number(isStanza)
    }
  }
  return sequence
}
