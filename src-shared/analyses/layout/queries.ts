import { message, textOf } from '../../language/message.ts'
import type { Layer } from '../../layers/layer.ts'
import { CITED_COLUMNS } from '../../table/cited-columns.ts'
import type { Column } from '../../table/columns.ts'
import { citedAt, refsOf, type Cited } from '../../text/citing.ts'
import { isText, type Doubt, type LineKind, type Span } from '../../text/document.ts'
import { LEFT_OUT_KINDS, reportedKind } from '../../text/layout/left-out.ts'
import { keyOf, type UnitHead } from '../../text/unit.ts'
import type { Passage } from '../citation.ts'
import { choice } from '../parameters.ts'
import { table } from '../query.ts'

const LISTS = ['all', 'doubtful', ...LEFT_OUT_KINDS] as const
export type LineList = (typeof LISTS)[number]

interface Found extends Span {
  /** Those before it in its unit. */
  lineEnds: number
  kind: LineKind | 'call'
  doubt: Doubt | null
  text: string
  ref: string
}

/** A line that was left out, or is in doubt. */
export interface ReportedLine extends Cited, Pick<Found, 'kind' | 'doubt' | 'text'> {
  document: string
  /** Of a plain-text file, from 1. The lines of other formats are not the file's. */
  line: number | null
  section: string | null
  reason: string | null
  passage: Passage
}

const lineEndsIn = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0

const reportedLines: Layer<{ found: Found[]; lineEnds: number }, { list: LineList }> = {
  name: 'reported lines',
  version: 1,
  needs: [],
  open:
    ({ list }) =>
    (unit) => {
      const found: Found[] = []
      let [reached, lineEnds] = [0, 0]
      const refAt = refsOf(unit)
      unit.lines.forEach((line, at) => {
        const [kind, { start, end, doubt = null }] = [reportedKind(line), line]
        if (!(list === 'all' ? doubt || !isText(line) : list === 'doubtful' ? doubt : kind === list)) return
        lineEnds += lineEndsIn(unit.text.slice(reached, start))
        reached = start
        const text = unit.text.slice(start, end).replace(/\s+/g, ' ')
        found.push({ start, end, lineEnds, kind, doubt, text, ref: refAt(at) })
      })
      return { found, lineEnds: lineEndsIn(unit.text) }
    },
}

const COLUMNS: readonly Column<ReportedLine>[] = [
  { key: 'document', label: ['File', 'File'] },
  { key: 'line', label: ['Line', 'Riga'], kind: 'number' },
  { key: 'section', label: ['Section', 'Sezione'] },
  { key: 'kind', label: ['Read as', 'Letta come'] },
  { key: 'doubt', label: ['Doubt', 'Dubbio'] },
  { key: 'reason', label: ['Reason', 'Motivo'] },
  { key: 'text', label: ['Text', 'Testo'], kind: 'book' },
  ...CITED_COLUMNS,
]

const follows = (unit: UnitHead, last: UnitHead | null): boolean =>
  last !== null && keyOf(unit) === keyOf({ ...last, position: last.position + 1 })

/** `inspect --lines` prints it. */
const lines = table({
  parameters: { list: choice(LISTS, { default: 'all' }) },
  needs: [reportedLines],
  columns: COLUMNS,
  async *rows(run, { list }) {
    let last: UnitHead | null = null
    /** Unknown where the selection has passed over a unit. */
    let firstLine: number | null = null
    for await (const { unit, value } of run.each(reportedLines, { list })) {
      const { work, title, id, position } = unit
      if (position === 0) firstLine = work.format === 'text' ? 1 : null
      else if (!follows(unit, last)) firstLine = null
      yield value.found.map(({ start, end, lineEnds, ref, ...found }): ReportedLine => ({
        ...found,
        ...citedAt(work, ref),
        document: work.document,
        line: firstLine && firstLine + lineEnds,
        section: title,
        reason: found.doubt && textOf(message(found.doubt), 'en'),
        passage: { sectionId: id, start, end },
      }))
      firstLine &&= firstLine + value.lineEnds
      last = unit
    }
  },
})

export const queries = { 'inspect:lines': lines }
