// Verse beside its paraphrase, on a page that was saved with its spaces.
import { verseScore, whichAreVerse } from '../which-is-verse.ts'
import { evenness } from './likeness.ts'
import { countWords, median, narrow, rowAt, shareOf, textOf, type Row } from './rows.ts'

const GUTTER = /(?<=[^\s\d|])(?:\s+\d{1,4})?(?:\s*\|\s+|\t\s*| {2}\s*)(?=[^\s\d|]|\d{1,4}\.? \S)/g
const GAPS = ['\t', '|', '  ']
const HEADER = /^(?:testo(?: originale)?|originale|versi|poesia|parafrasi|traduzione|spiegazione|commento)$/i
/** In rows: a paraphrase runs this far beyond its verses, or they beyond it. */
const LONGEST_LAG = 8
const LONGEST_ROW = 500

interface Pair {
  index: number
  left: Row
  right: Row
}

export interface Columns {
  /** The text's rows. Where there were two columns, they are those of the verse. */
  rows: Row[]
  /** The other column's, as notes. */
  beside: Row[]
}

export function partColumns(text: string, rows: Row[]): Columns {
  const stretches: Pair[][] = []
  const next = GAPS.map(() => -1)
  function hasGap({ start, end }: Row): boolean {
    for (let n = 0; n < GAPS.length; n++) {
      if (next[n] < start) next[n] = text.indexOf(GAPS[n], start)
      if (next[n] < 0) next[n] = text.length
      if (next[n] < end) return true
    }
    return false
  }
  rows.forEach((row, index) => {
    const pair = hasGap(row) && row.kind === null && row.end - row.start < LONGEST_ROW ? pairAt(text, row, index) : null
    if (!pair) return
    if (index - (stretches.at(-1)?.at(-1)?.index ?? -Infinity) <= LONGEST_LAG)
      stretches[stretches.length - 1].push(pair)
    else stretches.push([pair])
  })
  const added = stretches.flatMap((pairs) => (areColumns(text, pairs) ? part(text, rows, pairs) : []))
  if (added.length === 0) return { rows, beside: [] }
  const beside = new Set(added.filter((row) => row.kind === 'note'))
  const own = rows.concat(added).filter((row) => !beside.has(row))
  return { rows: own.sort((a, b) => a.start - b.start), beside: [...beside] }
}

/** The row, cut at its widest gap. */
function pairAt(text: string, row: Row, index: number): Pair | null {
  const width = ({ 0: gap }: RegExpExecArray): number => gap.length + (/[\t|]/.test(gap) ? 8 : 0)
  const [gutter] = [...textOf(text, row).matchAll(GUTTER)].sort((a, b) => width(b) - width(a))
  if (!gutter) return null
  const at = row.start + gutter.index
  const left = rowAt(text, row.start, at + (/^\s+\d+/.exec(gutter[0])?.[0].length ?? 0))
  return { index, left, right: rowAt(text, at + gutter[0].length, row.end) }
}

/** A name before a speech, the halves of a long verse and the spaces of justified prose are no columns. */
function areColumns(text: string, pairs: readonly Pair[]): boolean {
  const span = pairs[pairs.length - 1].index - pairs[0].index + 1
  if (pairs.length < 3 || pairs.length < 0.3 * span) return false
  const lengths = (['left', 'right'] as const).map((side) => median(pairs.map((pair) => pair[side].syllables)))
  const words = (['left', 'right'] as const).map((side) => median(pairs.map((pair) => countWords(text, pair[side]))))
  if (Math.min(...words) < 3 || Math.min(...lengths) < 5 || Math.max(...lengths) < 10) return false
  const starts = pairs.map(({ left, right }) => right.start - left.start)
  const isRuled = ({ left, right }: Pair, n: number): boolean =>
    right.start - left.end > 3 || /[\t|]/.test(text.slice(left.end, right.start)) || starts[n] === starts[n - 1]
  return shareOf(pairs, isRuled) >= 0.6
}

function part(text: string, rows: readonly Row[], all: readonly Pair[]): Row[] {
  const pairs = all.filter(({ left }) => !HEADER.test(textOf(text, left)))
  const [lefts, rights] = [pairs.map(({ left }) => left), pairs.map(({ right }) => right)]
  const columns = [lefts, rights].map((column) => column.map((row) => textOf(text, row)))
  const scan = whichAreVerse(columns)
  if (!scan.includes(true)) return []
  const areBoth = !scan.includes(false) && Math.min(evenness(lefts), evenness(rights)) >= 0.8
  const isLeft = areBoth || verseScore(columns[0]) >= verseScore(columns[1])
  const column = median(all.map(({ index, left, right }) => rows[index].indent + right.start - left.start))
  const added: Row[] = []
  for (const { index, left, right } of all) {
    const row = rows[index]
    const [own, other] = isLeft ? [left, right] : [right, left]
    if (HEADER.test(textOf(text, left))) row.kind = 'note'
    else {
      narrow(text, row, own.start, own.end)
      added.push(Object.assign(other, areBoth ? { indent: row.indent, doubt: 'twoColumns' } : { kind: 'note' }))
      if (areBoth) row.doubt = 'twoColumns'
    }
  }
  return areBoth ? added : added.concat(unpairedProse(text, rows, all, isLeft, column))
}

/** The rows that have only one column are told by their indent. Where the verse's is empty, a stanza may have ended. */
function unpairedProse(
  text: string,
  rows: readonly Row[],
  pairs: readonly Pair[],
  isLeft: boolean,
  column: number,
): Row[] {
  const paired = new Set(pairs.map(({ index }) => index))
  const [first, last] = [pairs[0].index, pairs[pairs.length - 1].index]
  const isOnRight = ({ indent, start }: Row): boolean =>
    indent >= Math.min(0.7 * column, rows[first].indent + 20) || text[start] === '|' || text[start - 1] === '\t'
  const [prose, afterProse] = [new Set<Row>(), [] as Row[]]
  for (let index = first; index < rows.length; index++) {
    const [before, row] = [rows[index - 1], rows[index]]
    const isProse = row.kind === null && !paired.has(index) && isOnRight(row) === isLeft && (isLeft || !row.capitals)
    if (prose.has(before)) row.gap = Math.max(row.gap, before.gap)
    const endsInRule = text[row.end - 1] === '|' && row.end - row.start > 1
    if (endsInRule) narrow(text, row, row.start, row.end - 1)
    if (index > last && !endsInRule && (!isProse || (!isLeft && row.gap > 0))) break
    if (isProse) prose.add(Object.assign(row, { kind: 'note' }))
    else if (prose.has(before)) afterProse.push(row)
    if (!isLeft && !isProse) row.indent = rows[first].indent
  }
  const isSpaced = pairs.every(({ index }) => index === first || rows[index].gap > 0)
  if (afterProse.length <= pairs.length / 3)
    for (const row of afterProse) row.gap = isSpaced ? row.gap + 1 : row.gap || 1
  return [...prose]
}
