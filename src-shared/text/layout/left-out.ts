import { isCounted, type Doubt, type LineKind, type Section, type Span } from '../document.ts'

export type LeftOutKind = Exclude<LineKind, 'verse' | 'prose'> | 'call'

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

/** What the layout left out of a section, and where it may have erred. */
export function reportLayout({ lines }: Pick<Section, 'lines'>): LayoutReport {
  const leftOut = { heading: 0, speaker: 0, direction: 0, note: 0, call: 0, furniture: 0 }
  const doubtful: DoubtfulLines[] = []
  lines.forEach((line, index) => {
    const { kind, doubt, start, end } = line
    if (!isCounted(line)) leftOut[kind === 'note' && line.inline ? 'call' : (kind as LeftOutKind)]++
    const last = doubtful.at(-1)
    if (!doubt) return
    if (last?.to === index && last.doubt === doubt && last.kind === kind) Object.assign(last, { to: index + 1, end })
    else doubtful.push({ doubt, kind, from: index, to: index + 1, start, end })
  })
  return { leftOut, doubtful }
}
