import { isText, type Division, type Level, type Span } from '../text/document.ts'
import { citedLevels, numbersOf, type LineNumber } from '../text/places/places.ts'
import { refOf } from '../text/places/ref.ts'
import { verseNumbers, type Unit } from '../text/unit.ts'
import { Vocabulary } from '../text/vocabulary.ts'
import { WordCursor } from '../text/word-cursor.ts'
import type { Layer } from './layer.ts'

/** A verse or a paragraph, or a part of one. */
export interface IndexedLine extends Span {
  isVerse: boolean
  /** Among its section's verses, or among its paragraphs, from 1. */
  number: number
  /** Its words, `to` excluded. */
  from: number
  to: number
}

/** What it takes to search a unit and to quote from it. */
export interface Printed {
  text: string
  lines: IndexedLine[]
  starts: Uint32Array
  ends: Uint32Array
  /** The edition's numbers, only for the `line`s where they do not run on from the line before. */
  numbering: (LineNumber & { line: number })[]
}

/** The words of a unit's verse and prose. */
export interface Tokens {
  /** The units of a chunk share one list. */
  words: string[]
  /** Each word, as its place in `words`. */
  tokens: Uint32Array
  /** Where each run of words begins, and last where they end. No phrase goes past a paragraph, a speech or the selection. */
  runs: number[]
  /** Null once it has been dropped, to save memory. */
  printed: Printed | null
}

export const tokens: Layer<Tokens> = {
  name: 'tokens',
  version: 1,
  needs: [],
  open() {
    const vocabulary = new Vocabulary()
    return (unit) => tokensOf(unit, vocabulary)
  },
}

export function tokensOf(unit: Pick<Unit, 'text' | 'lines' | 'before'>, vocabulary: Vocabulary): Tokens {
  const { text, lines } = unit
  // Words are parted by at least a character, but for the one that begins a line.
  const most = lines.reduce((sum, { start, end }) => sum + ((end - start) >> 1) + 1, 0)
  const [tokens, starts, ends] = [0, 1, 2].map(() => new Uint32Array(most))
  const cursor = new WordCursor()
  cursor.open(text, 0, 0)
  const indexed: IndexedLine[] = []
  const runs: number[] = []
  const [numbers, edition, numbering] = [verseNumbers(unit), numbersOf(lines), [] as Printed['numbering']]
  let [count, paragraphs, isBroken, wasVerse, isCut] = [0, unit.before?.paragraphs ?? 0, true, false, false]
  for (const [at, line] of lines.entries()) {
    if (line.kind === 'heading' || line.kind === 'speaker') isBroken = true
    if (!isText(line)) continue
    const isVerse = line.kind === 'verse'
    const goesOn = !isBroken && wasVerse === isVerse && (isVerse || !line.opensBlock)
    if (!isVerse && !goesOn) paragraphs++
    if (!line.excluded && (!goesOn || isCut)) runs.push(count)
    isBroken = false
    wasVerse = isVerse
    isCut = line.excluded === true
    if (isCut) continue
    const from = count
    for (cursor.moveTo(line.start, line.end); cursor.next(); count++) {
      tokens[count] = vocabulary.idAt(cursor)
      starts[count] = cursor.printedStart
      ends[count] = cursor.end
    }
    const number = numbers[at] ?? paragraphs
    indexed.push({ start: line.start, end: line.end, isVerse, number, from, to: count })
    const [own, last] = [edition[at]!, numbering.at(-1)]
    const runsOn = last?.under === own.under && last.type === own.type
    if (!runsOn || numberFrom(last, indexed, indexed.length - 1) !== own.n)
      numbering.push({ ...own, line: indexed.length - 1 })
  }
  runs.push(count)
  const printed = { text, lines: indexed, starts: starts.slice(0, count), ends: ends.slice(0, count), numbering }
  return { words: vocabulary.words, tokens: tokens.slice(0, count), runs, printed }
}

type Numbered = Pick<Printed, 'numbering'> & { lines: readonly Pick<IndexedLine, 'number'>[] }

function numberFrom({ line, n }: Printed['numbering'][0], lines: Numbered['lines'], at: number): string {
  const further = lines[at].number - lines[line].number
  return further === 0 ? n : String(parseInt(n) + further)
}

/** `path` is the unit's. */
export function placeOfLine(path: readonly Division[], { lines, numbering }: Numbered, at: number): Level[] {
  const from = numbering.findLast(({ line }) => line <= at)!
  return [...citedLevels([...path, ...from.under]), { type: from.type, n: numberFrom(from, lines, at) }]
}

export function refOfLine(path: readonly Division[], printed: Printed, at: number): string {
  return refOf(placeOfLine(path, printed, at))
}
