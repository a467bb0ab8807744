import { Refusal } from '../../../src-shared/language/message.ts'
import { Flow } from '../markup/flow.ts'
import { walkXml } from '../markup/walk.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { Archive } from './archive.ts'
import { BodyReader } from './docx-body.ts'
import { readStyles } from './docx-styles.ts'
import { attribute, eachElement, readMetadata } from './metadata.ts'

/** Reads the text as it stands with every tracked change accepted. */
export async function readDocx(bytes: Uint8Array, { kind }: ReadOptions = {}): Promise<Content> {
  const archive = new Archive(bytes)
  let main = 'word/document.xml'
  eachElement(await archive.text('_rels/.rels'), (_, { Type, Target }) => {
    if (Type?.endsWith('/officeDocument') && Target) main = Target
  })
  const body = await archive.required(main)
  if (!/<(?:\w+:)?body[\s/>]/.test(body)) throw new Refusal('notWord')
  const styles = readStyles(await archive.text('word/styles.xml'))
  const notes = new Map([
    ['footnoteReference', readNotes(await archive.text('word/footnotes.xml'))],
    ['endnoteReference', readNotes(await archive.text('word/endnotes.xml'))],
  ])
  const flow = new Flow()
  const warnings = walkXml(body, new BodyReader(flow, styles, notes))
  const document = flow.finish(kind)
  return {
    document,
    ...readMetadata(await archive.text('docProps/core.xml')),
    warnings: [...warnings, ...flow.warnings],
  }
}

function readNotes(xml: string | null): Map<string, string> {
  const notes = new Map<string, string>()
  let [id, inText] = ['', false]
  const add = (text: string): unknown => notes.set(id, (notes.get(id) ?? '') + text)
  walkXml(xml ?? '', {
    open(name, attributes) {
      inText = name === 't'
      if (name === 'footnote' || name === 'endnote') id = attribute(attributes, 'id') ?? ''
      else if (name === 'p' || name === 'br' || name === 'tab') add(' ')
    },
    text: (text) => inText && add(text),
    close: () => (inText = false),
  })
  return notes
}
