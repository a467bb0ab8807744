import { Refusal } from '../../../src-shared/language/message.ts'
import { isCounted } from '../../../src-shared/text/document.ts'
import { linkSplitVerses } from '../../../src-shared/text/split-verses.ts'
import { TreeBuilder, type Element } from '../markup/tree.ts'
import { walkXml, type Visitor } from '../markup/walk.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { BodyReader } from './body.ts'
import { withoutBreakSigns } from './broken-words.ts'
import { dialectOf } from './dialect.ts'
import { firstNames } from './header.ts'
import { Members } from './members.ts'
import { withOneReading } from './one-reading.ts'

const TEI_ROOT = /^(?:TEI|TEI\.2|teiCorpus|teiCorpus\.2|text|body|div\d?|lg)$/i
/** Biblioteca Italiana's way to name a speaker inside a verse. */
const BRACKETED_SPEAKER = /\[speaker\]([^[\]<>]{0,80})\[\/speaker\]/g

/** Reads TEI P4 or P5, whole or a fragment of it. Throws an error that holds the cause alone. */
export function readTei(xml: string, { kind }: ReadOptions = {}): Content {
  const header = new TreeBuilder()
  const dialect = dialectOf(xml)
  const body = new BodyReader(dialect)
  const members = new Members()
  const headers: Element[] = []
  let depth = 0
  let root: string | undefined
  const router: Visitor = {
    open(name, attributes) {
      root ??= name
      if (depth++ === 0 && !TEI_ROOT.test(root)) throw new Refusal('notTei', { root })
      if (header.isOpen || name === 'teiHeader') return header.open(name, attributes)
      members.open(name, body.outline.sectionCount)
      body.open(name, attributes)
    },
    text(text) {
      if (depth > 0) (header.isOpen ? header : body).text(withoutBreakSigns(text))
    },
    close(name) {
      depth--
      if (!header.isOpen) {
        members.close(name)
        return body.close()
      }
      const whole = header.close()
      if (whole) members.describe(whole)
      if (whole) headers.push(whole)
    },
  }
  const marked = dialect.isOwn ? xml : xml.replace(BRACKETED_SPEAKER, '<speaker>$1</speaker>')
  const warnings = walkXml(marked, withOneReading(router))
  if (root === undefined) throw new Refusal('noElement')
  body.end()
  const document = body.outline.finish(dialect.isDiplomatic)
  for (const line of kind ? document.sections.flatMap((section) => section.lines).filter(isCounted) : []) {
    if (kind === 'prose') delete line.continuesVerse
    line.kind = kind ?? line.kind
  }
  linkSplitVerses(document)
  return { document, ...firstNames(headers), works: members.finish(document.sections), warnings }
}
