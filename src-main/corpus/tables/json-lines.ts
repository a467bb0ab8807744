import { message, Refusal } from '../../../src-shared/language/message.ts'
import { afterLastLineEnd, LINE_END, type RowParser } from './row-parser.ts'

const MOST_FIELDS = 200

/** The records of a JSON Lines file as rows, with a column for each field. */
export class JsonLinesParser implements RowParser {
  readonly #columnOf = new Map<string, number>()

  get fields(): string[] {
    return [...this.#columnOf.keys()]
  }

  endOfRows(text: string): number {
    return afterLastLineEnd(text)
  }

  parse(text: string, linesBefore: number): string[][] {
    const rows: string[][] = []
    text.split(LINE_END).forEach((line, index) => {
      if (line.trim() !== '') rows.push(this.rowOf(recordOf(line.trim(), linesBefore + index + 1)))
    })
    return rows
  }

  rowOf(record: object): string[] {
    const columnOf = this.#columnOf
    const row: string[] = []
    for (const [field, value] of Object.entries(record)) {
      if (!columnOf.has(field) && columnOf.size < MOST_FIELDS) columnOf.set(field, columnOf.size)
      const column = columnOf.get(field)
      if (column !== undefined) row[column] = cellOf(value)
    }
    return Array.from(row, (cell) => cell ?? '')
  }
}

function recordOf(line: string, number: number): object {
  let record: unknown
  try {
    record = JSON.parse(line)
  } catch (cause) {
    throw new Refusal(message('lineNotJson', { line: number }), { cause })
  }
  if (typeof record === 'string') return { text: record }
  if (typeof record !== 'object' || record === null || Array.isArray(record)) {
    throw new Refusal('lineNotObject', { line: number })
  }
  return record
}

/** A list of strings is a stanza's verses. */
function cellOf(value: unknown): string {
  if (Array.isArray(value)) return value.filter((item) => typeof item === 'string').join('\n')
  return typeof value === 'object' || value === undefined ? '' : String(value)
}
