import type { Line, Section } from '../document.ts'
import { isBareNumbering, numeralOf, opensDivision } from './headings.ts'
import { textOf, type Row } from './rows.ts'
import { isNumberedTitle } from './titles.ts'

/** Headings that follow one another open a single section. Rows of one paragraph become one line. */
export function gatherSections(text: string, rows: readonly Row[]): Section[] {
  const sections: Section[] = []
  let lines: Line[] = []
  let headings: string[] = []
  let act = ''
  let inSection = false
  let opensNext = true
  for (const row of rows) {
    const { start, end } = row
    const kind = row.kind ?? 'prose'
    const before = lines.at(-1)
    if (kind === 'heading' && !row.minor) {
      if (inSection) lines = []
      // The headings of a title page or a preface do not name the poem that comes after them.
      else if (before?.kind === 'note' && !headings.some(opensDivision)) headings = []
      inSection = false
      headings.push(textOf(text, row).replace(/\s+/g, ' '))
    } else if (!inSection && (kind === 'verse' || kind === 'prose')) {
      act = headings.findLast((heading) => /^atto /i.test(heading)) ?? act
      const title = titleOf(headings)
      sections.push({ title: act !== '' && /^scena /i.test(title ?? '') ? `${act} • ${title}` : title, lines })
      headings = []
      inSection = true
    }
    if ((kind === 'prose' || kind === 'note') && row.continues && before?.kind === kind) {
      before.end = end
      continue
    }
    const isVerse = kind === 'verse'
    const line: Line = { kind, start, end, opensBlock: row.opens || (isVerse ? opensNext : kind === 'prose') }
    if (isVerse && row.continues) Object.assign(line, { continuesVerse: true, opensBlock: false })
    if (row.doubt) line.doubt = row.doubt
    lines.push(line)
    if (isVerse || kind === 'heading' || kind === 'prose') opensNext = !isVerse
    else if (kind === 'speaker') opensNext ||= row.opens
  }
  if (!inSection && lines.length > 0) {
    if (sections.length === 0) sections.push({ title: titleOf(headings), lines: [] })
    for (const line of lines) sections[sections.length - 1].lines.push(line)
  }
  return sections
}

/** Of an author, a book's title, a number and a poem's title, the last two name the section. */
export function titleOf(all: readonly string[]): string | null {
  const headings = all.filter((line, index) => index === 0 || !/^argomento\.?$/i.test(line))
  const numbered = headings.findLastIndex((line) => opensDivision(line) || isNumberedTitle(line) || numeralOf(line))
  if (numbered < 0) return headings.findLast((line) => line === line.toUpperCase()) ?? headings.at(-1) ?? null
  const [number, name] = headings.slice(numbered)
  return name !== undefined && isBareNumbering(number) && name.length <= 80 ? `${number} ${name}` : number
}
