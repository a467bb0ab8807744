import { chooseColumns, namesColumns } from '../markup/side-by-side.ts'
import { fromTop, isWorded, lineOf, rowsOf, type PdfLine } from './pdf-lines.ts'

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
  const lefts = [...new Set([...faced].map(({ left }) => Math.floor(left) - 1))].sort((a, b) => a - b).slice(0, 40)
  let best = { bands: [[pieces]], paired: 0 }
  for (const gutter of lefts) {
    const tried = partAt(gutter, sorted, faced, shortest)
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
  shortest: number,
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
    if (crosses(rows[0]) || fewer < shortest || pairs < Math.max(shortest, 0.5 * fewer)) return [[all]]
    paired += pairs
    // A title may stand over one column alone.
    const [leftTop, rightTop] = [left, right].map((side) => side.find(isWorded)!)
    const top = Math.min(leftTop.baseline, rightTop.baseline) + leftTop.size
    const above = all.filter((piece) => piece.baseline > top)
    if (above.length === 0 || above.length > 3) return [[left, right]]
    return [[above], [left, right].map((side) => side.filter((piece) => piece.baseline <= top))]
  })
  return { bands, paired }
}

/** Makes notes of the columns that stand beside verse and are not verse. Says whether any choice was in doubt. */
export function markParaphrases(pages: readonly Band[][]): boolean {
  const rowsIn = (column: PdfLine[]): PdfLine[][] => rowsOf(column.filter(isWorded))
  const linesIn = (column: PdfLine[]): string[] => rowsIn(column).map((row) => lineOf(row).text)
  const pairs = pages.flat().filter((band) => band.length === 2)
  const usual = chooseColumns([0, 1].map((side) => pairs.flatMap((band) => linesIn(band[side]))))
  let isDoubtful = false
  let asideFrom = Infinity
  for (const bands of pages) {
    // A paraphrase is longer than its poem, and may run over to a page of its own.
    const worded = bands.flat(2).filter(isWorded)
    if (worded.every(({ left }) => left >= asideFrom)) for (const piece of worded) piece.kind = 'note'
    else asideFrom = Infinity
    for (const band of bands.filter((columns) => columns.length > 1)) {
      const lines = band.map(linesIn)
      const isTelling = band.length > 2 || lines.every(({ length }) => length >= TELLING_COLUMN)
      const choice = isTelling ? chooseColumns(lines) : usual
      if (!choice) continue
      isDoubtful ||= choice.isDoubtful
      const [own, ...verses] = lines[choice.isText.indexOf(true)]
      const isNamed =
        own !== undefined &&
        namesColumns(
          lines.map(([first = '']) => first),
          own,
          verses,
        )
      band.forEach((column, index) => {
        const aside = !choice.isText[index]
          ? column.filter(isWorded)
          : isNamed && choice.isText.includes(false)
            ? (rowsIn(column)[0] ?? [])
            : []
        for (const piece of aside) piece.kind = 'note'
      })
      asideFrom = choice.isText.at(-1) ? Infinity : Math.min(...band.at(-1)!.map(({ left }) => left)) - 2
    }
  }
  return isDoubtful
}
