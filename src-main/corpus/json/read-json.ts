import { message, Refusal } from '../../../src-shared/language/message.ts'
import { withFallback, workFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import type { StatedFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import { countMatches, LIMITS } from '../limits.ts'
import type { Content, ReadOptions, TableColumns, TableRows } from '../reading.ts'
import { CellPicker } from '../tables/cell-picker.ts'
import { JsonLinesParser } from '../tables/json-lines.ts'
import { readName } from '../tables/names.ts'
import { layOutRows } from '../tables/read-table.ts'
import { TableReader } from '../tables/table-reader.ts'
import { cellsOf } from './cells.ts'
import { factsOf, isObject, Outliner } from './outline.ts'

type Found = TableRows & { facts?: StatedFacts }

export function readJson(source: string, options: ReadOptions = {}): Content {
  const found = textsOfJson(source, options.columns)
  const { works, workNumbers, ...content } = layOutRows(found, options)
  const stated = workFacts(found.facts ?? {})
  const all = works?.map((work) => withFallback(work, stated)) ?? [stated]
  const shared = (fact: 'title' | 'author'): string | null =>
    all.every((work) => work[fact] === all[0][fact]) ? all[0][fact] : null
  return {
    ...content,
    works: all,
    workNumbers,
    title: stated.title ?? shared('title'),
    author: stated.author ?? shared('author'),
  }
}

/** A list of flat records is a table. Anything else is a tree, whose levels are parts, poems, stanzas and verses. */
export function textsOfJson(source: string, chosen: TableColumns = {}): Found {
  if (countMatches(source, /[[{,]/g, LIMITS.elements) > LIMITS.elements) {
    throw new Refusal('tooManyElements', { limit: LIMITS.elements })
  }
  let root: unknown
  try {
    root = JSON.parse(withoutNaN(source))
  } catch (error) {
    if (/^\s*\{.*\}[ \t]*[\r\n]+\{/.test(source)) return new TableReader('jsonl', chosen).read(source, true)
    const at = Number(/position (\d+)/.exec((error as Error).message)?.[1] ?? NaN)
    if (Number.isNaN(at)) throw new Refusal('invalidJson')
    throw new Refusal('invalidJsonAt', { line: countMatches(source.slice(0, at), /\n/g, Infinity) + 1 })
  }
  const table = tableOf(root, chosen)
  if (table) return { ...table, facts: isObject(root) && !columnsOf(root) ? factsOf(root) : undefined }
  const outliner = new Outliner(root, chosen.text)
  const branch = outliner.branchOf(root)
  if (!branch || branch.text === '') throw new Refusal('noTextInJson')
  const names = [...outliner.setAside].slice(0, 8).join(', ')
  return { ...cellsOf(branch), warnings: names === '' ? [] : [message('fieldsSetAside', { names })] }
}

/** Python writes an empty cell so. */
function withoutNaN(source: string): string {
  return source.includes('NaN') ? source.replace(/(?<=": ?)NaN(?=\s*[,}])/g, 'null') : source
}

/** Null unless there are records with a field that is surely their text. */
function tableOf(root: unknown, chosen: TableColumns): TableRows | null {
  const records = recordsOf(root)
  if (!records || !records.every(isFlat)) return null
  const parser = new JsonLinesParser()
  const rows = records.map((record) => parser.rowOf(record))
  const { fields } = parser
  const title = fields.find((field) => readName(field).meaning === 'title')
  const picker = new CellPicker(chosen)
  try {
    const found = picker.pick(rows, true, fields)
    if (!picker.isSure) return null
    if (title === undefined || found.cells.length !== rows.length) return found
    found.cells.forEach((cell, index) => {
      if (!cell.opens) cell.title ??= rows[index][fields.indexOf(title)]?.trim() || undefined
    })
    return found
  } catch (error) {
    if (error instanceof Refusal && error.detail.code === 'noTextColumn') return null
    throw error
  }
}

/** The root's own list, or its only one. A table saved by columns, as pandas does, is turned round. */
function recordsOf(root: unknown): unknown[] | null {
  if (!isObject(root)) return Array.isArray(root) ? (recordsOfRows(root[0], root.slice(1), true) ?? root) : null
  const columns = columnsOf(root)
  if (columns)
    return columns[0][1].map((_, row) => Object.fromEntries(columns.map(([name, cells]) => [name, cells[row]])))
  const rows = recordsOfRows(root.columns, root.data, false)
  if (rows) return rows
  const lists = Object.entries(root).filter(
    ([key, value]) => typeof value === 'object' && value !== null && !/^(?:meta|schema)/i.test(key),
  )
  // Under a name such as `cantos`, or a title of its own, the list is part of an outline.
  const isPlain = lists.length === 1 && /^(?:data|rows|records|items|results|passages|passi)$/i.test(lists[0][0])
  return isPlain && Array.isArray(lists[0][1]) ? lists[0][1] : null
}

/** Lists of cells under a list of names. A list that is only first may be a stanza, so it must show known names. */
function recordsOfRows(names: unknown, rows: unknown, mayBeData: boolean): unknown[] | null {
  if (!Array.isArray(names) || !Array.isArray(rows) || !rows.every(Array.isArray)) return null
  const isName = (name: unknown): boolean => typeof name === 'string' && /^\S+$/.test(name)
  if (mayBeData && !(names.every(isName) && names.some((name) => readName(name).meaning !== null))) return null
  return rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column]])))
}

function columnsOf(root: Record<string, unknown>): [string, unknown[]][] | null {
  const entries = Object.entries(root)
  const isColumn = ([, value]: [string, unknown]): boolean =>
    isObject(value) && '0' in value && Object.values(value).every((cell) => typeof cell !== 'object' || cell === null)
  if (
    entries.length < 2 ||
    !entries.every(isColumn) ||
    entries.every(([name]) => readName(name).meaning !== 'text' && readName(name).meaning !== 'verse')
  )
    return null
  return entries.map(([name, cells]) => [name, Object.values(cells as object)])
}

function isFlat(record: unknown): record is object {
  const isCell = (value: unknown): boolean =>
    Array.isArray(value) ? value.every((item) => typeof item === 'string') : !isObject(value)
  const isLeftOut = (key: string): boolean => /^meta/i.test(key) || readName(key).meaning === 'other'
  const isStanzas = (key: string, value: unknown): boolean => Array.isArray(value) && readName(key).meaning === 'stanza'
  return (
    isObject(record) &&
    Object.entries(record).every(([key, value]) => (isCell(value) ? !isStanzas(key, value) : isLeftOut(key)))
  )
}
