import type { Division, DocumentSection, TextDocument } from '../../../src-shared/text/document.ts'
import type { LinePlace } from '../../../src-shared/text/places/line-places.ts'
import { Recorder } from '../../../src-shared/text/places/record.ts'
import { opensVerse } from '../../../src-shared/text/places/sheet.ts'
import { FLAG_NAMES } from '../../../src-shared/text/places/tei-flags.ts'
import type { Attributes } from '../markup/walk.ts'
import { pointersIn } from './elements.ts'

type Levels = Omit<LinePlace, 'n'>

/** Terzina's own export gives every line its place, so none is worked out again. */
export class StatedPlaces {
  #levels: Levels = { path: [], inner: [] }
  #n: string | undefined
  readonly #lines: { levels: Levels; n: string | undefined }[] = []
  /** The sections, by their first lines, that are the rest of the one before. */
  readonly #continued = new Set<number>()

  /** Returns what to do when the element closes. */
  open(name: string, { type, n, ana, indexName }: Attributes): (() => void) | null {
    const outer = this.#levels
    if (name === 'l' || name === 'p') this.#n = n || undefined
    else if (name === 'index' && indexName === 'titles' && outer.path.length > 0) outer.path.at(-1)!.title = n
    else if (name === 'milestone' && type === 'continued') this.#continued.add(this.#lines.length)
    else if (name === 'argument') this.#levels = { ...outer, inner: [{ type: 'argument', n: '1' }] }
    else if (name === 'lg' && n) this.#levels = { ...outer, inner: [...outer.inner, { type: 'stanza', n }] }
    else if (name === 'div' && type && n !== undefined) {
      const division: Division = { type, n }
      for (const flag of FLAG_NAMES) if (pointersIn(ana).includes(flag)) division[flag] = true
      this.#levels = { path: [...outer.path, division], inner: [] }
    }
    return outer === this.#levels ? null : () => void (this.#levels = outer)
  }

  /** Called for every line, of any kind. */
  addLine(): void {
    this.#lines.push({ levels: this.#levels, n: this.#n })
  }

  /** Once split verses are linked. A line that someone has added with no number takes the one before, with `bis`. */
  record({ text, sections }: TextDocument): void {
    const recorder = new Recorder()
    let [at, last] = [0, '0']
    let before: DocumentSection | undefined
    for (const section of sections) {
      if (this.#continued.has(at) && before && before.work === section.work) section.isContinuation = true
      const places = section.lines.map((line) => {
        const { levels, n } = this.#lines[at++]
        return line.kind === 'prose' || opensVerse(line) ? { ...levels, n: (last = n ?? `${last}bis`) } : undefined
      })
      recorder.record(text, section, places)
      before = section
    }
  }
}
