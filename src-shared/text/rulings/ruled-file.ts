import type { Span, TextDocument } from '../document.ts'
import { linesByPattern, patternOf } from './alike.ts'
import { Anchors } from './anchors.ts'
import { FileSample } from './file-sample.ts'
import { RuledDocument, type RuledPart } from './ruled-document.ts'
import { fileOf, type LayoutAction, type LayoutRuling } from './ruling.ts'

export interface Ruled {
  parts: RuledPart[]
  /** For each ruling, the lines that it struck: 0 if it cannot be placed for certain, null if it is another file's. */
  struck: (number | null)[]
  /** For each ruling that struck any, where the first of its lines begins. */
  starts: (number | undefined)[]
}

/** A file as it was read, in all its parts, since a twin may stand in any. Spans count through their joined texts. */
export class FileToRule {
  readonly sample: FileSample
  readonly #path: string
  readonly #parts: readonly TextDocument[]
  readonly #starts: number[] = []
  readonly #anchors: Anchors
  #patterns: Map<string, Span[]>[] | undefined

  constructor(path: string, parts: readonly TextDocument[]) {
    this.#path = path
    this.#parts = parts
    parts.reduce((start, { text }) => (this.#starts.push(start), start + text.length), 0)
    this.#anchors = new Anchors(parts.map(({ text }) => text).join(''))
    this.sample = new FileSample(this.#anchors.letters.key)
  }

  /** Null if the span begins or ends inside a word. */
  rulingOn(span: Span, action: LayoutAction, alike: boolean = false): LayoutRuling | null {
    const anchor = this.#anchors.anchorOf(span)
    const file = { file: fileOf(this.#path), sample: this.sample.toString() }
    return anchor && { action, ...(alike ? { line: anchor.line, alike } : anchor), ...file }
  }

  /** By part, with spans in the part's own text. */
  linesLike(line: string): Span[][] {
    const pattern = patternOf(line)
    return (this.#patterns ??= this.#parts.map(linesByPattern)).map((lines) => lines.get(pattern) ?? [])
  }

  /** Changes nothing that it was given. A part that no ruling touches comes back itself. */
  apply(rulings: readonly LayoutRuling[]): Ruled {
    const ruled: RuledDocument[] = []
    const starts: Ruled['starts'] = []
    const struck = rulings.map((ruling, at) => {
      const isOwn = this.sample.isFileOf(ruling, this.#path)
      if (isOwn !== 'yes') return isOwn === 'no' ? null : 0
      return (ruling.alike ? this.linesLike(ruling.line) : this.#find(ruling)).flatMap((spans, part) => {
        const own = spans.filter((span) =>
          (ruled[part] ??= new RuledDocument(this.#parts[part])).apply(ruling.action, span),
        )
        if (own.length > 0) starts[at] ??= this.#starts[part] + own[0].start
        return own
      }).length
    })
    const parts = this.#parts.map(
      (document, part) => ruled[part]?.finish() ?? { document, origins: [...document.sections.keys()] },
    )
    return { parts, struck, starts }
  }

  #find(ruling: LayoutRuling): Span[][] {
    const span = this.#anchors.find(ruling)
    return this.#parts.map(({ text }, part) => {
      if (!span) return []
      const [start, end] = [
        Math.max(0, span.start - this.#starts[part]),
        Math.min(text.length, span.end - this.#starts[part]),
      ]
      return start < end ? [{ start, end }] : []
    })
  }
}
