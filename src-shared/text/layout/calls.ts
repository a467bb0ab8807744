// Calls to notes, and marks of pages, inside a row: `sponde[1]`, `colle (a),`, `vita²`, `[p. 12]`.
import type { Line, Span } from '../document.ts'
import { narrow, rowAt, type Row } from './rows.ts'

export interface Call extends Span {
  /** As its note would begin, without brackets: `1`, `a`. Null for the mark of a page. */
  mark: string | null
  /** The index of its row. */
  row: number
  /** Its look proves it. The others may be an editor's letter, a verse's number or a misread letter. */
  isSure: boolean
}

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹'
const CALL = new RegExp(
  String.raw`[[({](\d{1,4}|[a-zA-Z]|\*{1,3})[\])}]|([${RAISED}]{1,4})|(\d{1,3})(?![\d°ºª])|(\*{1,3})|` +
    String.raw`\[(?:p|pg|pag|Pg|Pag|c)\.? ?[\divxlc]{1,6}[rv]?(?: modifica)?\]`,
  'y',
)
const MAY_OPEN_CALL = new RegExp(`[[({*\\d${RAISED}]`, 'g')

export function plainMark(mark: string): string {
  return Array.from(mark, (sign) => (RAISED.includes(sign) ? RAISED.indexOf(sign) : sign)).join('')
}

/** All that may be a call, in the order of the text. */
export function findCalls(text: string, rows: readonly Row[]): Call[] {
  const calls: Call[] = []
  let [row, done] = [0, 0]
  for (const { index: start } of text.matchAll(MAY_OPEN_CALL)) {
    CALL.lastIndex = start
    const [whole, bracketed, raised, bare, stars] = CALL.exec(text) ?? []
    if (whole === undefined || start < done) continue
    done = start + whole.length
    while (row < rows.length && rows[row].end <= start) row++
    const end = start + whole.length
    const mark = bracketed ?? raised ?? bare ?? stars ?? null
    if (rows[row]?.kind !== null || (start === rows[row].start && (mark !== null || end === rows[row].end))) continue
    if (mark !== null && /\p{L}/u.test(text[end] ?? '') && !(bracketed && /\d/.test(bracketed))) continue
    // Before a sign such as + or <, it belongs to a formula.
    if (/\p{Sm}/u.test(text[end] ?? '')) continue
    const isStuck = /[\p{L}.,;:!?»”’]/u.test(text[start - 1])
    if ((bare ?? stars) && !(isStuck && /\p{L}{2}\P{L}{0,2}$/u.test(text.slice(Math.max(0, start - 4), start))))
      continue
    const isInner = /\p{L}/u.test(text.slice(end, Math.min(rows[row].end, end + 6))) || '.,;:!?'.includes(text[end])
    const isNumber = bracketed !== undefined && /^\d{1,3}$/.test(bracketed)
    const isSure = mark === null || raised !== undefined || (isNumber && (isInner || isStuck))
    calls.push({ start, end, mark: mark === null ? null : plainMark(mark), row, isSure })
  }
  return withoutVerseNumbers(rows, calls)
}

/** Calls count up by one wherever they fall, while verses' numbers end their rows and keep step with them. */
function withoutVerseNumbers(rows: readonly Row[], calls: readonly Call[]): Call[] {
  const numbered = calls.filter(({ mark }) => Number(mark) > 0)
  const stepOf = (call: Call, next: Call): number => Number(next.mark) - Number(call.mark)
  const margins = new Set<Call>()
  for (let n = 2; n < numbered.length; n++) {
    const three = numbered.slice(n - 2, n + 1)
    const both = (test: (call: Call, next: Call) => boolean): boolean =>
      test(three[0], three[1]) && test(three[1], three[2])
    const keepsStep = both((call, next) => stepOf(call, next) === next.row - call.row)
    if (keepsStep && three.every(({ end, row }) => end === rows[row].end)) for (const call of three) margins.add(call)
    else if (both((call, next) => stepOf(call, next) === 1)) for (const call of three) call.isSure = true
  }
  // Three calls may fall on three rows by chance.
  return margins.size > numbered.length / 2 ? calls.filter((call) => !margins.has(call)) : [...calls]
}

/** The text with spaces for the calls, which is what the later stages should see. The rows shrink to fit. */
export function hideCalls(text: string, rows: readonly Row[], calls: readonly Call[]): string {
  let [hidden, done] = ['', 0]
  for (const { start, end } of calls) [hidden, done] = [hidden + text.slice(done, start).padEnd(end - done), end]
  hidden += text.slice(done)
  for (const { row } of calls) narrow(hidden, rows[row], rows[row].start, rows[row].end)
  return hidden
}

/**
 * Gives each call a line of its own, and parts a verse around those inside it. In a paragraph a call stays where it is,
 * since a number is no word. `calls` is used up from its end, so it holds the last call first.
 */
export function setCallsApart(text: string, lines: readonly Line[], calls: Call[], limit: number): Line[] {
  const parted: Line[] = []
  const take = (before: number): Call | undefined =>
    (calls.at(-1)?.start ?? Infinity) < before ? calls.pop() : undefined
  const add = ({ start, end, mark }: Call, inline: boolean): void => {
    parted.push({
      kind: mark === null ? 'furniture' : 'note',
      start,
      end,
      opensBlock: false,
      ...(inline && { inline }),
    })
  }
  const isOnLastRow = ({ start }: Call): boolean => !/[\r\n]/.test(text.slice(parted.at(-1)?.end ?? 0, start))
  for (const line of lines) {
    for (let call; (call = take(line.start));) add(call, parted.length > 0 && isOnLastRow(call))
    let rest = line
    for (let call; (call = take(line.end));) {
      if (line.kind !== 'verse') continue
      const before = rowAt(text, rest.start, call.start)
      if (before.end > before.start) parted.push({ ...rest, end: before.end })
      add(call, true)
      const start = rowAt(text, call.end, line.end).start
      rest = { kind: 'verse', start, end: line.end, opensBlock: false, continuesVerse: true, inline: true }
    }
    parted.push(rest)
  }
  for (let call; (call = take(limit));) add(call, isOnLastRow(call))
  return parted
}
