// Where XInclude's elements, and those that they point at, lie in the text of a file.
import { Parser } from 'htmlparser2'
import { Refusal } from '../../../src-shared/language/message.ts'
import type { Span } from '../../../src-shared/text/document.ts'
import { LIMITS } from '../limits.ts'
import type { Attributes } from '../markup/walk.ts'
import { idOf } from './elements.ts'

export interface Inclusion extends Span {
  href: string
  pointer: string | undefined
  isText: boolean
  /** The markup to read if the file cannot be. */
  fallback: string | null
  inHeader: boolean
}

interface Located extends Span {
  name: string
  attributes: Attributes
  /** Its place among its parent's elements, from 1. */
  place: number
  children: number
}

/** TEI has no `include` of its own, so any is XInclude's, whatever its prefix. */
export function findInclusions(xml: string): Inclusion[] {
  const found: Inclusion[] = []
  if (!/<(?:[\w.-]+:)?include\s/.test(xml)) return found
  let fallback: string | null = null
  locate(xml, ({ name, attributes: { href = '', xpointer, parse }, start, end }, above) => {
    const outer = above.filter((element) => element.name === 'include').length
    if (name === 'fallback' && outer === 1) fallback = xml.slice(start, end)
    if (name !== 'include' || outer > 0) return
    const inHeader = above.some((element) => /^(?:teiHeader|standOff|facsimile)$/.test(element.name))
    const [file, fragment] = href.split('#')
    found.push({ start, end, href: file, pointer: xpointer ?? fragment, isText: parse === 'text', fallback, inHeader })
    fallback = null
  })
  return found
}

/** The root, or the element that `ID`, `element(ID/2)`, `element(/1/2)` or `xpointer(id('ID'))` names. Null if there is none. */
export function pointedPart(xml: string, pointer = 'element(/1)'): string | null {
  const path =
    /^element\((.*)\)$/.exec(pointer)?.[1] ?? /^xpointer\(id\(['"](.*)['"]\)\)$/.exec(pointer)?.[1] ?? pointer
  const [id, ...places] = path.split('/')
  let part: string | null = null
  locate(xml, (element, above) => {
    const first = above.length + 1 - places.length
    const isBelowId = id === '' ? first === 0 : first > 0 && idOf((above[first - 1] ?? element).attributes) === id
    const isAtPlace =
      isBelowId && places.every((place, step) => (above[first + step] ?? element).place === Number(place))
    if (isAtPlace) part ??= xml.slice(element.start, element.end)
  })
  return part
}

/** Visits each element when it closes. One that the file leaves open is not visited. */
function locate(xml: string, visit: (element: Located, above: readonly Located[]) => void): void {
  const open: Located[] = []
  let roots = 0
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const place = open.length > 0 ? ++open[open.length - 1].children : ++roots
        open.push({
          name: name.slice(name.indexOf(':') + 1),
          attributes,
          start: parser.startIndex,
          end: 0,
          place,
          children: 0,
        })
        if (open.length > LIMITS.elementDepth) throw new Refusal('tooDeepElements', { limit: LIMITS.elementDepth })
      },
      onclosetag() {
        const element = open.pop()!
        // The parser's own index may fall short of the tag's end, and after a declaration short of its start.
        visit({ ...element, start: xml.indexOf('<', element.start), end: xml.indexOf('>', parser.endIndex) + 1 }, open)
      },
    },
    { xmlMode: true },
  )
  parser.write(xml)
}
