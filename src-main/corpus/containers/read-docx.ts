import { Draft } from '../markup/draft.ts'
import { walkXml } from '../markup/walk.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { Archive } from './archive.ts'
import { attribute, eachElement, readMetadata } from './metadata.ts'

const HEADING_STYLE = /^(?:heading|title|subtitle|titolo|sottotitolo) ?\d?$/i
/** Tracked deletions, former formatting, tab stops, and the second copy of a text box. */
const LEFT_OUT = new Set(['del', 'moveFrom', 'pPrChange', 'rPrChange', 'tabs', 'Fallback', 'rt'])
const CHARACTERS = new Map([
  ['br', '\n'],
  ['cr', '\n'],
  ['tab', '\t'],
  ['noBreakHyphen', '-'],
  ['softHyphen', '\u00ad'],
])

/** Reads the text as it stands with every tracked change accepted. */
export async function readDocx(bytes: Uint8Array, { kind }: ReadOptions = {}): Promise<Content> {
  const archive = new Archive(bytes)
  let main = 'word/document.xml'
  eachElement(await archive.text('_rels/.rels'), (_, { Type, Target }) => {
    if (Type?.endsWith('/officeDocument') && Target) main = Target
  })
  const body = await archive.required(main)
  if (!/<(?:\w+:)?body[\s/>]/.test(body)) throw new Error('it is an Office file, but not a Word document')
  const headingStyles = readHeadingStyles(await archive.text('word/styles.xml'))
  const notes = new Map([
    ['footnoteReference', readNotes(await archive.text('word/footnotes.xml'))],
    ['endnoteReference', readNotes(await archive.text('word/endnotes.xml'))],
  ])
  const draft = new Draft()
  let leftOut = 0
  let [inText, isHidden, isHeading, isSpaced] = [false, false, false, false]
  const warnings = walkXml(body, {
    open(name, attributes) {
      if (leftOut > 0 || LEFT_OUT.has(name)) return void leftOut++
      const value = (key = 'val'): string => attribute(attributes, key) ?? ''
      if (name === 'r') isHidden = false
      else if (name === 'vanish') isHidden = !/^(?:0|false|off)$/.test(value())
      else if (name === 't') inText = !isHidden
      else if (name === 'pStyle') isHeading = headingStyles.has(value()) || HEADING_STYLE.test(value())
      else if (name === 'outlineLvl') isHeading = Number(value()) < 9
      else if (name === 'p') draft.endParagraph()
      else if (name === 'spacing') {
        isSpaced ||= Number(value('after')) > 0
        if (Number(value('before')) > 0) draft.setApart()
      } else if (notes.has(name)) draft.addNote(notes.get(name)?.get(value('id')) ?? '')
      else draft.add(CHARACTERS.get(name) ?? '')
    },
    text(text) {
      if (inText) draft.add(text)
    },
    close(name) {
      inText = false
      if (leftOut > 0) return void leftOut--
      if (name !== 'p') return
      if (!draft.endParagraph(isHeading ? 'heading' : null)) draft.addBlankLine()
      else if (isSpaced) draft.addBlankLine()
      isHeading = isSpaced = false
    },
  })
  return { document: draft.finish(kind), ...readMetadata(await archive.text('docProps/core.xml')), warnings }
}

/** A style's id is in the user's language, but its name is in English. */
function readHeadingStyles(xml: string | null): Set<string> {
  const ids = new Set<string>()
  let id = ''
  eachElement(xml, (name, attributes) => {
    if (name === 'style') id = attribute(attributes, 'styleId') ?? ''
    else if (name === 'name' && HEADING_STYLE.test(attribute(attributes, 'val') ?? '')) ids.add(id)
  })
  return ids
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
