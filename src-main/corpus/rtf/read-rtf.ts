import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import { message, Refusal } from '../../../src-shared/language/message.ts'
import { kindOfStyle, type Style } from '../containers/styles.ts'
import { LIMITS } from '../limits.ts'
import { Flow } from '../markup/flow.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { walkRtf, type RtfVisitor } from './tokens.ts'

const CHARACTERS = new Map(
  Object.entries({
    line: '\n',
    tab: '\t',
    '~': '\u00a0',
    '-': '\u00ad',
    _: '-',
    '\\': '\\',
    '{': '{',
    '}': '}',
    emdash: '—',
    endash: '–',
    emspace: ' ',
    enspace: ' ',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
  }),
)
/** Groups that are not the text. Newer ones begin with `\*`. */
const LEFT_OUT =
  /^(?:\*|fonttbl|colortbl|stylesheet|info|pict|nonshppict|object|shprslt|sp|(?:header|footer)[lrf]?|fldinst|listtext|pntext|annotation|xe|tc|txe|revtbl|listtable|nonesttables)$/
const CODE_PAGE_OF_CHARSET: Readonly<Record<number, number>> = { 77: 10000, 161: 1253, 204: 1251, 238: 1250 }
const [MAC_ROMAN, UTF_8] = [10000, 65001]

/** What a group passes on to those inside it. */
interface Group {
  /** Where its text goes: into the document, into `gathered`, or nowhere. */
  target: 'text' | 'gathered' | null
  /** The outermost group that is not the text. */
  within: string | null
  font: number
  /** How many characters follow each `\u`, for readers that do not know it. */
  fallback: number
  isHidden?: boolean
  isDeleted?: boolean
  isRaised?: boolean
  paragraph: Style & { isInTable?: boolean }
  onClose?: () => void
}

/** Reads the text as it stands with every tracked change accepted. */
export function readRtf(bytes: Uint8Array, { kind }: ReadOptions = {}): Content {
  if (!Buffer.from(bytes.subarray(0, 64)).includes('{\\rtf')) throw new Refusal('notRtf')
  const reader = new RtfReader()
  walkRtf(bytes, reader)
  return reader.finish(kind)
}

class RtfReader implements RtfVisitor {
  readonly #flow = new Flow()
  readonly #groups: Group[] = [{ target: null, within: null, font: 0, fallback: 1, paragraph: {} }]
  readonly #codePageOfFont = new Map<number, number | undefined>()
  readonly #styleNames = new Map<number, string>()
  readonly #facts = new Map<string, string>()
  #codePage = 1252
  #bytes: Buffer[] = []
  #hasEscapes = false
  #gathered = ''
  #toSkip = 0
  #place: 'outside' | 'row' | 'cell' = 'outside'

  get #group(): Group {
    return this.#groups[this.#groups.length - 1]
  }

  open(): void {
    this.#flush()
    const group = { ...this.#group, onClose: undefined }
    if (this.#groups.push(group) > LIMITS.elementDepth) {
      throw new Refusal('tooDeepElements', { limit: LIMITS.elementDepth })
    }
  }

  close(): void {
    this.#flush()
    this.#toSkip = 0
    if (this.#groups.length > 1) this.#groups.pop()?.onClose?.()
  }

  bytes(bytes: Buffer, isEscaped: boolean): void {
    const skipped = Math.min(this.#toSkip, bytes.length)
    this.#toSkip -= skipped
    if (this.#group.target === null || skipped === bytes.length) return
    this.#bytes.push(bytes.subarray(skipped))
    this.#hasEscapes ||= isEscaped
  }

  control(word: string, value: number | undefined): void {
    this.#flush()
    this.#toSkip = 0
    const group = this.#group
    if (CHARACTERS.has(word)) this.#add(CHARACTERS.get(word)!)
    else if (word === 'u') {
      this.#add(String.fromCharCode(value ?? 0xfffd).replace(/[\u2028\v]/, '\n'))
      this.#toSkip = group.fallback
    } else if (/^(?:par|sect|cell|nestcell|row|\n|\r)$/.test(word)) this.#end(word)
    else if (LEFT_OUT.test(word)) Object.assign(group, { target: null, within: group.within ?? word })
    else if (word === 'rtf' || (word === 'shptxt' && group.within === '*'))
      Object.assign(group, { target: 'text', within: null })
    else if (word === 'footnote' && (group.within ?? '*') === '*')
      this.#gather((note) => this.#flow.paragraph.addNote(note))
    else if (group.within === 'info' && /^(?:title|author)$/.test(word))
      this.#gather((fact) => this.#facts.set(word, fact))
    else if (group.within === 'stylesheet' && word === 's') {
      this.#gather((name) => this.#styleNames.set(value ?? 0, name.replace(/[,;].*/, '')))
    } else this.#format(word, value)
  }

  finish(kind: ReadOptions['kind']): Content {
    this.#flush()
    if (this.#place === 'cell') this.#flow.endParagraph()
    this.#flow.closeCell()
    const document = this.#flow.finish(kind)
    const warnings = [...this.#flow.warnings, ...(this.#groups.length > 1 ? [message('cutMarkup')] : [])]
    const [title, author] = ['title', 'author'].map((name) => this.#facts.get(name) || null)
    return { document, title, author, warnings }
  }

  #format(word: string, value: number | undefined): void {
    const group = this.#group
    const set = (change: Group['paragraph']): unknown => (group.paragraph = { ...group.paragraph, ...change })
    if (word === 'ansicpg' || word === 'mac') this.#codePage = value ?? MAC_ROMAN
    else if (word === 'f') group.font = value ?? 0
    else if (word === 'fcharset') this.#codePageOfFont.set(group.font, CODE_PAGE_OF_CHARSET[value ?? 0])
    else if (word === 'uc') group.fallback = Math.max(0, value ?? 1)
    else if (word === 'v') group.isHidden = value !== 0
    else if (word === 'deleted') group.isDeleted = value !== 0
    else if (/^(?:super|up|nosupersub)$/.test(word)) group.isRaised = word !== 'nosupersub' && value !== 0
    else if (word === 'plain') Object.assign(group, { isHidden: false, isDeleted: false, isRaised: false, font: -1 })
    else if (word === 'pard') group.paragraph = {}
    else if (word === 's') set({ kind: kindOfStyle(this.#styleNames.get(value ?? 0) ?? '') })
    else if (word === 'outlinelevel' && (value ?? 0) < 9) set({ kind: group.paragraph.kind ?? 'heading' })
    else if (word === 'sb' || word === 'sa') set({ [word === 'sb' ? 'before' : 'after']: Math.max(0, value ?? 0) / 20 })
    else if (word === 'dropcapli') set({ isInitial: true })
    else if (word === 'intbl') set({ isInTable: true })
  }

  #gather(take: (text: string) => unknown): void {
    this.#gathered = ''
    this.#group.target = 'gathered'
    this.#group.onClose = () => take(this.#gathered.trim())
  }

  #flush(): void {
    if (this.#bytes.length === 0) return
    const bytes = Buffer.concat(this.#bytes.splice(0))
    const page = this.#codePageOfFont.get(this.#group.font) ?? this.#codePage
    const encoding = page === MAC_ROMAN ? 'macroman' : `cp${page}`
    // Some programs write UTF-8, unescaped, whatever they declare.
    const isUnicode = page === UTF_8 || (!this.#hasEscapes && isUtf8(bytes))
    this.#hasEscapes = false
    this.#add(isUnicode ? bytes.toString() : iconv.decode(bytes, iconv.encodingExists(encoding) ? encoding : 'cp1252'))
  }

  #add(text: string): void {
    const { target, isHidden, isDeleted, isRaised } = this.#group
    if (target === null || isHidden || isDeleted) return
    if (target === 'gathered') return void (this.#gathered += text)
    this.#enterCell()
    this.#flow.paragraph.add(text, { isRaised })
  }

  #enterCell(): void {
    if (!this.#group.paragraph.isInTable) return
    if (this.#place === 'outside') this.#flow.openRow()
    if (this.#place !== 'cell') this.#flow.openCell()
    this.#place = 'cell'
  }

  #end(word: string): void {
    const { target, paragraph, isHidden, isDeleted } = this.#group
    if (target !== 'text') return this.#add(' ')
    if (word === 'row') {
      if (this.#place === 'cell') this.#flow.closeCell()
      this.#place = 'outside'
    } else if (word === 'cell' || !(isHidden || isDeleted)) {
      this.#enterCell()
      this.#flow.closeParagraph(paragraph)
      if (word !== 'cell' || this.#place !== 'cell') return
      this.#flow.closeCell()
      this.#place = 'row'
    }
  }
}
