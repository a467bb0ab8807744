import { parse, type Options } from 'csv-parse/sync'
import { checkLines, countMatches, LIMITS } from '../limits.ts'
import { isKnownColumn } from './columns.ts'
import type { TableColumns } from '../reading.ts'

const SEPARATORS = ['\t', ';', ',', '|', ':', '~', '^', '\x1f']
/** No separator: each line is one cell. */
const NONE = '\0'
const SAMPLE_CHARACTERS = 64 * 1024
const LINE_END = /\r\n|\r|\n/

/** The rows of a CSV or TSV file that are not empty. */
export function readDelimited(source: string, isTsv: boolean, columns: TableColumns): string[][] {
  // Excel's way to name the separator.
  const named = /^"?sep=(.)"?[\r\n]+/i.exec(source)
  const text = source.slice(named?.[0].length ?? 0)
  const delimiter = named?.[1] ?? findSeparator(text.slice(0, SAMPLE_CHARACTERS), isTsv, columns)
  checkSize(text, delimiter)
  const plain = (): string[][] => parseRows(text, { delimiter, quote: false })
  const mayLackQuoting = delimiter === '\t' || delimiter === NONE
  try {
    const rows = parseRows(text, { delimiter })
    // In a TSV file without quoting, a speech that opens in one row and closes in another looks like one cell.
    const swallowsRows =
      delimiter === '\t' && rows.some((row) => row.some((cell) => /\t/.test(cell) && /[\r\n]/.test(cell)))
    return swallowsRows && isEven(plain()) ? plain() : rows
  } catch (error) {
    if (!isCsvError(error)) throw error
    if (mayLackQuoting) return plain()
    if (error.code === 'INVALID_OPENING_QUOTE') return parseRows(text, { delimiter, relax_quotes: true }, true)
    throw badQuote(error)
  }
}

/** Before parsing, since every row and cell costs far more memory than its bytes. */
function checkSize(text: string, delimiter: string): void {
  checkLines(countMatches(text, /[\r\n]+/g, LIMITS.lines))
  const separator = new RegExp(`\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`, 'g')
  if (countMatches(text, separator, LIMITS.tableSeparators) > LIMITS.tableSeparators) {
    throw new Error(`it has more separators than the limit of ${LIMITS.tableSeparators}; remove columns, or split it`)
  }
}

function parseRows(text: string, options: Options, explains = false): string[][] {
  try {
    return parse(text, {
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      skip_records_with_empty_values: true,
      skip_empty_lines: true,
      ltrim: options.delimiter !== '\t',
      ...options,
    })
  } catch (error) {
    throw explains && isCsvError(error) ? badQuote(error) : error
  }
}

type CsvFailure = Error & { code: string; lines: number }

function isCsvError(error: unknown): error is CsvFailure {
  return error instanceof Error && 'lines' in error
}

function badQuote(cause: CsvFailure): Error {
  const fault =
    cause.code === 'CSV_QUOTE_NOT_CLOSED'
      ? 'a quoted cell is never closed'
      : `line ${cause.lines} has a stray quotation mark`
  return new Error(`${fault}; inside a quoted cell, write the mark twice ("")`, { cause })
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
    .replace(/"[^"]*"/g, '')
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
