import { isCounted } from '../../src-shared/text/document.ts'
import { countLayout } from '../../src-shared/text/layout/left-out.ts'
import { sizesOf, type Unit } from '../../src-shared/text/unit.ts'

const INCIPIT_LENGTH = 60

/** A unit as the library stores it. */
export interface DraftSection {
  position: number
  part: number
  /** Its work's number. */
  work: number
  title: string | null
  incipit: string
  attributes: string
  verses: number
  paragraphs: number
  /** `LayoutCounts`, as JSON. */
  layout: string
  lines: string
  text: string
}

export function draftSection(
  { work, id, position: _, title, text, lines, ...facts }: Unit,
  position: number,
  part: number,
): DraftSection {
  const { start, end } = lines.find(isCounted) ?? lines[0]
  const incipit = text.slice(start, Math.min(end, start + INCIPIT_LENGTH)).replace(/\s+/g, ' ')
  return {
    position,
    part,
    work: work.number,
    title,
    incipit,
    attributes: JSON.stringify(facts),
    ...sizesOf(lines),
    layout: JSON.stringify(countLayout({ lines })),
    lines: JSON.stringify(lines),
    text,
  }
}
