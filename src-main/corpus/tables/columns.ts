import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
import type { TableColumns } from '../reading.ts'
import { readName } from './names.ts'
import {
  guessTextColumn,
  isNamedText,
  noteColumns,
  samplesOf,
  scansSurely,
  verseBeside,
  type Sample,
} from './text-column.ts'

type Role = keyof TableColumns

/** In order of preference. */
const USUAL_NAMES: Readonly<Record<Role, readonly string[]>> = {
  id: ['id'],
  label: ['label', 'etichetta'],
  text: ['text', 'testo'],
}
/** Title rows may stand above the header. */
const HEADER_WITHIN = 30
const SAMPLED_ROWS = 400

export interface Columns {
  /** The index of the first row of data. */
  from: number
  /** The header's number of cells. */
  width: number
  id: number
  label: number
  text: number[]
  /** Those of a paraphrase or a commentary beside verse. */
  notes: number[]
  samples: Sample[]
  /** The text column is named as such, or scans. */
  isSure: boolean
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
  if (text.length === 1 && header.lastIndexOf(header[text[0]]) !== text[0]) {
    throw new Refusal('twinColumns', { name: header[text[0]] })
  }
  const isHeader = hasHeader || named >= 0 || namesColumns(header, rows.slice(first + 1, first + 20))
  const from = Math.max(0, first) + Number(text.length > 0 || (isHeader && rows.length > 1))
  const samples = samplesOf(from > first ? rows[Math.max(0, first)] : [], rows.slice(from, from + SAMPLED_ROWS))
  const free = samples.filter(({ column }) => column !== id && column !== label)
  const found = { from, width: header.length, id, label, text, notes: [], samples, isSure: true, warning: null }
  const nameOf = (column: number): string => (isHeader ? `"${rows[Math.max(0, first)][column]}"` : `${column + 1}`)
  const withText = (column: number): Columns => ({
    ...found,
    text: [column],
    notes: noteColumns(samples[column], free),
  })

  if (chosen.text?.length || (text.length > 0 && !samples[text[0]])) return found
  if (text.length > 0) {
    const verse = label < 0 ? verseBeside(samples[text[0]], free)?.column : undefined
    // In a table of passages the other columns are the user's data, unless they are named as notes.
    const beside = id < 0 && label < 0 ? free : free.filter(({ name }) => name.meaning === 'note')
    if (verse === undefined) return { ...found, notes: noteColumns(samples[text[0]], beside) }
    return {
      ...withText(verse),
      warning: message('verseBesideText', { column: nameOf(verse), other: nameOf(text[0]) }),
    }
  }
  const guess = guessTextColumn(samples)
  if (!guess || guess.column === id || guess.column === label) throw new Refusal('noTextColumn', { columns: listed() })
  const { column } = guess
  const warning = header.length > 1 && !guess.isSure ? message('guessedTextColumn', { column: nameOf(column) }) : null
  return { ...withText(column), isSure: scansSurely(samples[column]) || isNamedText(samples[column]), warning }
}

/** A header's cells are never numbers. They are short, or begin as a column's name does, or one stands above numbers. */
function namesColumns(row: readonly string[], below: readonly string[][]): boolean {
  const isNumber = (cell = ''): boolean => /^[\d\s.,]+$/.test(cell)
  const isName = (cell: string): boolean =>
    cell.split(' ').length <= 3 || (row.length > 1 && !/[,;.\n]/.test(cell) && readName(cell).meaning !== null)
  const headsNumbers = (cell: string, column: number): boolean =>
    /\p{L}/u.test(cell) && below.length > 2 && below.every((cells) => isNumber(cells[column]))
  return !row.some((cell) => isNumber(cell)) && (row.every(isName) || row.some(headsNumbers))
}
