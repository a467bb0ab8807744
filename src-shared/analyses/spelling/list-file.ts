import { listedForm } from './written-form.ts'

export interface ListFile {
  counts: Map<string, number>
  /** The lines, from 1, that are neither a word nor a word and its count. */
  skipped: number[]
  /** It is Hunspell's list of stems, whose inflected forms are made by rules in another file. */
  hasAffixes: boolean
}

interface Row {
  word: string
  /** As it is written. */
  count?: string
}

const WORD = /^[^\s",;<>{}]+$/
const USUAL_LINE = /([^\s",;<>{}\d#]+)[ \t,;](\d{1,15})(?:\s+?(?<=[\r\n])(?=\S)|\s*$)/y
const NUMBER = /^\d+(?:[.,'\s]\d+)*(?:e[-+]?\d+)?$/i
const IN_THOUSANDS = /^[1-9]\d{0,2}(?:[.,'\s]\d{3})+$/
const COUNT_COLUMN = /^(?:count|frequency|freq|frequenza|occorrenze)$/i
const STEM_AND_AFFIXES = /^([^/]+)\/[^/]+$/
/** A text has the odd line of one word, and a list the odd faulty line. */
const LEAST_SHARE_OF_ROWS = 0.6

/** A word a line, with its count beside it after a space, a tab, a comma or a semicolon. Null for any other text. */
export function parseList(text: string): ListFile | null {
  return usualList(text) ?? anyList(text)
}

/** A long list has nothing but a word and a whole count on each line, and is read without holding its rows. */
function usualList(text: string): ListFile | null {
  const counts = new Map<string, number>()
  let mayBeRanks = true
  USUAL_LINE.lastIndex = text.startsWith('\ufeff') ? 1 : 0
  for (let row = 1; USUAL_LINE.lastIndex < text.length; row++) {
    const line = USUAL_LINE.exec(text)
    if (line === null) return null
    const [form, count] = [listedForm(line[1]), Number(line[2])]
    counts.set(form, (counts.get(form) ?? 0) + count)
    mayBeRanks &&= count === row
  }
  return mayBeRanks ? null : { counts, skipped: [], hasAffixes: false }
}

function anyList(text: string): ListFile | null {
  const rows: Row[] = []
  const skipped: number[] = []
  let countColumn = -1
  let opensWithNumber = false
  text.split(/\r\n?|\n/).forEach((whole, index) => {
    const line = whole.trim()
    if (line === '' || line.startsWith('#')) return
    if (index === 0) opensWithNumber = /^\d+$/.test(line)
    const cells = cellsOf(line)
    const isHeader = rows.length === 0 && cells.length > 1 && !cells.some((cell) => NUMBER.test(cell))
    const named = isHeader ? cells.findIndex((cell) => COUNT_COLUMN.test(cell)) : -1
    if (named >= 0) return void (countColumn = named)
    const row = rowOf(cells, countColumn)
    if (row) rows.push(row)
    else skipped.push(index + 1)
  })
  if (rows.length < LEAST_SHARE_OF_ROWS * (rows.length + skipped.length)) return null

  // Hunspell's first line is the number of its stems.
  const hasAffixes = opensWithNumber && rows.some(({ word }) => STEM_AND_AFFIXES.test(word))
  const valueOf = countReader(rows)
  const counts = new Map<string, number>()
  for (const { word, count } of hasAffixes ? rows.slice(1) : rows) {
    const form = listedForm(hasAffixes ? word.replace(STEM_AND_AFFIXES, '$1') : word)
    counts.set(form, (counts.get(form) ?? 0) + (count === undefined ? 1 : valueOf(count)))
  }
  return { counts, skipped, hasAffixes }
}

function cellsOf(line: string): string[] {
  if (WORD.test(line)) return [line]
  const cells = line.includes('\t')
    ? line.split('\t')
    : line.includes(';')
      ? line.split(';')
      : /^[^\s,]+ +\d[\d.,]*$|^[^,]*$/.test(line)
        ? line.split(/\s+/, 3)
        : Array.from(line.matchAll(/(?:^|,)( *"[^"]*"|[^,]*)/g), ([, cell]) => cell)
  const isSpaced = !/[\t;,]/.test(line)
  // Three words and a number may be a verse.
  return isSpaced && cells.length > 2 ? [line] : cells.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))
}

/** Other columns, such as a rank or a part of speech, may stand beside a word that has a count. */
function rowOf(cells: readonly string[], countColumn: number): Row | null {
  const isCount = (cell: string): boolean => NUMBER.test(cell) && Number.isFinite(parseFloat(cell))
  const at = Math.max(
    0,
    cells.findIndex((cell) => cell !== '' && !NUMBER.test(cell)),
  )
  const word = cells[at]
  if (!WORD.test(word)) return null
  const beside =
    countColumn < 0 ? [...cells.slice(at + 1), ...cells.slice(0, at).reverse()] : [cells[countColumn] ?? '']
  const count = beside.find(isCount)
  if (count !== undefined) return { word, count }
  // A line of verse may be one word and its punctuation.
  const isAlone = countColumn < 0 ? cells.length === 1 : beside[0] === ''
  return isAlone && !/\p{L}{2}[!?:…]$/u.test(word) ? { word } : null
}

/** `1.200` is twelve hundred, unless another count shows that the list has decimals. */
function countReader(rows: readonly Row[]): (count: string) => number {
  if (rows.length > 2 && rows.every(({ count }, index) => count === String(index + 1))) return () => 1
  const fraction = rows.find(({ count = '' }) => /[.,]/.test(count) && !IN_THOUSANDS.test(count))?.count
  const point = fraction?.match(/[.,]/g)?.at(-1)
  return (count) =>
    (!count.includes('.') && Number(count)) ||
    parseFloat(count.replace(/[.,'\s]/g, (sign) => (sign === point ? '.' : '')))
}
