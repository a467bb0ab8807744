import { isText, type Division, type Line } from '../../../text/document.ts'
import { placesOf } from '../../../text/places/places.ts'
import { divisionKey } from '../../../text/places/tei-flags.ts'
import type { Unit } from '../../../text/unit.ts'
import type { ScannedVerse } from '../../../verse/poem.ts'
import { offsetInVerse } from '../../../verse/verse-reader.ts'
import { bodyOf, numbersStanza, type Row } from './body.ts'
import { verseParts, type VersePart } from './verse.ts'
import { wordElements, type WordsByLine } from './words.ts'

/** Lines of a unit that stand in the same divisions. */
export interface Stretch {
  /** Null where it has no verse or prose, and so no place of its own. */
  path: Division[] | null
  /** Its headings and notes. Which division each belongs to depends on those that are open already. */
  opening: Row[]
  /** The rest, as XML. */
  body: string
}

type Selectable = Row & Pick<Line, 'excluded'>

const hasText = ({ kind }: Row): boolean => kind === 'verse' || kind === 'prose'
const introduces = ({ kind }: Row): boolean => kind === 'heading' || kind === 'speaker'

/** All of a unit's lines, verse or not, but for those outside the selection. */
export function stretchesOf(unit: Unit, verses: readonly ScannedVerse[], words?: WordsByLine): Stretch[] {
  const [places, parts] = [placesOf(unit), partsByLine(unit, verses, words)]
  const found: { path: Division[] | null; rows: Selectable[] }[] = [{ path: null, rows: [] }]
  let [key, stanza] = [null as string | null, undefined as string | undefined]
  let hasVerse = false
  for (const [at, line] of unit.lines.entries()) {
    if (isText(line) && (line.under || key === null)) {
      const under = line.under ?? []
      stanza = under.at(-1)?.type === 'stanza' && !under.at(-1)?.poem ? under.at(-1)?.n : undefined
      const path = [...unit.path, ...(stanza === undefined ? under : under.slice(0, -1))]
      const own = path.map(divisionKey).join()
      if (key === null) found[0].path = path
      else if (own !== key) found.push({ path, rows: takeIntroduction(found[found.length - 1].rows) })
      key = own
    }
    const { kind, excluded, continuesVerse = false } = line
    const text = unit.text.slice(line.start, line.end)
    found[found.length - 1].rows.push({
      kind,
      excluded,
      text,
      opensBlock: kind === 'verse' && (!hasVerse || (line.opensBlock && !continuesVerse)),
      continuesVerse,
      n: places[at]?.at(-1)?.n,
      stanza: kind === 'verse' ? stanza : undefined,
      scanned: parts.get(at),
      tagged: words && !parts.has(at) ? wordElements(text, words.get(line.start) ?? []) : undefined,
    })
    hasVerse ||= kind === 'verse'
  }
  return found.flatMap(({ path, rows: all }) => {
    const rows = selected(all)
    const first = rows.findIndex(
      (row, at) => hasText(row) || row.kind === 'speaker' || numbersStanza(row, rows[at + 1]),
    )
    const opening = rows.splice(0, first < 0 ? rows.length : first)
    return opening.length + rows.length > 0 ? [{ path, opening, body: bodyOf(rows) }] : []
  })
}

function partsByLine({ lines }: Unit, verses: readonly ScannedVerse[], words?: WordsByLine): Map<number, VersePart> {
  const parts = new Map<number, VersePart>()
  for (const verse of verses) {
    const lengths = verse.parts.map((at) => lines[at].end - lines[at].start)
    const own = words && verse.parts.map((at) => words.get(lines[at].start) ?? [])
    verseParts(verse, lengths, offsetInVerse(lines[verse.parts[0]]), own).forEach((part, index) =>
      parts.set(verse.parts[index], part),
    )
  }
  return parts
}

/** Of the lines after the last verse or paragraph, those from a heading or a speaker on belong to what follows. */
function takeIntroduction(rows: Selectable[]): Selectable[] {
  const after = rows.findLastIndex(hasText) + 1
  const first = rows.slice(after).findIndex(introduces)
  return first < 0 ? [] : rows.splice(after + first)
}

/** A speaker, or a heading within the text, goes when all that it introduces does. */
function selected(rows: Selectable[]): Row[] {
  if (!rows.some(({ excluded }) => excluded)) return rows
  if (rows.every((row) => row.excluded || !hasText(row))) return []
  const firstText = rows.findIndex(hasText)
  const dropped = new Set<Row>()
  for (const kind of ['heading', 'speaker']) {
    let [isKept, isSpent] = [false, false]
    for (let at = rows.length - 1; at >= 0; at--) {
      const row = rows[at]
      if (hasText(row)) [isKept, isSpent] = [(isKept && !isSpent) || !row.excluded, false]
      if (row.kind !== kind) continue
      isSpent = true
      if (!isKept && (at > firstText || kind === 'speaker' || numbersStanza(row, rows[at + 1]))) dropped.add(row)
    }
  }
  let opensBlock = false
  return rows.flatMap((row) => {
    if (row.kind !== 'verse') return row.excluded || dropped.has(row) ? [] : [row]
    opensBlock ||= row.opensBlock
    if (row.excluded) return []
    const kept = { ...row, opensBlock }
    opensBlock = false
    return [kept]
  })
}
