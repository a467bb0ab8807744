import { Draft } from '../markup/draft.ts'
import { walkXml } from '../markup/walk.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { Archive } from './archive.ts'
import { attribute, readMetadata } from './metadata.ts'

const TITLE_STYLE = /^(?:Title|Subtitle|Heading(?:_20_\d+)?)$/
const LEFT_OUT = new Set(
  'tracked-changes annotation note-citation table-of-content number desc title binary-data ruby-text'.split(' '),
)
const LONGEST_INDENT = 100

export async function readOdt(bytes: Uint8Array, { kind }: ReadOptions = {}): Promise<Content> {
  const archive = new Archive(bytes)
  if ((await archive.text('META-INF/manifest.xml'))?.includes('encryption-data')) {
    throw new Error('it is protected by a password; save it without one')
  }
  const draft = new Draft()
  const titleStyles = new Set<string>()
  /** For each open paragraph, whether it is a heading. A frame puts one inside another. */
  const paragraphs: boolean[] = []
  let leftOut = 0
  let note: string | null = null
  const add = (text: string): void => {
    if (note !== null) note += text
    else if (paragraphs.length > 0) draft.add(text)
  }
  const warnings = walkXml(await archive.required('content.xml'), {
    open(name, attributes) {
      if (leftOut > 0 || LEFT_OUT.has(name)) return void leftOut++
      const value = (key: string): string => attribute(attributes, key) ?? ''
      if (name === 'style' && TITLE_STYLE.test(value('parent-style-name'))) titleStyles.add(value('name'))
      else if (name === 'note') note = ''
      else if (name === 'line-break') add('\n')
      else if (name === 'tab') add('\t')
      else if (name === 's') add(' '.repeat(Math.min(LONGEST_INDENT, Math.max(1, Number(value('c')) || 1))))
      else if (name !== 'p' && name !== 'h') return
      else if (note !== null) add(' ')
      else {
        draft.endParagraph()
        paragraphs.push(name === 'h' || titleStyles.has(value('style-name')) || TITLE_STYLE.test(value('style-name')))
      }
    },
    text(text) {
      if (leftOut === 0) add(text.replace(/[ \t\r\n]+/g, ' '))
    },
    close(name) {
      if (leftOut > 0) leftOut--
      else if (name === 'note') {
        draft.addNote(note ?? '')
        note = null
      } else if ((name === 'p' || name === 'h') && note === null) {
        if (!draft.endParagraph(paragraphs.pop() ? 'heading' : null)) draft.addBlankLine()
      }
    },
  })
  return { document: draft.finish(kind), ...readMetadata(await archive.text('meta.xml')), warnings }
}
