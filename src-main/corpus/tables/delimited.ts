import { parse, type Options } from 'csv-parse/sync'
import { message, Refusal } from '../../../src-shared/language/message.ts'
import { checkLines, countMatches, LIMITS } from '../limits.ts'
import type { TableColumns } from '../reading.ts'
import { isKnownColumn } from './columns.ts'
import { afterLastLineEnd, LINE_END, type RowParser } from './row-parser.ts'

const SEPARATORS = ['\t', ';', ',', '|', ':', '~', '^', '\x1f']
/** No separator: each line is one cell. */
const NONE = '\0'
const SAMPLE_CHARACTERS = 64 * 1024
/** Excel's way to name the separator. */
const NAMED_SEPARATOR = /^"?sep=(.)"?[\r\n]+/i

/** CSV with any separator, and TSV, whose quotation marks may be part of the text. */
export class DelimitedParser implements RowParser {
  readonly #isTsv: boolean
  readonly #columns: TableColumns
  #separator: string | undefined
  /** Until a stretch shows that the file does not quote its cells. */
  #hasQuoting = true

  constructor(isTsv: boolean, columns: TableColumns) {
    this.#isTsv = isTsv
    this.#columns = columns
  }

  endOfRows(text: string, isAtLimit = false): number {
    const separator = this.#separatorOf(text)
    const end = this.#hasQuoting ? endOutsideQuotes(text, separator) : 0
    if (end === 0 && isAtLimit && mayLackQuoting(separator)) this.#hasQuoting = false
    return this.#hasQuoting ? end : afterLastLineEnd(text)
  }

  parse(source: string, linesBefore: number): string[][] {
    const delimiter = this.#separatorOf(source)
    const text = linesBefore === 0 ? source.replace(NAMED_SEPARATOR, '') : source
    checkSize(text, delimiter)
    const plain = (): string[][] => splitRows(text, delimiter)
    if (!this.#hasQuoting || !text.includes('"')) return plain()
    try {
      const rows = parseQuoted(text, delimiter)
      // In a TSV file without quoting, a speech that opens in one row and closes in another looks like one cell.
      const swallowsRows =
        delimiter === '\t' && rows.some((row) => row.some((cell) => /\t/.test(cell) && /[\r\n]/.test(cell)))
      if (!swallowsRows || !isEven(plain())) return rows
    } catch (error) {
      if (!isCsvError(error)) throw error
      if (!mayLackQuoting(delimiter)) throw badQuote(error, linesBefore)
    }
    this.#hasQuoting = false
    return plain()
  }

  #separatorOf(start: string): string {
    return (this.#separator ??=
      NAMED_SEPARATOR.exec(start)?.[1] ?? findSeparator(start.slice(0, SAMPLE_CHARACTERS), this.#isTsv, this.#columns))
  }
}

function mayLackQuoting(separator: string): boolean {
  return separator === '\t' || separator === NONE
}

/** After the last line end that is not in a quoted cell. */
function endOutsideQuotes(text: string, separator: string): number {
  const opening = new RegExp(`(?:^|[\\r\\n${escaped(separator)}])${separator === '\t' ? '' : '[ \\t]*'}"`, 'g')
  for (let [end, from] = [0, 0]; ; opening.lastIndex = from) {
    const isQuoted = opening.test(text)
    const lineEnd = afterLastLineEnd(text.slice(from, isQuoted ? opening.lastIndex : undefined))
    if (lineEnd > 0) end = from + lineEnd
    let closing = isQuoted ? text.indexOf('"', opening.lastIndex) : -1
    while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2)
    if (closing < 0) return end
    from = closing + 1
  }
}

function escaped(separator: string): string {
  return `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** Before parsing, since every line and cell costs far more memory than its bytes. Only a huge row can fail it. */
function checkSize(text: string, separator: string): void {
  if (text.length <= LIMITS.lines) return
  checkLines(countMatches(text, /[\r\n]+/g, LIMITS.lines))
  if (countMatches(text, new RegExp(escaped(separator), 'g'), LIMITS.rowSeparators) > LIMITS.rowSeparators) {
    throw new Refusal('tooManySeparators', { limit: LIMITS.rowSeparators })
  }
}

/** Many times faster than the CSV library, where no cell is quoted. */
function splitRows(text: string, separator: string): string[][] {
  return text
    .split(/[\r\n]+/)
    .map((line) => (separator === '\t' ? line.split(separator) : line.split(separator).map((cell) => cell.trimStart())))
    .filter((row) => row.some((cell) => cell.trim() !== ''))
}

function parseQuoted(text: string, delimiter: string): string[][] {
  const options: Options = {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    skip_records_with_empty_values: true,
    skip_empty_lines: true,
    ltrim: delimiter !== '\t',
  }
  try {
    return parse(text, options)
  } catch (error) {
    // A quotation mark in the middle of a cell is part of its text.
    if (mayLackQuoting(delimiter) || !isCsvError(error) || error.code !== 'INVALID_OPENING_QUOTE') throw error
    return parse(text, { ...options, relax_quotes: true })
  }
}

type CsvFailure = Error & { code: string; lines: number }

function isCsvError(error: unknown): error is CsvFailure {
  return error instanceof Error && 'lines' in error
}

function badQuote(cause: CsvFailure, linesBefore: number): Error {
  return new Refusal(
    cause.code === 'CSV_QUOTE_NOT_CLOSED'
      ? message('unclosedQuote')
      : message('strayQuote', { line: linesBefore + cause.lines }),
    { cause },
  )
}

function isEven(rows: readonly string[][]): boolean {
  return rows.every((row) => row.length === 1 || row.length === rows[rows.length - 1].length)
}

/** The one that sets a known column's name apart; failing that, the one that gives the rows the same width. */
function findSeparator(sample: string, isTsv: boolean, columns: TableColumns): string {
  const lines = sample.split(LINE_END, 30)
  const namesColumn = (cell: string): boolean => isKnownColumn(cell.replace(/^\s*"|"\s*$/g, ''), columns)
  for (const line of lines) {
    const counts = SEPARATORS.map((separator) =>
      line.includes(separator) ? line.split(separator).filter(namesColumn).length : 0,
    )
    const most = Math.max(...counts)
    // A title may well be "Testo: Inferno", so a rare separator must show two names.
    if (most > (counts.indexOf(most) > 3 ? 1 : 0)) return SEPARATORS[counts.indexOf(most)]
    if (isKnownColumn(line.replaceAll('"', ''), columns, 'text')) return NONE
  }
  if (isTsv && sample.includes('\t')) return '\t'
  const unquoted = sample
    // The sample may end inside a quoted cell.
    .replace(sample.length < SAMPLE_CHARACTERS ? /"[^"]*"/g : /"[^"]*(?:"|$)/g, '')
    .split(LINE_END)
    .filter((line) => line.trim() !== '')
  const evenness = (separator: string): number => {
    const tally = new Map<number, number>()
    for (const { length } of unquoted.map((line) => line.split(separator)))
      tally.set(length, (tally.get(length) ?? 0) + 1)
    tally.delete(1)
    return Math.max(0, ...tally.values()) / unquoted.length
  }
  const scores = SEPARATORS.slice(0, 4).map(evenness)
  const best = Math.max(...scores)
  return best >= 0.7 ? SEPARATORS[scores.indexOf(best)] : NONE
}
