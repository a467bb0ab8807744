import type { TableFormat } from '../formats.ts'
import type { Content, ReadOptions, TableRows } from '../reading.ts'
import { layOutCells } from './lay-out-cells.ts'
import { TableReader } from './table-reader.ts'

/** A table that is short enough to be one part. */
export function readTable(text: string, format: TableFormat, options: ReadOptions): Content {
  return layOutRows(new TableReader(format, options.columns).read(text, true), options)
}

export function layOutRows(rows: TableRows, { kind }: ReadOptions): Content {
  const { cells, works, warnings } = rows
  const document = layOutCells(rows, kind)
  const areRows = cells.every(({ opens, passage }) => passage && !opens)
  const passages = areRows ? cells.map(({ passage }) => passage!) : undefined
  return { document, passages, works: works?.facts, workNumbers: works?.numbers, warnings }
}
