import { zipSync } from 'fflate'
import readWorkbook from 'read-excel-file/universal'
import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
import { workFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import { Archive } from '../containers/archive.ts'
import { attribute, eachElement, readMetadata } from '../containers/metadata.ts'
import { LIMITS } from '../limits.ts'
import type { Content, ReadOptions, RowWorks, TableRows } from '../reading.ts'
import { CellPicker } from './cell-picker.ts'
import { headingOf } from './names.ts'
import { layOutRows } from './read-table.ts'

interface Sheet {
  name: string
  rows: string[][]
}

const UNNAMED = /^(?:sheet|foglio|tabella|table|dati|data|test[oi]|text|versi) ?\d*$/i

/** Each sheet is a table. One that holds no text, beside one that does, is left out with a warning. */
export async function readXlsx(bytes: Uint8Array, options: ReadOptions = {}): Promise<Content> {
  const archive = new Archive(bytes)
  const sheets = await sheetsOf(archive)
  const pick = ({ name, rows }: Sheet, isHeading: boolean): { found: TableRows; isSure: boolean } => {
    const picker = new CellPicker(options.columns, isHeading && !UNNAMED.test(name) ? headingOf('', name) : '')
    return { found: picker.pick(rows, true), isSure: picker.isSure }
  }
  const tried = sheets.map((sheet) => {
    try {
      return { sheet, ...pick(sheet, false) }
    } catch (error) {
      if (!(error instanceof Refusal) || !/^no(?:Text|Such)Column$/.test(error.detail.code)) throw error
      return { sheet, error }
    }
  })
  const read = tried.filter((one) => 'found' in one)
  if (read.length === 0 && 'error' in (tried[0] ?? {})) throw (tried[0] as { error: Refusal }).error
  const kept = read.some(({ isSure }) => isSure) ? read.filter(({ isSure }) => isSure) : read
  const tables = kept.map(({ sheet, found }) =>
    kept.length > 1 || /\d|\b[IVXLC]+$/.test(sheet.name) ? pick(sheet, true).found : found,
  )
  const leftOut = sheets.filter((sheet) => !kept.some((one) => one.sheet === sheet)).map(({ name }) => `"${name}"`)
  const warnings: Message[] = tables.flatMap((table) => table.warnings).slice(0, 10)
  if (leftOut.length > 0) warnings.push(message('sheetsLeftOut', { names: leftOut.slice(0, 12).join(', ') }))
  const content = layOutRows(
    { cells: tables.flatMap(({ cells }) => cells), works: joinWorks(tables), warnings },
    options,
  )
  const metadata = readMetadata(await archive.text('docProps/core.xml'))
  return content.works ? { ...metadata, ...content } : { ...content, ...metadata }
}

/** Those that are not hidden or empty. The library knows no limit, so it is given only what has been measured. */
async function sheetsOf(archive: Archive): Promise<Sheet[]> {
  const names = ['xl/workbook.xml', 'xl/_rels/workbook.xml.rels']
  const [workbook, relations] = [await archive.required(names[0]), await archive.required(names[1])]
  const entries = { [names[0]]: Buffer.from(workbook), [names[1]]: Buffer.from(relations) }
  const hidden = new Set<string | undefined>()
  const used: (string | undefined)[] = []
  eachElement(workbook, (name, attributes) => {
    if (name === 'sheet') used.push(attribute(attributes, 'id'))
    if (name === 'sheet' && /hidden/i.test(attributes.state ?? '')) hidden.add(attributes.name)
  })
  if (new Set(used).size < used.length) throw new Refusal('damagedWorkbook')
  eachElement(relations, (_, { Type = '', Target = '' }) => {
    if (/\/(?:worksheet|sharedStrings|styles)$/.test(Type))
      names.push(Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`)
  })
  let cells = 0
  for (const name of names.slice(2)) {
    const xml = await archive.text(name)
    if (xml === null) continue
    if ((cells += extentOf(xml)) > LIMITS.sheetCells)
      throw new Refusal('tooManySheetCells', { limit: LIMITS.sheetCells })
    entries[name] = Buffer.from(xml)
  }
  const sheets = await readWorkbook(zipSync(entries, { level: 0 }).buffer as ArrayBuffer, { trim: false }).catch(
    (cause) => {
      throw new Refusal(message('damagedWorkbook'), { cause })
    },
  )
  const textOf = (cell: unknown): string =>
    cell instanceof Date ? (cell.toJSON()?.slice(0, 10) ?? '') : String(cell ?? '')
  // A sheet that is a chart has no data.
  return sheets
    .filter(({ data }) => data !== undefined)
    .map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((row) => row.map(textOf)).filter((row) => row.some((cell) => cell.trim() !== '')),
    }))
    .filter(({ name, rows }) => rows.length > 0 && !hidden.has(name))
}

/** The cells of the rectangle that holds a sheet's values, all of which the library makes. */
function extentOf(xml: string): number {
  let [rows, columns] = [0, 1]
  for (const [tag, letters, row] of xml.matchAll(/<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Za-z]*)([^"'<>]*)[^<>]*>/g)) {
    // Formatting alone may run to the sheet's last row and column.
    if (tag.endsWith('/>') && Number(row) <= LIMITS.sheetCells / 2) continue
    rows = Math.max(rows, Number(row) || 0)
    columns = Math.max(
      columns,
      Array.from(letters.toUpperCase()).reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0),
    )
  }
  return rows * columns
}

function joinWorks(tables: readonly TableRows[]): RowWorks | undefined {
  if (tables.every(({ works }) => !works)) return undefined
  const joined: RowWorks = { facts: [], numbers: [], ofPassage: [] }
  const indexOf = new Map<string, number>()
  for (const { cells, works } of tables) {
    const indexes = (works?.facts ?? [workFacts({})]).map((facts) => {
      const key = JSON.stringify(facts)
      if (!indexOf.has(key)) indexOf.set(key, joined.numbers.push(joined.facts.push(facts)) - 1)
      return indexOf.get(key)!
    })
    cells.forEach((_, cell) => joined.ofPassage.push(indexes[works?.ofPassage[cell] ?? 0]))
  }
  return joined
}
