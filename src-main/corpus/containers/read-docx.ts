import { Refusal } from '../../../src-shared/language/message.ts'
import { walkXml, type Attributes } from '../markup/walk.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { Archive } from './archive.ts'
import { Flow } from './flow.ts'
import { attribute, eachElement, readMetadata } from './metadata.ts'
import { isCallToNote, kindOfStyle, Styles, type Style } from './styles.ts'

/** Tracked deletions, former formatting, tab stops, and the second copy of a text box. */
const LEFT_OUT = new Set(['del', 'moveFrom', 'pPrChange', 'rPrChange', 'tabs', 'Fallback', 'rt'])
const CHARACTERS = new Map([
  ['br', '\n'],
  ['cr', '\n'],
  ['tab', '\t'],
  ['noBreakHyphen', '-'],
  ['softHyphen', '\u00ad'],
])

/** Stands for the style of a paragraph that names none. */
const PLAIN = ''
/** The outline level of text that is no heading. */
const BODY_LEVEL = 9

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
  const plain = styles.resolve(PLAIN)
  let paragraph: Style = {}
  let run: Style = {}
  let leftOut = 0
  let [inText, isHidden] = [false, false]
  const warnings = walkXml(body, {
    open(name, attributes) {
      if (leftOut > 0 || LEFT_OUT.has(name)) return void leftOut++
      const value = (key = 'val'): string => attribute(attributes, key) ?? ''
      if (name === 'r') [isHidden, run] = [false, {}]
      else if (name === 't') inText = !isHidden
      else if (name === 'vanish') isHidden = !/^(?:0|false|off)$/.test(value())
      else if (name === 'p') {
        flow.endParagraph()
        paragraph = { ...plain }
      } else if (name === 'pStyle') paragraph = styles.resolve(value())
      else if (name === 'rStyle') run = styles.resolve(value())
      else if (name === 'tr') flow.openRow()
      else if (name === 'tc') flow.openCell()
      else if (notes.has(name)) flow.addNote(notes.get(name)?.get(value('id')) ?? '')
      else if (CHARACTERS.has(name)) flow.add(CHARACTERS.get(name)!)
      else setProperty(name === 'vertAlign' ? run : paragraph, name, attributes)
    },
    text(text) {
      if (inText && !(run.isRaised && isCallToNote(text))) flow.add(text)
    },
    close(name) {
      inText = false
      if (leftOut > 0) leftOut--
      else if (name === 'p') flow.closeParagraph(paragraph)
      else if (name === 'tr') flow.closeRow()
      else if (name === 'tc') flow.closeCell()
    },
  })
  return { document: flow.finish(kind), ...readMetadata(await archive.text('docProps/core.xml')), warnings }
}

function readStyles(xml: string | null): Styles {
  const styles = new Styles()
  let style = styles.defaults
  eachElement(xml, (name, attributes) => {
    const value = (key = 'val'): string => attribute(attributes, key) ?? ''
    if (name === 'style') {
      style = styles.define(value('styleId'))
      if (value('type') === 'paragraph' && value('default') === '1') styles.define(PLAIN).parent = value('styleId')
    } else if (name === 'basedOn') style.parent = value()
    // A style's id is in the user's language, but its name is in English.
    else if (name === 'name' && kindOfStyle(value())) style.kind = kindOfStyle(value())
    else setProperty(style, name, attributes)
  })
  return styles
}

function setProperty(style: Style, name: string, attributes: Attributes): void {
  if (name === 'vertAlign') style.isRaised = attribute(attributes, 'val') === 'superscript'
  else if (name === 'outlineLvl' && Number(attribute(attributes, 'val')) < BODY_LEVEL) style.kind = 'heading'
  else if (name === 'outlineLvl' && style.kind !== 'furniture') style.kind = null
  for (const side of name === 'spacing' ? (['before', 'after'] as const) : []) {
    const twentieths = Number(attribute(attributes, side))
    if (twentieths >= 0) style[side] = twentieths / 20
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
