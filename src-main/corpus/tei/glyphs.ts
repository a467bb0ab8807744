import { message, type Message } from '../../../src-shared/language/message.ts'
import { childrenOf, descendantsOf, type Element } from '../markup/tree.ts'
import type { Attributes, Visitor } from '../markup/walk.ts'
import { idOf, pointersIn } from './elements.ts'
import { wordsOf } from './header.ts'

const IN_PLAIN_LETTERS = /^(?:standard|normal|regular|reg$|expan|modern|simpl|ascii)/i
const PRIVATE_USE = /\p{Co}/u

/** Reads each `g` as the letters that the header gives for it. */
export class Glyphs implements Visitor {
  readonly #next: Visitor
  readonly #mappings = new Map<string, { plain?: string; other?: string }>()
  readonly #unknown = new Set<string>()
  #depth = 0
  #id = ''
  #content = ''

  constructor(next: Visitor) {
    this.#next = next
  }

  get warnings(): Message[] {
    return this.#unknown.size > 0 ? [message('unknownGlyphs', { names: [...this.#unknown].slice(0, 5).join(' ') })] : []
  }

  declare(header: Element): void {
    for (const glyph of descendantsOf(header, 'char', 'glyph')) {
      const usable = childrenOf(glyph, 'mapping').filter(
        (mapping) => lettersOf(mapping) && !PRIVATE_USE.test(lettersOf(mapping)),
      )
      const plain = usable.find(({ attributes }) => IN_PLAIN_LETTERS.test(attributes.type ?? ''))
      this.#mappings.set(idOf(glyph.attributes) ?? '', {
        plain: plain && lettersOf(plain),
        other: usable[0] && lettersOf(usable[0]),
      })
    }
  }

  open(name: string, attributes: Attributes): void {
    if (this.#depth === 0 && name !== 'g') return this.#next.open(name, attributes)
    if (this.#depth++ === 0) [this.#id, this.#content] = [pointersIn(attributes.ref)[0] ?? attributes.type ?? 'g', '']
  }

  text(text: string): void {
    if (this.#depth === 0) this.#next.text(text)
    else this.#content += text
  }

  close(name: string): void {
    if (this.#depth === 0) return this.#next.close(name)
    if (--this.#depth > 0) return
    const { plain, other } = this.#mappings.get(this.#id) ?? {}
    const content = this.#content.trim()
    const letters = plain ?? (content === '' || PRIVATE_USE.test(content) ? other : content)
    if (letters === undefined) this.#unknown.add(this.#id)
    else this.#next.text(letters)
  }
}

function lettersOf(mapping: Element): string {
  return wordsOf(mapping).replace(/U\+(10[\dA-F]{4}|[\dA-F]{4,5}) ?/gi, (_, code: string) =>
    String.fromCodePoint(parseInt(code, 16)),
  )
}
