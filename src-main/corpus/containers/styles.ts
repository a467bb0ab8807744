import type { LineKind } from '../../../src-shared/text/document.ts'

/** What a word processor's style says about the text. A property that is missing is inherited. */
export interface Style {
  parent?: string
  /** Null for ordinary text. */
  kind?: LineKind | null
  /** The space above and below a paragraph, in points. */
  before?: number
  after?: number
  isRaised?: boolean
  isHidden?: boolean
  /** The paragraph is a drop cap. */
  isInitial?: boolean
}

/** By the names that Word, Writer and Pandoc give their styles. */
const KINDS: readonly (readonly [name: RegExp, kind: LineKind])[] = [
  [/^(?:heading|title|subtitle|titolo|sottotitolo) ?\d*$/i, 'heading'],
  [/^(?:(?:toc|contents|sommario) ?(?:\d+|heading)|author|date)$/i, 'furniture'],
  [/^(?:image |table )?caption$|^(?:foot|end)note(?: ?text)?$/i, 'note'],
]

export function kindOfStyle(name: string): LineKind | undefined {
  return KINDS.find(([pattern]) => pattern.test(name))?.[1]
}

/** A faulty file may have a style inherit from itself. */
const LONGEST_DESCENT = 20

export class Styles {
  /** What every style inherits. */
  readonly defaults: Style = {}
  readonly #byId = new Map<string, Style>()

  /** The caller fills it in. */
  define(id: string): Style {
    const style: Style = {}
    this.#byId.set(id, style)
    return style
  }

  /** With all that it inherits. A style that the file uses and does not define is known by its name. */
  resolve(id: string): Style {
    const line: Style[] = []
    for (
      let next: string | undefined = id;
      next !== undefined && line.length < LONGEST_DESCENT;
      next = line[0].parent
    ) {
      const kind = kindOfStyle(next)
      line.unshift({ ...(kind && { kind }), ...this.#byId.get(next) })
    }
    return Object.assign({}, this.defaults, ...line)
  }
}
