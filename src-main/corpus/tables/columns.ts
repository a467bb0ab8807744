import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
import type { TableColumns } from '../reading.ts'

type Role = keyof TableColumns

/** In order of preference. */
const USUAL_NAMES: Readonly<Record<Role, readonly string[]>> = {
  id: ['id'],
  label: ['label', 'etichetta'],
  text: ['text', 'testo'],
}
/** Title rows may stand above the header. */
const HEADER_WITHIN = 30

export interface Columns {
  /** The index of the first row of data. */
  from: number
  /** The header's number of cells. */
  width: number
  id: number
  label: number
  text: number[]
  warning: Message | null
}

const plain = (name: string): string => name.trim().normalize().toLowerCase()

function namesFor(role: Role, chosen: TableColumns): readonly string[] {
  const given = [chosen[role] ?? []].flat()
  return given.length > 0 ? given.map(plain) : USUAL_NAMES[role]
}

export function isKnownColumn(cell: string, chosen: TableColumns, only?: Role): boolean {
  const roles = only ? [only] : (['id', 'label', 'text'] as const)
  return roles.some((role) => namesFor(role, chosen).includes(plain(cell)))
}

/** `hasHeader` is for a format whose first row is sure to name the columns. A missing column is -1. */
export function findColumns(rows: readonly string[][], chosen: TableColumns, hasHeader: boolean): Columns {
  const top = rows.slice(0, hasHeader ? 1 : HEADER_WITHIN)
  const known = top.map((row) => row.filter((cell) => isKnownColumn(cell, chosen)).length)
  const named = Math.max(...known) > 0 ? known.indexOf(Math.max(...known)) : -1
  const filled = top.map((row) => row.filter((cell) => cell.trim() !== '').length)
  const first = named >= 0 ? named : filled.findIndex((count) => count > Math.max(...filled) / 2)
  const header = rows[Math.max(0, first)].map(plain)
  const listed = (): string =>
    rows[Math.max(0, first)]
      .slice(0, 12)
      .map((cell) => `"${cell.slice(0, 30)}"`)
      .join(', ')

  const indexesOf = (role: Role): number[] => {
    const names = namesFor(role, chosen)
    if (names === USUAL_NAMES[role])
      return names
        .map((name) => header.indexOf(name))
        .filter((index) => index >= 0)
        .slice(0, 1)
    const missing = names.find((name) => !header.includes(name))
    if (missing !== undefined) throw new Refusal('noSuchColumn', { name: missing, columns: listed() })
    return names.map((name) => header.indexOf(name))
  }
  const [[id = -1], [label = -1], text] = [indexesOf('id'), indexesOf('label'), indexesOf('text')]
  const found = { from: first + 1, width: header.length, id, label, text, warning: null }
  if (text.length === 1 && header.lastIndexOf(header[text[0]]) !== text[0]) {
    throw new Refusal('twinColumns', { name: header[text[0]] })
  }
  if (text.length > 0) return found

  const column = wordiestColumn(rows.slice(first + 1, first + 200).concat(rows.length === first + 1 ? [header] : []))
  if (column === null || column === id || column === label) throw new Refusal('noTextColumn', { columns: listed() })
  // A header's cells are names: short, and never numbers.
  const isHeader =
    hasHeader || named >= 0 || header.every((cell) => !/^[\d\s.,]+$/.test(cell) && cell.split(' ').length <= 3)
  const which = isHeader ? `"${rows[first][column]}"` : `${column + 1}`
  const warning = header.length > 1 ? message('guessedTextColumn', { column: which }) : null
  return { ...found, from: Math.max(0, first) + Number(isHeader && rows.length > 1), text: [column], warning }
}

/** The column with far more letters than any other; null if there is none. */
function wordiestColumn(rows: readonly string[][]): number | null {
  const letters: number[] = []
  for (const row of rows) {
    row
      .slice(0, 500)
      .forEach((cell, column) => (letters[column] = (letters[column] ?? 0) + cell.replace(/\P{L}+/gu, '').length))
  }
  const [most = 0, next = 0] = letters.toSorted((a, b) => b - a)
  return most > 2 * next ? letters.indexOf(most) : null
}
