import { isText, type Doubt, type Line, type LineKind, type Section, type Span } from '../document.ts'

export const LEFT_OUT_KINDS = ['heading', 'speaker', 'direction', 'note', 'call', 'furniture'] as const
export type LeftOutKind = (typeof LEFT_OUT_KINDS)[number]

/** Lines left out, by kind, and lines in doubt, whether left out or not. A count of none is absent. */
export type LayoutCounts = Partial<Record<LeftOutKind | 'doubtful', number>>

/** Lines that follow one another, and are doubted for the same reason. */
export interface DoubtfulLines extends Span {
  doubt: Doubt
  /** What they were read as. */
  kind: LineKind
  /** Indexes into the section's lines, `to` excluded. */
  from: number
  to: number
}

export interface LayoutReport {
  /** How many lines are not counted, by kind. A call to a note is no note. */
  leftOut: Record<LeftOutKind, number>
  doubtful: DoubtfulLines[]
}

export function reportedKind({ kind, inline }: Line): LineKind | 'call' {
  return kind === 'note' && inline ? 'call' : kind
}

/** What the layout left out of a section, and where it may have erred. */
export function reportLayout({ lines }: Pick<Section, 'lines'>): LayoutReport {
  const leftOut = { heading: 0, speaker: 0, direction: 0, note: 0, call: 0, furniture: 0 }
  const doubtful: DoubtfulLines[] = []
  lines.forEach((line, index) => {
    const { kind, doubt, start, end } = line
    if (!isText(line)) leftOut[reportedKind(line) as LeftOutKind]++
    const last = doubtful.at(-1)
    if (!doubt) return
    if (last?.to === index && last.doubt === doubt && last.kind === kind) Object.assign(last, { to: index + 1, end })
    else doubtful.push({ doubt, kind, from: index, to: index + 1, start, end })
  })
  return { leftOut, doubtful }
}

export function countLayout(section: Pick<Section, 'lines'>): LayoutCounts {
  const { leftOut, doubtful } = reportLayout(section)
  const counts = { ...leftOut, doubtful: doubtful.reduce((sum, { from, to }) => sum + to - from, 0) }
  return Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0))
}

export function addLayouts(all: readonly LayoutCounts[]): LayoutCounts {
  const total: Record<string, number> = {}
  for (const counts of all) for (const [key, count] of Object.entries(counts)) total[key] = (total[key] ?? 0) + count
  return total
}
