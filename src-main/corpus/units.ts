import type { Section, TextDocument } from '../../src-shared/text/document.ts'
import { languageOf } from '../../src-shared/text/languages.ts'
import { sizesOf, type Unit, type Work } from '../../src-shared/text/unit.ts'
import { continuesSection, factsOf, joinFacts, type FileFacts } from './file-facts.ts'
import type { Source } from './find-sources.ts'
import type { Reading, ReadOptions } from './reading.ts'

export function workOf(source: Source, options: ReadOptions, facts: Partial<FileFacts> = {}): Work {
  const { format, title, author = null, label = null, language = null } = facts
  return {
    key: source.path,
    document: source.name,
    folder: source.folder,
    format,
    title: title ?? source.name.replace(/(?<=[^/])\.\w+$/, '').replaceAll('_', ' '),
    author,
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
  #last: Unit | undefined

  constructor(source: Source, options: ReadOptions) {
    this.#source = source
    this.#options = options
  }

  cut(reading: Reading, part: number): Unit[] {
    this.facts = joinFacts(this.facts, factsOf(reading, part))
    const work = workOf(this.#source, this.#options, this.facts)
    const hasLabels = reading.passages?.some(({ label }) => label !== null) ?? false
    return withOwnTexts(reading.document).map(([index, section]) => {
      const [last, row] = [this.#last, reading.passages?.[index]]
      const position = last ? last.position + 1 : Math.min(part, 1)
      const path = [{ type: 'section', n: String(Number(last?.path[0].n ?? 0) + 1) }]
      const unit: Unit = { ...section, work, id: 0, position, path, foundLanguage: reading.language }
      if (row) unit.row = { ...row, hasLabels }
      if (last && index === 0 && continuesSection(reading, part)) {
        const { verses, paragraphs } = sizesOf(last.lines)
        unit.title = last.title
        unit.path = last.path
        unit.before = {
          verses: verses + (last.before?.verses ?? 0),
          paragraphs: paragraphs + (last.before?.paragraphs ?? 0),
        }
      }
      return (this.#last = unit)
    })
  }
}

/**
 * The sections that have lines, each with its index and its stretch of the text, into which its lines are moved. A cut
 * falls at the start of a printed line, where there is one. A text with no lines at all is one section.
 */
function withOwnTexts({ text, sections }: TextDocument): [number, Section & { text: string }][] {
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
    for (const line of section.lines) {
      line.start -= starts[at]
      line.end -= starts[at]
    }
    return [index, { ...section, text: text.slice(starts[at], starts[at + 1]) }]
  })
}
