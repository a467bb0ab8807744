import { opensDivision } from '../../../src-shared/text/layout/headings.ts'
import { median } from '../../../src-shared/text/layout/rows.ts'
import { areHalves, chooseColumns, namesColumns } from '../markup/side-by-side.ts'
import { fromTop, isWorded, lineOf, onOneLine, rowsOf, type PdfLine } from './pdf-lines.ts'

/** A stretch of a page from side to side: its columns from the left, each as its pieces. */
export type Band = PdfLine[][]

/** In lines side by side. */
const SHORTEST_COLUMN = 3
/** A page with more pieces is a map or a table, and is left as it is drawn. */
const MOST_PIECES = 800
/** In lines. A shorter column is judged with those at its place on other pages. */
const TELLING_COLUMN = 8

/** A speaker's name, or a verse's number, makes no column. */
function isPhrase({ text, kind }: PdfLine): boolean {
  return !kind && /\p{L}\P{L}*[ ’']\P{L}*\p{Ll}/u.test(text.slice(0, 80))
}

/** Parts a page at the gutter that most lines stand on both sides of. */
export function bandsOf(pieces: PdfLine[], shortest = SHORTEST_COLUMN): Band[] {
  const phrases = pieces.length > MOST_PIECES ? [] : pieces.filter(isPhrase)
  const faced = new Set(phrases.filter((piece) => phrases.some((other) => isLeftOf(other, piece))))
  if (faced.size < shortest) return [[pieces]]
  const sorted = fromTop(pieces)
  const lefts = [...new Set([...faced].map(({ left }) => Math.floor(4 * left - 1) / 4))]
    .sort((a, b) => a - b)
    .slice(0, 40)
  let best = { bands: [[pieces]], paired: shortest - 1 }
  for (const gutter of lefts) {
    const tried = partAt(gutter, sorted, faced)
    if (tried.paired > best.paired) best = tried
  }
  // Of three columns, two are still on one side.
  const parted = (column: PdfLine[]): PdfLine[][] => {
    const bands = bandsOf(column)
    return bands.length === 1 ? bands[0] : [column]
  }
  return best.bands.map((band) => (band.length > 1 ? band.flatMap(parted) : band))
}

function isLeftOf(a: PdfLine, b: PdfLine): boolean {
  return a.right < b.left && Math.abs(a.baseline - b.baseline) < 0.75 * Math.max(a.size, b.size)
}

function partAt(
  gutter: number,
  sorted: readonly PdfLine[],
  faced: ReadonlySet<PdfLine>,
): { bands: Band[]; paired: number } {
  const crosses = (row: PdfLine[]): boolean => row.some(({ left, right }) => left < gutter && right > gutter)
  const stretches: PdfLine[][][] = []
  for (const row of rowsOf(sorted)) {
    const stretch = stretches.at(-1)
    if (stretch && crosses(stretch[0]) === crosses(row)) stretch.push(row)
    else stretches.push([row])
  }
  let paired = 0
  const bands = stretches.flatMap((rows): Band[] => {
    const all = rows.flat()
    const [left, right] = [all.filter((piece) => piece.left < gutter), all.filter((piece) => piece.left >= gutter)]
    const pairs = right.filter((piece) => faced.has(piece)).length
    const fewer = Math.min(left.filter(isPhrase).length, right.filter(isPhrase).length)
    if (crosses(rows[0]) || fewer === 0 || pairs < 0.5 * fewer) return [[all]]
    if (areHalves(textsOf(left), textsOf(right))) return [[all]]
    paired += pairs
    return [[left, right]]
  })
  return { bands, paired }
}

/** Whether a line runs across the gutter in the midst of columns: the library joins what is under half an em apart. */
export function hasJoinedColumns(bands: readonly Band[]): boolean {
  return bands.some(([pieces, second], index) => {
    const [above, below] = [bands[index - 1], bands[index + 1]]
    if (second || !(above?.length > 1 && below?.length > 1)) return false
    const margin = Math.min(...above[0].map(({ left }) => left))
    return (
      pieces.length <= 3 &&
      pieces.some((piece) => isWorded(piece) && piece.left < margin + piece.size && !isTitle(piece, above[0][0].size))
    )
  })
}

/** Makes notes of the columns that stand beside verse and are not verse. Says whether any choice was in doubt. */
export function markParaphrases(pages: readonly Band[][]): boolean {
  const pairs = pages.flat().filter((band) => band.length === 2)
  const usual = chooseColumns([0, 1].map((side) => pairs.flatMap((band) => textsOf(band[side]))))
  let isDoubtful = false
  let asideFrom = Infinity
  for (const band of pages.flat()) {
    if (band.length === 1) {
      markSideNotes(band[0])
      // A paraphrase is longer than its poem, and may run over to the next page.
      for (const piece of fromTop(band[0].filter(isWorded))) {
        if (piece.left >= asideFrom && piece.left < asideFrom + 3 * piece.size && !isTitle(piece, Infinity))
          piece.kind = 'note'
        else asideFrom = Infinity
      }
      continue
    }
    const lines = band.map(textsOf)
    const isTelling = band.length > 2 || lines.every(({ length }) => length >= TELLING_COLUMN)
    const choice = isTelling ? chooseColumns(lines) : usual
    const isAside = choice?.isText.map((isText) => !isText) ?? []
    asideFrom = isAside.at(-1) ? Math.min(...band[band.length - 1].map(({ left }) => left)) - 2 : Infinity
    isDoubtful ||= choice?.isDoubtful ?? false
    for (const [index, column] of band.entries()) if (isAside[index]) setAside(column, band[isAside.indexOf(false)])
  }
  return isDoubtful
}

/** Glosses in a smaller type to the right of the text, too few to make a column. */
function markSideNotes(pieces: readonly PdfLine[]): void {
  const worded = pieces.length > MOST_PIECES ? [] : pieces.filter(isWorded)
  const glosses = (piece: PdfLine, line: PdfLine): boolean =>
    piece.size < 0.9 * line.size && isLeftOf(line, piece) && piece.left - line.right > line.size && isPhrase(line)
  for (const piece of worded) if (worded.some((line) => glosses(piece, line))) piece.kind = 'note'
}

function textsOf(column: readonly PdfLine[]): string[] {
  return rowsOf(column.filter(isWorded)).map((row) => lineOf(row).text)
}

function isTitle({ text, size }: PdfLine, usualSize: number): boolean {
  return size > 1.15 * usualSize || opensDivision(text.trim())
}

/** The titles of poems that stand in `aside` go over to `verse`, and the names of the two columns are notes too. */
function setAside(aside: PdfLine[], verse: PdfLine[]): void {
  const size = median(verse.map((piece) => piece.size))
  const verses = textsOf(verse.filter((piece) => !isTitle(piece, size)))
  for (const piece of aside.filter(isWorded)) {
    const beside = verse.filter((other) => isWorded(other) && onOneLine(other, piece))
    if (beside.length === 0 && isTitle(piece, size)) {
      aside.splice(aside.indexOf(piece), 1)
      verse.splice(verse.findLastIndex(({ baseline }) => baseline > piece.baseline) + 1, 0, piece)
      continue
    }
    piece.kind = 'note'
    const names = [beside.length > 0 ? lineOf(beside).text : '', piece.text.trim()]
    if (
      names.every((name) => /^\p{Lu}[^,;.!?]*$/u.test(name)) &&
      namesColumns(
        names,
        names[0],
        verses.filter((line) => line !== names[0]),
      )
    )
      for (const name of beside) name.kind = 'note'
  }
  // The numbers of the verses that are explained.
  for (const piece of aside) piece.kind ??= 'note'
}
