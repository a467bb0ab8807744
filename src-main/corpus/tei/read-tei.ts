import { message, Refusal } from '../../../src-shared/language/message.ts'
import { isCounted } from '../../../src-shared/text/document.ts'
import { linkSplitVerses } from '../../../src-shared/text/split-verses.ts'
import { TreeBuilder, type Element } from '../markup/tree.ts'
import { walkXml, type Visitor } from '../markup/walk.ts'
import type { Content, ReadOptions } from '../reading.ts'
import type { Source } from '../source.ts'
import { BodyReader } from './body.ts'
import { mayHoldBreakSigns, withoutBreakSigns } from './broken-words.ts'
import { dialectOf } from './dialect.ts'
import { editedText } from './edited-text.ts'
import { factsOfHeader } from './header-facts.ts'
import { firstNames } from './header.ts'
import { withIncludes } from './includes.ts'
import { Members } from './members.ts'
import { OneReading } from './one-reading.ts'
import { factsOfOwnHeader } from './own-header.ts'
import { Variants } from './variants.ts'
import { chooseWitness, witnessesOf } from './witnesses.ts'

const TEI_ROOT = /^(?:TEI|TEI\.2|teiCorpus|teiCorpus\.2|text|body|div\d?|lg|sourceDoc)$/i
/** Biblioteca Italiana's way to name a speaker inside a verse. */
const BRACKETED_SPEAKER = /\[speaker\]([^[\]<>]{0,80})\[\/speaker\]/g

/** With the files that it includes. */
export async function readTeiFile(text: string, source: Source, options: ReadOptions): Promise<Content> {
  const { xml, warnings } = await withIncludes(text, source)
  const content = readTei(xml, options)
  return { ...content, warnings: [...warnings, ...(content.warnings ?? [])] }
}

/** Reads TEI P4 or P5, whole or a fragment of it. Throws an error that holds the cause alone. */
export function readTei(xml: string, { kind, witness }: ReadOptions = {}): Content {
  const header = new TreeBuilder()
  const dialect = dialectOf(xml)
  const body = new BodyReader(dialect)
  const edited = editedText(body, xml, dialect)
  const members = new Members()
  const headers: Element[] = []
  let depth = 0
  let root: string | undefined
  const clean = mayHoldBreakSigns(xml) ? withoutBreakSigns : (text: string): string => text
  const router: Visitor = {
    open(name, attributes) {
      root ??= name
      if (depth++ === 0 && !TEI_ROOT.test(root)) throw new Refusal('notTei', { root })
      if (header.isOpen || name === 'teiHeader') return header.open(name, attributes)
      members.open(name, body.outline.sectionCount)
      edited.visitor.open(name, attributes)
    },
    text(text) {
      if (depth > 0) (header.isOpen ? header : edited.visitor).text(clean(text))
    },
    close(name) {
      depth--
      if (!header.isOpen) {
        members.close(name)
        return edited.visitor.close(name)
      }
      const whole = header.close()
      if (!whole) return
      members.describe(dialect.statesPlaces ? factsOfOwnHeader(whole) : factsOfHeader(whole))
      edited.declare(whole)
      headers.push(whole)
    },
  }
  const marked = dialect.isOwn ? xml : xml.replace(BRACKETED_SPEAKER, '<speaker>$1</speaker>')
  const listed = dialect.has('witness', 'app') ? witnessesOf(xml) : []
  const chosen = witness === undefined || listed.length === 0 ? null : chooseWitness(listed, witness)
  const variants = chosen && new Variants(marked, dialect, chosen.sigla)
  const warnings = walkXml(marked, new OneReading(variants?.applied(router) ?? router, dialect, chosen?.sigla ?? null))
  warnings.push(...edited.end())
  if (chosen && variants?.unplaced)
    warnings.push(message('unplacedVariants', { witness: chosen.id, count: variants.unplaced }))
  const witnesses = listed.map(({ id, name }) => ({ id, name }))
  if (root === undefined) throw new Refusal('noElement')
  body.end()
  const document = body.outline.finish(dialect.isDiplomatic)
  for (const line of kind ? document.sections.flatMap((section) => section.lines).filter(isCounted) : []) {
    if (kind === 'prose') delete line.continuesVerse
    line.kind = kind ?? line.kind
  }
  linkSplitVerses(document.sections.map(({ lines }) => ({ text: document.text, lines })))
  const works = members.finish(document.sections)
  body.places?.record(document)
  return { document, ...firstNames(headers), works, worksAreComplete: dialect.statesPlaces, witnesses, warnings }
}
