import { createReadStream } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { message, Refusal } from '../../../src-shared/language/message.ts'
import { withoutFormulaGuard } from '../../../src-shared/table/csv.ts'
import { entryKey, type CatalogueEntry } from '../../../src-shared/text/catalogue/entries.ts'
import { decodeText, looksBinary } from '../encoding.ts'
import { displayName, systemPath } from '../file-names.ts'
import { extensionOf } from '../formats.ts'
import { inMegabytes, LIMITS } from '../limits.ts'
import { asReadError, reasonOf } from '../read-error.ts'
import { DelimitedParser } from '../tables/delimited.ts'
import { LINE_END } from '../tables/row-parser.ts'
import { COLUMN_NAMES, columnsOf, entryOf, findHeader } from './catalogue-rows.ts'

/** A faulty catalogue is refused whole. Throws `ReadError`. */
export async function readCatalogue(path: string): Promise<CatalogueEntry[]> {
  try {
    const bytes = await buffer(createReadStream(systemPath(path), { end: LIMITS.catalogueBytes }))
    if (bytes.length > LIMITS.catalogueBytes) {
      throw new Refusal('catalogueTooLarge', { limit: inMegabytes(LIMITS.catalogueBytes) })
    }
    if (looksBinary(bytes) || bytes.toString('latin1', 0, 4) === 'PK\x03\x04') throw new Refusal('catalogueNotCsv')
    const { text } = await decodeText(bytes)
    return parseCatalogue(text.replace(/^\ufeff/, ''), extensionOf(path) === 'tsv')
  } catch (error) {
    throw asReadError(displayName(path), error)
  }
}

export function parseCatalogue(text: string, isTsv = false): CatalogueEntry[] {
  const rows = rowsOf(text, isTsv)
  const numbers = rowNumbers(text, rows)
  const cells = rows.map((row) => row.map((cell) => withoutFormulaGuard(cell.trim()).trim().normalize()))
  const top = findHeader(cells)
  const columns = inRow(numbers[top], () => columnsOf(cells[top]))
  const rowOfFile = new Map<string, number>()
  return cells.flatMap((row, index) => {
    // Tables pasted end to end repeat their header.
    if (index <= top || row.every((cell, column) => cell === cells[top][column])) return []
    return inRow(numbers[index], () => {
      const entry = entryOf(row, columns)
      const earlier = rowOfFile.get(entryKey(entry.file))
      if (earlier !== undefined) throw new Refusal('catalogueFileTwice', { file: entry.file, row: earlier })
      rowOfFile.set(entryKey(entry.file), numbers[index])
      return entry
    })
  })
}

function rowsOf(text: string, isTsv: boolean): string[][] {
  const parser = new DelimitedParser(isTsv, { text: COLUMN_NAMES })
  try {
    return parser.parse(text, 0)
  } catch (error) {
    const cause = reasonOf(error)
    if (cause.code !== 'unclosedQuote') throw error
    const wholeRows = text.slice(0, parser.endOfRows(text)).replace(/"[^"]*"/g, '')
    throw new Refusal(message('catalogueRow', { row: wholeRows.split(LINE_END).length, cause }), { cause: error })
  }
}

function inRow<Result>(row: number, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    throw new Refusal(message('catalogueRow', { row, cause: reasonOf(error) }), { cause: error })
  }
}

/** As a spreadsheet numbers them: the empty rows, which the parser drops, count too. */
function rowNumbers(text: string, rows: readonly string[][]): number[] {
  const lines = text.split(LINE_END)
  let [line, number] = [Number(/^"?sep=/i.test(text)), 0]
  return rows.map((row) => {
    for (; /^[\s",;|:~^]*$/.test(lines[line] ?? 'end'); line++) number++
    line += row.join(' ').split(LINE_END).length
    return ++number
  })
}
