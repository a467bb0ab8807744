// The table of `tag`. What a row says of an analysis is put into words once for each analysis.
import type { Analysis } from '../../italian/words/analysis.ts'
import type { Lemmas } from '../../layers/lemmas.ts'
import { refOfLine, type Printed } from '../../layers/tokens.ts'
import type { Column } from '../../table/columns.ts'
import { csvHeader, csvRows, type Cell } from '../../table/csv.ts'
import { csvColumns, type TableFormat } from '../../table/table-file.ts'
import { citedAt, type Cited } from '../../text/citing.ts'
import type { Unit } from '../../text/unit.ts'
import { fieldsOf, printedWord, type WordRecord } from './records.ts'

type Place = Pick<Cited, 'author' | 'work' | 'ref'> & { document: string }

export type UnitWriter = (unit: Unit, printed: Printed, lemmas: Lemmas) => string

const COLUMNS: readonly Pick<Column<WordRecord & Place>, 'key' | 'only'>[] = [
  ...(['word', 'normal', 'lemma', 'pos', 'parts'] as const).map((key) => ({ key })),
  ...(['source', 'document'] as const).map((key) => ({ key, only: ['json'] as const })),
  ...(['author', 'work', 'ref'] as const).map((key) => ({ key, only: ['json', 'cite'] as const })),
]

function placeOf(unit: Unit, printed: Printed, line: number): Place {
  const { author, work, ref } = citedAt(unit.work, refOfLine(unit.path, printed, line))
  return { document: unit.work.document, author, work, ref }
}

/** Each row stands between `before` and `after`. */
export function jsonWriter(before: string, after: string): UnitWriter {
  const known = new Map<Analysis, string>()
  return (unit, printed, { analyses, analysis }) => {
    const { text, lines, starts, ends } = printed
    let json = ''
    for (const [line, { from, to }] of lines.entries()) {
      const tail = JSON.stringify(placeOf(unit, printed, line)).slice(1) + after
      for (let at = from; at < to; at++) {
        const own = analyses[analysis[at]]
        let fields = known.get(own)
        if (fields === undefined) known.set(own, (fields = `,${JSON.stringify(fieldsOf(own)).slice(1, -1)},`))
        json += `${before}{"word":${JSON.stringify(printedWord(text, starts[at], ends[at]))}${fields}${tail}`
      }
    }
    return json
  }
}

export function csvWriter(options: Omit<TableFormat, 'format'>): { header: string; write: UnitWriter } {
  const keys = csvColumns(COLUMNS, options).map(({ key }) => key)
  const isPlaced = keys.some((key) => ['document', 'author', 'work', 'ref'].includes(key))
  const write: UnitWriter = (unit, printed, { analyses, analysis }) => {
    const { text, lines, starts, ends } = printed
    const rows: Cell[][] = []
    for (const [line, { from, to }] of lines.entries()) {
      const place = isPlaced ? placeOf(unit, printed, line) : null
      for (let at = from; at < to; at++) {
        const own = analyses[analysis[at]]
        rows.push(
          keys.map((key) => {
            if (key === 'word') return printedWord(text, starts[at], ends[at])
            if (key === 'parts') return own.parts.map(({ lemma, pos }) => `${lemma}/${pos}`).join(' ')
            return key === 'normal' || key === 'lemma' || key === 'pos' || key === 'source' ? own[key] : place![key]
          }),
        )
      }
    }
    return csvRows(rows, options)
  }
  return { header: csvHeader(keys, options), write }
}
