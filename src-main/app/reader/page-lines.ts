import type { PageLine, SetText, VerseFacts } from '../../../src-shared/contract/reader.ts'
import type { Mode } from '../../../src-shared/syllables/mode.ts'
import type { DividedLine } from '../../../src-shared/syllables/syllabifier.ts'
import { isCounted, type Level, type Section } from '../../../src-shared/text/document.ts'
import { placesOf } from '../../../src-shared/text/places/places.ts'
import { sharedDepth } from '../../../src-shared/text/places/ranges.ts'
import { refOf } from '../../../src-shared/text/places/ref.ts'
import { isDoubtful, type NamedForm } from '../../../src-shared/verse/form/forms.ts'
import type { Enjambements } from '../../../src-shared/verse/enjambement/types.ts'
import type { ScannedVerse } from '../../../src-shared/verse/poem.ts'
import { poemFacts } from './correctable.ts'
import type { Slice } from './pages.ts'

interface Analysed {
  section: Pick<Section, 'path' | 'lines'> & { text: string }
  mode: Mode
  divided: readonly DividedLine[]
  verses: readonly ScannedVerse[]
  enjambements: Enjambements
  /** The verse that begins here and ends in a later scene, with the `line` and `parts` that it has here. */
  unfinished?: ScannedVerse
}

/** What the window needs in order to set some lines of a section. */
export function pageLines(
  { section, mode, divided, verses, enjambements, unfinished }: Analysed,
  slices: readonly Slice[],
): SetText {
  const verseOn = new Map(
    [...verses, ...(unfinished ? [unfinished] : [])].flatMap((verse) => verse.parts.map((part) => [part, verse])),
  )
  const syllablesOn = (parts: number[]): number => parts.reduce((sum, part) => sum + divided[part].ends.length, 0)
  const scansions: Record<number, VerseFacts> = {}
  const places = placesOf(section)
  const [forms, poems] = [new Map<string, NamedForm>(), new Set<number>()]

  const lines = slices.map(({ line: index, start, end }): PageLine => {
    const line = section.lines[index]
    const [from, to] = [start - line.start, end - line.start]
    const verse = verseOn.get(index)
    const { ends, figures, split }: Omit<DividedLine, 'syllables'> = isCounted(line)
      ? divided[index]
      : { ends: [], figures: [] }
    const syllablesBefore =
      (split?.syllablesBefore ?? syllablesOn(verse?.parts.filter((part) => part < index) ?? [])) +
      ends.filter((at) => at <= from).length
    const own = ends.filter((at) => at > from && at <= to).map((at) => at - from)
    const stresses = mode === 'auto' || mode === 'verse' ? ((verse ?? split)?.stresses ?? []) : []
    if (verse) {
      const { metreName, ending, reason, doubtful, corrected, checked, rhyme } = verse
      const enjambement = enjambements[verse.parts[0]]?.strength ?? null
      scansions[verse.line] = { metreName, ending, reason, doubtful, corrected, checked, rhyme, enjambement }
      const named = { form: verse.form, variety: verse.variety, doubtful: isDoubtful(verse.form, verse.formConfidence) }
      if (named.form !== null) forms.set(Object.values(named).join(), named)
      if (verse !== unfinished) poems.add(verse.poem)
    }
    return {
      kind: line.kind,
      ...(line.doubt && { doubt: line.doubt }),
      start,
      text: section.text.slice(start, end),
      opensBlock: line.opensBlock && from === 0,
      verse: verse?.line ?? null,
      continuesVerse: verse !== undefined && (verse.parts[0] !== index || from > 0),
      place: places[index],
      opens: from === 0 ? openedAt(section, places, index) : null,
      count:
        verse !== unfinished && verse?.parts.at(-1) === index && end === line.end ? syllablesBefore + own.length : null,
      ends: own,
      stressed: stresses.map((at) => at - 1 - syllablesBefore).filter((at) => at >= 0 && at < own.length),
      syllablesBefore,
      figures: figures
        .filter((figure) => figure.start >= from && figure.end <= to)
        .map((figure) => ({ name: figure.name, start: figure.start - from, end: figure.end - from })),
    }
  })
  const rows: PageLine[] = []
  for (const [at, line] of lines.entries()) {
    const row = section.lines[slices[at].line].inline && rows.pop()
    rows.push(row ? extended(row, line, section.text) : line)
  }
  return {
    lines: rows,
    scansions,
    forms: [...forms.values()],
    poems: [...poems].map((poem) => poemFacts(verses, poem)),
  }
}

/** A call to a note, and the rest of the verse after it, are set on the row where they are printed. */
function extended(row: PageLine, next: PageLine, text: string): PageLine {
  const shift = next.start - row.start
  return {
    ...(row.verse === null && next.verse !== null ? next : row),
    start: row.start,
    text: text.slice(row.start, next.start + next.text.length),
    count: next.count ?? row.count,
    ends: [...row.ends, ...next.ends.map((end) => end + shift)],
    stressed: [...row.stressed, ...next.stressed.map((at) => at + row.ends.length)],
    figures: [
      ...row.figures,
      ...next.figures.map((one) => ({ ...one, start: one.start + shift, end: one.end + shift })),
    ],
  }
}

function openedAt(
  { text, lines }: Analysed['section'],
  places: readonly (Level[] | null)[],
  at: number,
): string | null {
  const [place, level] = [places[at], places[at]?.at(-2)]
  if (!place || !level || level.title !== undefined || lines[at].kind !== 'verse') return null
  let before = at - 1
  while (before >= 0 && lines[before].kind !== 'verse') before--
  if (before >= 0 && sharedDepth(places[before]!, place) >= place.length - 1) return null
  const above = lines[at - 1]
  if (above?.kind === 'heading' && text.slice(above.start, above.end).replace(/\W/g, '') === level.n) return null
  const isHeaded = before < 0 || lines.slice(before, at).some(({ kind }) => kind === 'heading')
  return level.type === 'stanza' || level.type === 'argument' || !isHeaded ? refOf([level]) : null
}
