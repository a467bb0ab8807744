import { FACTS, type StatedFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import { SURE_SCORE } from '../../../src-shared/text/which-is-verse.ts'
import type { Cell, TableRows } from '../reading.ts'
import { headingOf, joinHeadings } from '../tables/names.ts'
import { LINE_END } from '../tables/row-parser.ts'
import { TableWorks } from '../tables/table-works.ts'
import { scoreOfLines } from '../tables/text-column.ts'
import type { Branch } from './outline.ts'

/** A list of no more verses than this, with no title, is a stanza. */
const LONGEST_STANZA = 9

interface Context {
  divisions: string[]
  title: string
  facts: StatedFacts
}

/** The texts of an outline in order, as the cells of a table whose rows are verses or stanzas. */
export function cellsOf(root: Branch): TableRows & { facts: StatedFacts } {
  const cells: Cell[] = []
  const works = new TableWorks(FACTS, [])
  let opens: Cell['opens'] = 'poem'
  let [heading, stanza]: (string | null | undefined)[] = []

  const visit = (branch: Branch, outer: Context, isTop: boolean): void => {
    const level = isTop ? 'poem' : levelOf(branch)
    const context = isTop ? topContext(branch, outer) : innerContext(branch, outer, level === 'poem')
    const isNewStanza = level === 'stanza' || branch.text === '' || (branch.stanza ?? stanza) !== stanza
    if (level === 'poem') opens = 'poem'
    else if (opens === 'verse' && isNewStanza) opens = 'stanza'
    stanza = branch.stanza ?? stanza
    const first = cells.length
    if (branch.text) {
      const title = joinHeadings(context.divisions, context.title)
      if (title !== heading) opens = 'poem'
      cells.push({ text: branch.text, opens, ...(opens === 'poem' && title !== null && { title }) })
      works.add(FACTS.map((fact) => context.facts[fact] ?? ''))
      ;[opens, heading] = ['verse', title]
    }
    branch.children.forEach((child, at) => {
      if (child.isFirst && at > 0 && opens === 'verse') opens = 'stanza'
      // The one text of a poem or a stanza is no level of its own.
      if (branch.children.length === 1 && child.text) visit({ ...child, field: VERSE }, context, false)
      else visit(child, context, isTop && branch.children.length === 1 && isWrapper(branch))
    })
    if (level === 'verse' && /^\d{1,5}$/.test(branch.number ?? '') && cells[first]) cells[first].number = branch.number
    const stanzaNumber = branch.stanza ?? (level === 'stanza' ? branch.number : undefined)
    if (stanzaNumber && cells[first] && cells[first].opens !== 'verse') cells[first].stanza = stanzaNumber
    if (branch.notes.length > 0 && cells.length > first) (cells[cells.length - 1].notes ??= []).push(...branch.notes)
    if (level !== 'verse' && opens === 'verse') opens = level
    if (isTop) facts = { ...context.facts, ...facts }
  }
  let facts: StatedFacts = {}
  visit(root, { divisions: [], title: '', facts: {} }, true)
  markVerse(cells)
  return { cells, works: works.take(), warnings: [], facts }
}

const VERSE: Branch['field'] = { meaning: 'verse', word: '' }

const isWrapper = ({ title, divisions, children }: Branch): boolean =>
  title === undefined && divisions.length === 0 && children[0].divisions.length === 0 && children[0].field.word === ''

function linesOf({ text, children }: Branch): number {
  return text === undefined ? children.reduce((sum, child) => sum + linesOf(child), 0) : text.split(LINE_END).length
}

function levelOf(branch: Branch): 'verse' | 'stanza' | 'poem' {
  const { field, title, divisions, children } = branch
  if (title !== undefined && field.meaning !== 'stanza') return 'poem'
  const text = branch.text ?? (children.length === 1 ? children[0].text : undefined)
  const isLine = text !== undefined && !LINE_END.test(text)
  if (field.meaning === 'stanza') return isLine && branch.text !== undefined ? 'verse' : 'stanza'
  if (isLine) return 'verse'
  if (branch.stanza !== undefined || field.meaning === 'verse' || field.meaning === 'text') return 'stanza'
  if (divisions.length > 0 || field.meaning !== null) return 'poem'
  const isFlat = text !== undefined || children.every((child) => linesOf(child) === 1)
  return isFlat && linesOf(branch) <= LONGEST_STANZA ? 'stanza' : 'poem'
}

/** The outermost title is the work's. It heads only the verses that have no other heading. */
function topContext({ title = '', divisions, facts, children }: Branch, outer: Context): Context {
  const hasOwnVerses = children.some((child) => levelOf(child) !== 'poem' || child.text !== undefined)
  return {
    divisions: [...outer.divisions, ...divisions],
    title: hasOwnVerses ? title : '',
    facts: { ...facts, ...outer.facts },
  }
}

/** The title and the number of a poem or a part make a heading. */
function innerContext(branch: Branch, outer: Context, isHeaded: boolean): Context {
  const { field, title = '', number, divisions } = branch
  const facts = { ...outer.facts, ...branch.facts, title: outer.facts.title }
  if (!isHeaded) return { ...outer, divisions: [...outer.divisions, ...divisions], facts }
  const isNamed = divisions.length > 0 || (title !== '' && (field.meaning === 'part' || number === undefined))
  const count = number ?? (field.word === '' ? '' : String(branch.count ?? ''))
  const own = isNamed ? divisions : [headingOf(field.word, count)]
  return { divisions: [...outer.divisions, outer.title, ...own], title, facts }
}

/** Where a whole poem scans, none of its lines is left to the layout to doubt. */
function markVerse(cells: readonly Cell[]): void {
  const starts = cells.flatMap(({ opens }, index) => (opens === 'poem' ? index : []))
  starts.forEach((start, n) => {
    const poem = cells.slice(start, starts[n + 1])
    const lines = poem.slice(0, 400).flatMap(({ text }) => text.split(LINE_END, 400))
    const isVerse = lines.length > 1 && scoreOfLines(lines) >= SURE_SCORE
    for (const cell of poem) Object.assign(cell, isVerse ? { isVerse } : { number: undefined })
  })
}
