import type { Division } from '../../../text/document.ts'
import { typeNamed } from '../../../text/places/division-types.ts'
import { readHead } from '../../../text/places/heads.ts'
import { divisionKey, FLAG_NAMES } from '../../../text/places/tei-flags.ts'
import { lineElement, type Row } from './body.ts'
import type { Stretch } from './stretches.ts'
import { emptyElement, startTag } from './xml.ts'

/** In TEI a division holds its heads, then its text, then other divisions, and never goes back. */
interface Open {
  tag: 'body' | 'div' | 'argument'
  /** Null for the body, and for a `div` that only holds text where no text may stand. */
  key: string | null
  reached: 'heads' | 'text' | 'divisions'
}

/** Opens and closes the divisions of one work's body, as its stretches come. */
export class Nesting {
  readonly #open: Open[] = [{ tag: 'body', key: null, reached: 'divisions' }]
  #xml = ''

  get #innermost(): Open {
    return this.#open[this.#open.length - 1]
  }

  /** `milestone` is put before anything that the stretch opens. */
  add({ path, opening, body }: Stretch, milestone: string): string {
    const fresh = path ? this.#closeOutside(path) : []
    const depths = depthsOf(opening, fresh)
    let opened = 0
    const openTo = (depth: number): void => {
      for (; opened <= depth; opened++) this.#openDivision(fresh[opened], opened === fresh.length - 1)
    }
    this.#xml += milestone
    opening.forEach((row, at) => {
      openTo(depths[at])
      const holder = this.#holder()
      this.#xml += `${lineElement(row, holder.reached === 'heads')}\n`
      if (row.kind === 'direction') holder.reached = 'text'
    })
    openTo(fresh.length - 1)
    if (body !== '') this.#holder().reached = 'text'
    return this.#take() + body
  }

  end(): string {
    this.#closeTo(1)
    return this.#take()
  }

  /** Returns the divisions of the path that are not yet open. */
  #closeOutside(path: readonly Division[]): Division[] {
    let shared = 0
    while (shared < path.length && this.#open.at(shared + 1)?.key === divisionKey(path[shared])) shared++
    if (shared < path.length && this.#open[shared].tag === 'argument') shared--
    if (shared < path.length || this.#open.at(shared + 1)?.key !== null) this.#closeTo(shared + 1)
    return path.slice(shared)
  }

  #openDivision(division: Division, isLast: boolean): void {
    const { type, n, title } = division
    const [parent, key] = [this.#innermost, divisionKey(division)]
    if (isLast && parent.reached === 'heads' && key === divisionKey({ type: 'argument', n: '1' }))
      return this.#push('argument', key, '<argument>')
    parent.reached = 'divisions'
    const ana = FLAG_NAMES.flatMap((flag) => (division[flag] ? `#${flag}` : [])).join(' ') || null
    this.#push('div', key, startTag('div', { type, n, ana }))
    if (title !== undefined) this.#xml += `${emptyElement('index', { indexName: 'titles', n: title })}\n`
  }

  /** The element that can take a line now. */
  #holder(): Open {
    if (this.#innermost.reached === 'divisions') this.#push('div', null, '<div>')
    return this.#innermost
  }

  #push(tag: Open['tag'], key: string | null, start: string): void {
    this.#open.push({ tag, key, reached: 'heads' })
    this.#xml += `${start}\n`
  }

  #closeTo(depth: number): void {
    for (const { tag } of this.#open.splice(depth).reverse()) this.#xml += `</${tag}>\n`
  }

  #take(): string {
    const xml = this.#xml
    this.#xml = ''
    return xml
  }
}

/** For each opening line, which of the new divisions it stands in. One that names none stays with the line before. */
function depthsOf(opening: readonly Row[], fresh: readonly Division[]): number[] {
  if (fresh.length <= 1) return opening.map(() => fresh.length - 1)
  const named: number[] = []
  let deepest = fresh.length - 1
  for (let at = opening.length - 1; at >= 0; at--) {
    const { kind, text } = opening[at]
    const depth = fresh.findLastIndex((one, index) => kind === 'heading' && index <= deepest && names(text, one))
    if (depth >= 0) deepest = (named[at] = depth) - Number(readHead(text).number !== null)
  }
  let depth =
    named.length > 0
      ? 0
      : Math.max(
          0,
          fresh.findLastIndex(({ type }) => type !== 'argument'),
        )
  return opening.map((_, at) => (depth = named[at] ?? depth))
}

function names(heading: string, { type, n, title }: Division): boolean {
  const head = readHead(heading)
  if (type === 'argument') return typeNamed(head.title ?? undefined) === type
  if (head.number?.value === parseInt(n) && (typeNamed(head.word) ?? type) === type) return true
  return head.title !== null && title !== undefined && title.includes(head.title)
}
