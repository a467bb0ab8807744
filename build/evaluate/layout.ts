// The works of ../shared/data, written out as plain text and read again. Their TEI says which lines are verses.
import { readdirSync, readFileSync } from 'node:fs'
import { readTei } from '../../src-main/corpus/tei/read-tei.ts'
import type { Line, Span, TextDocument } from '../../src-shared/text/document.ts'
import { layOut } from '../../src-shared/text/layout/lay-out.ts'
import { sharedData } from '../shared-data.ts'
import { atLeast, reported, type Figure } from './figure.ts'

export interface PlainWork {
  text: string
  verses: Span[]
}

/** A row for each of the lines that `keeps`, with a blank one around a stanza, a paragraph or a heading. */
export function writtenOut({ text, sections }: TextDocument, keeps: (line: Line) => boolean): PlainWork {
  const work: PlainWork = { text: '', verses: [] }
  for (const { lines } of sections) {
    let before: Line | undefined
    for (const line of lines.filter(keeps)) {
      const isApart = [line, before].some((one) => one?.kind !== 'verse' && one?.kind !== 'speaker')
      const opens = isApart || line.kind === 'speaker' || (line.opensBlock && before?.kind !== 'speaker')
      work.text += before ? (opens ? '\n' : '') : '\n\n'
      const start = work.text.length
      const row = text.slice(line.start, line.end).replace(/\s+/g, ' ')
      work.text += `${row}\n`
      if (line.kind === 'verse') work.verses.push({ start, end: start + row.length })
      before = line
    }
  }
  return work
}

export const WRITINGS: Readonly<Record<string, (line: Line) => boolean>> = {
  'verses and headings': ({ kind }) => kind === 'verse' || kind === 'heading',
  'with prose, speakers and notes': () => true,
}

/** The work's verses that were not read as verse, and the lines read as verses that are none. */
export function faultsOf({ verses }: PlainWork, { sections }: TextDocument): { lost: Span[]; added: Span[] } {
  const read = sections.flatMap(({ lines }) => lines.filter((line) => line.kind === 'verse'))
  const unmatched = (some: readonly Span[], others: readonly Span[]): Span[] => {
    let next = 0
    return some.filter(({ start, end }) => {
      while (next < others.length && others[next].end <= start) next++
      return next === others.length || others[next].start >= end
    })
  }
  return { lost: unmatched(verses, read), added: unmatched(read, verses) }
}

export function layoutFigures(): Figure[] {
  const totals = Object.entries(WRITINGS).map(([name, keeps]) => ({
    name,
    keeps,
    all: 0,
    lost: 0,
    added: 0,
    doubts: 0,
  }))
  for (const folder of ['tei', 'tradition']) {
    for (const name of readdirSync(sharedData(folder)).filter((name) => name.endsWith('.xml'))) {
      const { document } = readTei(readFileSync(sharedData(folder, name), 'utf8'))
      for (const total of totals) {
        const work = writtenOut(document, total.keeps)
        const read = layOut(work.text)
        const { lost, added } = faultsOf(work, read)
        total.all += work.verses.length
        total.lost += lost.length
        total.added += added.length
        total.doubts += read.sections.flatMap(({ lines }) => lines.filter((line) => line.doubt)).length
      }
    }
  }
  return totals.flatMap(({ name, all, lost, added, doubts }) => [
    atLeast(`${name}: verses kept, %`, 100 - (100 * lost) / all, 99.9),
    reported('  other lines taken for verses, in 1,000 verses', (1000 * added) / all),
    reported('  lines in doubt, in 1,000 verses', (1000 * doubts) / all),
  ])
}
