import type { LineKind, Mark } from '../../../src-shared/text/document.ts'
import { isBareNumbering } from '../../../src-shared/text/layout/headings.ts'
import { roughSyllables } from '../../../src-shared/text/layout/rough-syllables.ts'
import type { Attributes, Visitor } from '../markup/walk.ts'
import type { Dialect } from './dialect.ts'
import { breaksWord, isDivision, LEFT_OUT, LINE_KINDS, READING_ATTRIBUTE, SET_ASIDE, SPACED } from './elements.ts'
import { LineText } from './line-text.ts'
import { Outline } from './outline.ts'
import { StatedPlaces } from './stated-places.ts'

/** An open element that makes lines. */
interface Block {
  kind: LineKind
  text: LineText
  isTitle: boolean
  /** Its next line continues a verse. */
  continues: boolean
  /** Notes met inside it, which follow it. */
  asides: [kind: LineKind, text: string][]
}

const block = (kind: LineKind): Block => ({ kind, text: new LineText(), isTitle: false, continues: false, asides: [] })

/** Reads the events outside the `teiHeader`. */
export class BodyReader implements Visitor {
  readonly outline: Outline
  readonly places: StatedPlaces | null
  readonly #dialect: Dialect
  /** For each open element, what to do when it closes. */
  readonly #onClose: ((() => void) | null)[] = []
  readonly #blocks: Block[] = [block('prose')]
  #leftOut = 0
  #inAside = 0
  #stanzaDepth = 0
  #opensStanza = true
  /** The last verse line left its verse unfinished, with about this many syllables. */
  #sharedSyllables: number | null = null
  #lastVerse = ''
  #titledByStanza = false

  constructor(dialect: Dialect) {
    this.#dialect = dialect
    this.places = dialect.statesPlaces ? new StatedPlaces() : null
    this.outline = new Outline(() => this.places?.addLine())
  }

  get #block(): Block {
    return this.#blocks[this.#blocks.length - 1]
  }

  open(name: string, attributes: Attributes): void {
    if (this.#leftOut > 0) return void this.#onClose.push(null)
    const leave = this.#enter(name, attributes)
    const leavePlace = this.#inAside > 0 ? null : this.places?.open(name, attributes)
    if (!leavePlace) return void this.#onClose.push(leave)
    this.#onClose.push(() => {
      leave?.()
      leavePlace()
    })
  }

  text(text: string): void {
    if (this.#leftOut > 0) return
    const { kind, text: line } = this.#block
    if (this.#dialect.isOwn && this.#blocks.length > 1) line.addVerbatim(text)
    else line.add(text === '&' && (kind === 'verse' || this.#dialect.isDiplomatic) ? 'et' : text)
  }

  close(): void {
    this.#onClose.pop()?.()
  }

  end(): void {
    this.#flush()
  }

  #enter(name: string, attributes: Attributes): (() => void) | null {
    const { text } = this.#block
    if (name === 'l' && this.#inAside === 0 && !attributes.n) return this.#enterBlock(name, 'verse', attributes)
    const reading = attributes[READING_ATTRIBUTE.get(name) ?? '']
    if (reading !== undefined || name === 'gap') text.add(reading ?? '[…]')
    if (reading !== undefined || name === 'gap' || LEFT_OUT.has(name)) {
      this.#leftOut++
      return () => this.#leftOut--
    }
    if (SET_ASIDE.has(name) && this.#inAside === 0) return this.#enterAside(LINE_KINDS.get(name) ?? 'note')
    // The sections of the first exports are no divisions of the work, so places are found from their heads.
    const isOwnSection = this.#dialect.isOwn && name === 'div' && attributes.type === 'section'
    const kind = name === 'label' && attributes.type === 'head' ? 'heading' : LINE_KINDS.get(name)
    if (SPACED.has(name) || (this.#inAside > 0 && kind)) text.space()
    else if (name === 'l' && attributes.n)
      return this.#marked('verse', attributes, this.#enterBlock(name, 'verse', attributes))
    else if (kind) return this.#enterBlock(name, kind, attributes)
    else if (name === 'lb' && this.#dialect.versesByBreaks && !breaksWord(attributes)) text.newLine()
    else if (name === 'lb' || name === 'pb' || name === 'cb') text.lineBreak(breaksWord(attributes))
    else if (name === 'hi') return () => text.endInitial()
    else if (this.#inAside > 0) return null
    else if (name === 'lg') return this.#marked('group', attributes, this.#enterStanza(attributes))
    else if (this.places && name === 'milestone' && attributes.unit === 'section') this.#beginSection(attributes)
    else if (this.places && name === 'div') this.#flush()
    else if (name === 'argument') return this.outline.mark('argument', attributes)
    else if (/^(?:front|body|back)$/.test(name) || isOwnSection) return this.#enterDivision(attributes)
    else if (isDivision(name)) return this.#marked('division', attributes, this.#enterDivision(attributes))
    return null
  }

  #marked(element: Mark['element'], attributes: Attributes, leave: () => void): () => void {
    const endMark = this.outline.mark(element, attributes)
    return () => {
      leave()
      endMark()
    }
  }

  #enterAside(kind: LineKind): () => void {
    const host = this.#block
    const aside = block(kind)
    this.#blocks.push(aside)
    this.#inAside++
    return () => {
      this.#inAside--
      this.#blocks.pop()
      host.asides.push([kind, aside.text.take()])
      if (host.text.isEmpty) this.#flush()
    }
  }

  #enterDivision({ n }: Attributes): () => void {
    this.#flush()
    this.outline.openDivision(n ?? null)
    return () => {
      this.#flush()
      this.outline.closeDivision()
    }
  }

  #beginSection({ n }: Attributes): void {
    this.#flush()
    this.outline.closeDivision()
    this.outline.openDivision(n ?? null)
  }

  #enterStanza({ rend }: Attributes): () => void {
    this.#flush()
    this.#stanzaDepth++
    this.#opensStanza = !this.places || rend !== 'run-on'
    return () => {
      this.#flush()
      this.#stanzaDepth--
      this.#opensStanza = !this.#dialect.isOwn
    }
  }

  #enterBlock(name: string, own: LineKind, attributes: Attributes): () => void {
    this.#flush()
    const outer = this.#block.kind
    // All that an epigraph or a list of characters holds is of its kind.
    const isApart = outer !== 'verse' && outer !== 'prose'
    const inner = block(isApart ? outer : attributes.type === 'epigraph' ? 'note' : own)
    const part = attributes.part?.toUpperCase() ?? (attributes.next ? 'M' : attributes.prev ? 'F' : 'N')
    inner.isTitle = name === 'head' && this.#blocks.length === 1 && !this.#dialect.isOwn
    if (inner.kind === 'verse') inner.continues = this.#continuesVerse(part)
    const before = inner.continues ? (this.#sharedSyllables ?? 0) : 0
    this.#blocks.push(inner)
    return () => {
      this.#flush()
      this.#blocks.pop()
      if (inner.kind !== 'verse') return
      this.#sharedSyllables = part === 'N' || part === 'F' ? null : before + roughSyllables(this.#lastVerse)
    }
  }

  /** `Y` marks a part without saying which, so such parts are joined until they make up a verse. */
  #continuesVerse(part: string): boolean {
    if (this.#sharedSyllables === null) return false
    return part === 'M' || part === 'F' || (part === 'Y' && this.#sharedSyllables < 10)
  }

  #flush(): void {
    const current = this.#block
    const text = current.text.take()
    if (this.#dialect.versesByBreaks && text !== '') this.#addBrokenLines(current, text)
    else if (text !== '') this.#addLine(current, text)
    if (current.asides.length === 0) return
    for (const [kind, aside] of current.asides.splice(0)) if (aside !== '') this.outline.add(kind, aside, false)
  }

  #addBrokenLines(current: Block, text: string): void {
    const isProse = !text.includes('\n') && roughSyllables(text) > 13
    if (current.kind !== 'prose' || isProse) return this.#addLine(current, text.replaceAll('\n', ' '))
    this.#opensStanza = true
    for (const verse of text.split('\n')) this.#addLine(block('verse'), verse)
  }

  #addLine(current: Block, text: string): void {
    if (current.kind !== 'verse') {
      // A stanza's head is its number, unless the stanza is a poem that no division names.
      const isPoemTitle = this.#stanzaDepth === 1 && !isBareNumbering(text) && !this.#inTitledDivision()
      if (current.isTitle && (this.#stanzaDepth === 0 || isPoemTitle) && /[\p{L}\d]/u.test(text)) {
        this.outline.addTitle(text)
        this.#titledByStanza = this.#stanzaDepth > 0
      }
      const interrupts = current.kind === 'speaker' || current.kind === 'direction'
      if (!interrupts && !this.#dialect.isOwn) this.#opensStanza = true
      return this.outline.add(current.kind, text, !interrupts || this.#sharedSyllables === null)
    }
    // A row of dots stands for a lost verse, and there is nothing in it to scan.
    if (!this.places && !/[a-z]/.test(text) && !/\p{L}/u.test(text)) return this.outline.add('note', text, false)
    this.outline.add('verse', text, this.#opensStanza && !current.continues, current.continues)
    this.#opensStanza = false
    this.#lastVerse = text
    // What follows a stage direction inside a verse is the same verse.
    current.continues = true
  }

  #inTitledDivision(): boolean {
    return this.outline.isTitled && !this.#titledByStanza
  }
}
