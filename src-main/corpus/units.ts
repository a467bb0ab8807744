import { applyCatalogue, workId } from '../../src-shared/text/catalogue/entries.ts'
import { workFacts } from '../../src-shared/text/catalogue/work-facts.ts'
import type { DocumentSection, TextDocument } from '../../src-shared/text/document.ts'
import { languageOf } from '../../src-shared/text/languages.ts'
import { PlaceFinder } from '../../src-shared/text/places/place-finder.ts'
import { poemsOf } from '../../src-shared/text/places/poems.ts'
import { sizesOf, type Unit, type Work } from '../../src-shared/text/unit.ts'
import { continuesSection, factsOf, joinFacts, type FileFacts } from './file-facts.ts'
import { titleOfFile } from './file-names.ts'
import type { Reading, ReadOptions } from './reading.ts'
import type { Source } from './source.ts'

/** `number` counts the file's works from 1. What the user's catalogue says goes before what the file does. */
export function workOf(source: Source, options: ReadOptions, file: Partial<FileFacts> = {}, number: number = 1): Work {
  const { format, label = null, language = null, works } = file
  const facts = applyCatalogue(works?.[number] ?? workFacts({}), options.catalogue ?? new Map(), source.path, number)
  const title = facts.title ?? titleOfFile(source.name)
  return {
    ...facts,
    key: workId(source.path, number),
    id: workId(source.name, number),
    number,
    format,
    document: source.name,
    folder: source.folder,
    title,
    name: title,
    label,
    language: options.language ?? languageOf(language, label),
    statedLanguage: options.language ?? null,
  }
}

/** Makes units of one file's parts. Their titles and numbers are right only if it is given every part, in order. */
export class UnitCutter {
  facts: FileFacts | undefined
  readonly #source: Source
  readonly #options: ReadOptions
  readonly #places: PlaceFinder | null
  #last: Unit | undefined

  /** Without `places`, which take time to find, a unit has no path and no poems. */
  constructor(source: Source, options: ReadOptions, { places = true } = {}) {
    this.#source = source
    this.#options = options
    this.#places = places ? new PlaceFinder() : null
  }

  cut(reading: Reading, part: number): Unit[] {
    const continues = continuesSection(reading, part)
    this.facts = joinFacts(this.facts, factsOf(reading, part))
    this.#places?.add(reading.document, continues)
    const works = reading.workNumbers.map((number) => workOf(this.#source, this.#options, this.facts, number))
    const hasLabels = reading.passages?.some(({ label }) => label !== null) ?? false
    return withOwnTexts(reading.document).map(([index, { work = 0, path = [], isContinuation, ...section }]) => {
      const [last, row] = [this.#last, reading.passages?.[index]]
      const position = last ? last.position + 1 : Math.min(part, 1)
      const unit: Unit = { ...section, work: works[work], id: 0, position, path, foundLanguage: reading.language }
      if (row) unit.row = { ...row, hasLabels }
      if (last && (isContinuation || (index === 0 && continues))) {
        const { verses, paragraphs } = sizesOf(last.lines)
        unit.title = last.title
        unit.before = {
          verses: verses + (last.before?.verses ?? 0),
          paragraphs: paragraphs + (last.before?.paragraphs ?? 0),
        }
      }
      if (this.#places) unit.poems = poemsOf(unit, unit.text).map(({ path, ...poem }) => poem)
      return (this.#last = unit)
    })
  }
}

/**
 * The sections that have lines, each with its index and its stretch of the text, into which its lines are moved. A cut
 * falls at the start of a printed line, where there is one. A text with no lines at all is one section.
 */
function withOwnTexts({ text, sections }: TextDocument): [number, DocumentSection & { text: string }][] {
  const filled = [...sections.entries()].filter(([, { lines }]) => lines.length > 0)
  if (filled.length === 0) return [[0, { title: null, lines: [], text }]]
  const starts = filled.map(([, { lines }], at) => {
    if (at === 0) return 0
    const earliest = filled[at - 1][1].lines.at(-1)!.end
    let start = lines[0].start
    while (start > earliest && !'\r\n'.includes(text[start - 1])) start--
    return start
  })
  return filled.map(([index, section], at) => {
    for (const line of section.rows ? [...section.lines, ...section.rows] : section.lines) {
      line.start -= starts[at]
      line.end -= starts[at]
    }
    return [index, { ...section, text: text.slice(starts[at], starts[at + 1]) }]
  })
}
