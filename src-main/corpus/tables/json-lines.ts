import { checkLines } from '../limits.ts'

const MOST_FIELDS = 200

/** The records of a JSON Lines file as a table, whose first row names the fields. */
export function readJsonLines(text: string): string[][] {
  const fields = new Map<string, number>()
  const rows: string[][] = []
  let number = 0
  for (const [, line] of text.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
    number++
    if (line.trim() === '') continue
    const row: string[] = []
    for (const [field, value] of Object.entries(recordOf(line.trim(), number))) {
      if (!fields.has(field) && fields.size < MOST_FIELDS) fields.set(field, fields.size)
      const column = fields.get(field)
      if (column !== undefined) row[column] = cellOf(value)
    }
    checkLines(rows.push(Array.from(row, (cell) => cell ?? '')))
  }
  return rows.length === 0 ? [] : [[...fields.keys()], ...rows]
}

function recordOf(line: string, number: number): object {
  let record: unknown
  try {
    record = JSON.parse(line)
  } catch (cause) {
    throw new Error(`line ${number} is not valid JSON; JSON Lines has one whole object on each line`, { cause })
  }
  if (typeof record === 'string') return { text: record }
  if (typeof record !== 'object' || record === null || Array.isArray(record)) {
    throw new Error(`line ${number} is not a JSON object; JSON Lines has one whole object on each line`)
  }
  return record
}

/** A list of strings is a stanza's verses. */
function cellOf(value: unknown): string {
  if (Array.isArray(value)) return value.filter((item) => typeof item === 'string').join('\n')
  return typeof value === 'object' ? '' : String(value)
}
