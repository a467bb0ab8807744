// A few verses typed or pasted by themselves. All of it is verse, but for a title.
import type { Line, LineKind, Section } from '../text/document.ts'
import { layOut } from '../text/layout/lay-out.ts'
import type { Unit, Work } from '../text/unit.ts'
import type { PlacedScansion } from './scansion.ts'

export interface Pasted {
  text: string
  /** Whether its first line is a title, if the user has said. */
  hasTitle?: boolean
}

interface Scanning {
  scan(text: string, section: Section): PlacedScansion[]
}

/** A title and an author. */
const MOST_LINES = 2
/** It takes this many verses to show that a line is of none of their metres, unless it is far from them. */
const FEWEST_VERSES = 3
/** The lines that are scanned for that. */
const HEARD = 20

/** As standard input is, where it does not name itself. */
// prettier-ignore
const UNNAMED: Work = {
  key: '-', id: '-', number: 1, document: '-', folder: null, title: '-', name: '-', label: null, language: 'it', statedLanguage: 'it',
  author: null, date: null, century: null, genre: null, edition: null, fields: {},
}

function linesOf(text: string, known?: ReadonlyMap<number, LineKind>): Line[] {
  return layOut(text, { kind: 'verse', known }).sections.flatMap(({ lines }) => lines)
}

/** How many of the first verses are a title: they close no clause, a sentence opens after them, and they stand apart or fit no metre of the rest. */
function titleLength(verses: readonly PlacedScansion[]): number {
  const opensSentence = (text: string): boolean => /^\P{L}*\p{Lu}/u.test(text)
  const looksLikeTitle = ({ text }: PlacedScansion, at: number): boolean =>
    !/[,;:.!?…—–-]\s*$/.test(text) && (opensSentence(text) || (at > 0 && /^(?:di|da|by) \p{Lu}/u.test(text)))
  for (let count = Math.min(MOST_LINES, verses.length - 1); count > 0; count--) {
    const [top, rest] = [verses.slice(0, count), verses.slice(count)]
    if (!top.every(looksLikeTitle) || !opensSentence(rest[0].text)) continue
    const metres = new Set(rest.flatMap(({ metre, irregular }) => (irregular ? [] : metre)))
    const margin = rest.length >= FEWEST_VERSES ? 1 : 4
    const isStranger = ({ metre }: PlacedScansion): boolean =>
      [...metres].every((one) => Math.abs(one - metre) > margin)
    const isRegular = metres.size === 1 || metres.size === 2
    if (rest[0].opensStanza ? count === 1 || top.some(isStranger) : isRegular && top.every(isStranger)) return count
  }
  return 0
}

function sectionOf({ text, hasTitle }: Pasted, scanner: Scanning): Section {
  const found = { title: null, lines: linesOf(text) }
  const first = found.lines.at(0)
  if (!first || (first.kind === 'heading' && hasTitle !== false)) return found
  const count =
    hasTitle === false
      ? 0
      : titleLength(scanner.scan(text, { ...found, lines: found.lines.slice(0, HEARD) })) || Number(hasTitle === true)
  if (count === 0 && first.kind === 'verse') return found
  const known = found.lines.slice(0, count || 1).map(({ start }) => [start, count > 0 ? 'heading' : 'verse'] as const)
  return { title: null, lines: linesOf(text, new Map(known)) }
}

export function pastedUnit(pasted: Pasted, scanner: Scanning): Unit {
  return { ...sectionOf(pasted, scanner), text: pasted.text, work: UNNAMED, id: 0, position: 0, path: [] }
}
