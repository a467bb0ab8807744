import { Parser } from 'htmlparser2'
import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
import { LIMITS, inMegabytes } from '../limits.ts'

const REFERENCE = /&(?!(?:amp|lt|gt|quot|apos);)([A-Za-z_][\w.-]{0,63});/g
const DECLARATION = /<!ENTITY\s+([A-Za-z_][\w.-]{0,63})\s+(?:"([^"]*)"|'([^']*)')/g
const DEEPEST_ENTITY = 16

/**
 * Drops the DOCTYPE and expands the entities that it declares in the file itself. Nothing outside is ever loaded: the
 * names of the ISO sets (`&agrave;`), which old files take from their DTD, are read as in HTML.
 */
export function expandEntities(xml: string): { body: string; warnings: Message[] } {
  const { doctype, rest } = splitDoctype(xml)
  const declared = new Map<string, string>()
  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    if (!declared.has(name)) declared.set(name, double ?? single)
  }
  const values = new Map<string, string>()
  const unknown = new Set<string>()
  let added = 0

  const valueOf = (name: string, depth: number): string => {
    if (depth > DEEPEST_ENTITY) throw new Refusal('circularEntity', { name })
    const own = declared.get(name)
    if (own !== undefined) return expand(own, depth + 1)
    const standard = standardEntity(name)
    if (standard === null) unknown.add(name)
    return standard ?? ''
  }
  const expand = (text: string, depth: number): string =>
    text.replace(REFERENCE, (reference, name: string) => {
      const value = values.get(name) ?? valueOf(name, depth)
      values.set(name, value)
      added += Math.max(0, value.length - reference.length)
      if (added > LIMITS.entityCharacters) {
        throw new Refusal('tooLargeEntities', { limit: inMegabytes(LIMITS.entityCharacters) })
      }
      return value
    })

  const body = expand(rest, 0)
  const names = [...unknown].slice(0, 5).map((name) => `&${name};`)
  const warning = message('unknownEntities', { names: names.join(' ') })
  return { body, warnings: unknown.size > 0 ? [warning] : [] }
}

function standardEntity(name: string): string | null {
  let value = ''
  new Parser({ ontext: (text) => (value += text) }).end(`&${name};`)
  if (value.length > 2) return null
  return Array.from(value, (character) => `&#${character.codePointAt(0)};`).join('')
}

function splitDoctype(xml: string): { doctype: string; rest: string } {
  const start = xml.slice(0, 65536).indexOf('<!DOCTYPE')
  if (start < 0) return { doctype: '', rest: xml }
  const token = /<!--|["'[\]>]/g
  let inSubset = false
  token.lastIndex = start
  for (let found = token.exec(xml); found; found = token.exec(xml)) {
    const [sign] = found
    if (sign === '[' || sign === ']') inSubset = sign === '['
    else if (sign !== '>') {
      const end = xml.indexOf(sign === '<!--' ? '-->' : sign, token.lastIndex)
      if (end < 0) break
      token.lastIndex = end + (sign === '<!--' ? 3 : 1)
    } else if (!inSubset) return { doctype: xml.slice(start, found.index), rest: xml.slice(token.lastIndex) }
  }
  throw new Refusal('endlessDoctype')
}
