import { walkXml, type Visitor } from '../markup/walk.ts'
import type { Content } from '../reading.ts'
import { BodyReader } from './body.ts'
import { HeaderReader } from './header.ts'
import { withOneReading } from './one-reading.ts'

const TEI_ROOT = /^(?:TEI|TEI\.2|teiCorpus|teiCorpus\.2|text|body|div\d?|lg)$/i
/** Biblioteca Italiana's way to name a speaker inside a verse. */
const BRACKETED_SPEAKER = /\[speaker\]([^[\]<>]{0,80})\[\/speaker\]/g

/** Reads TEI P4 or P5, whole or a fragment of it. Throws an error that holds the cause alone. */
export function readTei(xml: string): Content {
  const header = new HeaderReader()
  const body = new BodyReader(/<(?:expan|ex|abbr)[ >]/.test(xml))
  let [depth, headerDepth] = [0, 0]
  let root: string | undefined
  const router: Visitor = {
    open(name, attributes) {
      root ??= name
      if (depth++ === 0 && !TEI_ROOT.test(root)) throw new Error(`it is XML but not TEI: its root is <${root}>`)
      if (headerDepth > 0 || name === 'teiHeader') headerDepth++
      ;(headerDepth > 0 ? header : body).open(name, attributes)
    },
    text(text) {
      if (depth > 0) (headerDepth > 0 ? header : body).text(text)
    },
    close() {
      depth--
      ;(headerDepth > 0 ? header : body).close()
      if (headerDepth > 0) headerDepth--
    },
  }
  const warnings = walkXml(xml.replace(BRACKETED_SPEAKER, '<speaker>$1</speaker>'), withOneReading(router))
  if (root === undefined) throw new Error('it holds no XML element')
  body.end()
  return { document: body.outline.finish(), ...header.found, warnings }
}
