import { Parser } from 'htmlparser2'
import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
import { LIMITS } from '../limits.ts'
import { expandEntities } from './entities.ts'

export type Attributes = Readonly<Record<string, string | undefined>>

/** Every `open` is matched by a `close`, even where the markup forgot it. */
export interface Visitor {
  open(name: string, attributes: Attributes): void
  text(text: string): void
  close(name: string): void
}

/** Element names come without their namespace prefix. Returns what the user should be warned of. */
export function walkXml(xml: string, visitor: Visitor): Message[] {
  const { body, warnings } = expandEntities(xml)
  const unclosed = walk(body, visitor, true)
  return unclosed ? [...warnings, message('cutMarkup')] : warnings
}

/** XHTML is HTML too: `<a id="x"/>` is taken as closed. */
export function walkHtml(html: string, visitor: Visitor): void {
  walk(html, visitor, false)
}

function walk(markup: string, visitor: Visitor, xmlMode: boolean): boolean {
  let [depth, elements] = [0, 0]
  const local = (name: string): string => (name.length < 2 ? name : name.slice(name.indexOf(':') + 1))
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > LIMITS.elementDepth) {
          throw new Refusal('tooDeepElements', { limit: LIMITS.elementDepth })
        }
        if (++elements > LIMITS.elements) {
          throw new Refusal('tooManyElements', { limit: LIMITS.elements })
        }
        visitor.open(local(name), attributes)
      },
      ontext: (text) => visitor.text(text),
      onclosetag(name) {
        // A file that ends inside a tag closes an element that was never opened.
        if (depth === 0) return
        depth--
        visitor.close(local(name))
      },
    },
    { xmlMode, recognizeSelfClosing: true, recognizeCDATA: true },
  )
  parser.write(markup)
  const unclosed = depth > 0
  parser.end()
  return unclosed
}
