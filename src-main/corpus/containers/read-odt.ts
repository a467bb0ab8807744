import { Refusal } from '../../../src-shared/language/message.ts'
import { walkXml, type Attributes } from '../markup/walk.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { Archive } from './archive.ts'
import { Flow } from './flow.ts'
import { attribute, eachElement, readMetadata } from './metadata.ts'
import { isCallToNote, Styles, type Style } from './styles.ts'

const LEFT_OUT = new Set(
  'tracked-changes annotation note-citation table-of-content number desc title binary-data ruby-text'.split(' '),
)
const LONGEST_INDENT = 100
const POINTS_IN: Readonly<Record<string, number>> = { pt: 1, pc: 12, in: 72, cm: 72 / 2.54, mm: 72 / 25.4 }

export async function readOdt(bytes: Uint8Array, { kind }: ReadOptions = {}): Promise<Content> {
  const archive = new Archive(bytes)
  if ((await archive.text('META-INF/manifest.xml'))?.includes('encryption-data')) {
    throw new Refusal('password')
  }
  const styles = new Styles()
  const readStyle = styleReader(styles)
  eachElement(await archive.text('styles.xml'), readStyle)
  const flow = new Flow()
  /** Those that are open. A frame puts one paragraph inside another. */
  const [paragraphs, spans] = [[] as Style[], [] as Style[]]
  let leftOut = 0
  let note: string | null = null
  const add = (text: string): void => {
    if (note !== null) note += text
    else if (paragraphs.length > 0) flow.add(text)
  }
  const warnings = walkXml(await archive.required('content.xml'), {
    open(name, attributes) {
      if (leftOut > 0 || LEFT_OUT.has(name)) return void leftOut++
      const style = (): Style => styles.resolve(styleName(attributes, 'style-name'))
      if (name === 'span') spans.push(style())
      else if (name === 'note') note = ''
      else if (name === 'line-break') add('\n')
      else if (name === 'tab') add('\t')
      else if (name === 's')
        add(' '.repeat(Math.min(LONGEST_INDENT, Math.max(1, Number(attribute(attributes, 'c')) || 1))))
      else if (name === 'table-row') flow.openRow()
      else if (name === 'table-cell') flow.openCell()
      else if (name !== 'p' && name !== 'h') readStyle(name, attributes)
      else if (note !== null) add(' ')
      else {
        flow.endParagraph()
        paragraphs.push(name === 'h' ? { ...style(), kind: 'heading' } : style())
      }
    },
    text(text) {
      if (leftOut === 0 && !(spans.at(-1)?.isRaised && isCallToNote(text))) add(text.replace(/[ \t\r\n]+/g, ' '))
    },
    close(name) {
      if (leftOut > 0) leftOut--
      else if (name === 'span') spans.pop()
      else if (name === 'table-row') flow.closeRow()
      else if (name === 'table-cell') flow.closeCell()
      else if (name === 'note') {
        flow.addNote(note ?? '')
        note = null
      } else if ((name === 'p' || name === 'h') && note === null) flow.closeParagraph(paragraphs.pop() ?? {})
    },
  })
  return { document: flow.finish(kind), ...readMetadata(await archive.text('meta.xml')), warnings }
}

/** Takes each element as it opens: named styles are in one file, and direct formatting is a style in the other. */
function styleReader(styles: Styles): (name: string, attributes: Attributes) => void {
  let style: Style = {}
  return (name, attributes) => {
    if (name === 'style') {
      style = styles.define(styleName(attributes, 'name'))
      style.parent = styleName(attributes, 'parent-style-name') || undefined
    } else if (name === 'text-properties') {
      const position = attribute(attributes, 'text-position')
      if (position !== undefined) style.isRaised = /^(?:super|[1-9])/.test(position)
    } else if (name === 'paragraph-properties') {
      const [before, after] = ['margin-top', 'margin-bottom'].map((side) => inPoints(attribute(attributes, side)))
      if (before >= 0) style.before = before
      if (after >= 0) style.after = after
    } else if (name.endsWith('-style')) style = {}
  }
}

function styleName(attributes: Attributes, key: string): string {
  return attribute(attributes, key)?.replaceAll('_20_', ' ') ?? ''
}

/** NaN for what is no length. */
function inPoints(length = ''): number {
  return parseFloat(length) * POINTS_IN[length.slice(-2)]
}
