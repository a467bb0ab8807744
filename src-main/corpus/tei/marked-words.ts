import type { Attributes, Visitor } from '../markup/walk.ts'
import type { Dialect } from './dialect.ts'
import { isApart, LINE_KINDS, SET_ASIDE } from './elements.ts'

const ELIDED = /\p{L}['’ʼ]$/u
/** These are words cut short, and not elided, whatever follows. */
const APOCOPATED = /^(?:po|de|ne|a|da|co|su|tra|fra|pe|que|be|e|i|di|fa|va|sta|vo|fe|me|vuo)['’ʼ]$/i
const OPENING = /^[«“‘([¿]+$/
const CLOSING = /^[,.;:!?…»”’)\]]/

interface Token {
  name: string
  attributes: Attributes
  text: string
}

/** Spaces the words of a file that marks each with `w`, where white space may be absent, or mere indentation. */
export class MarkedWords implements Visitor {
  readonly #next: Visitor
  readonly #isSpaced: boolean
  /** The last token, unless other text has come since. */
  #last: Token | null = null
  #token: Token | null = null
  #depth = 0
  #inAside = 0
  /** White space since the last token, not yet passed on. */
  #gap = ''

  constructor(next: Visitor, dialect: Dialect) {
    this.#next = next
    this.#isSpaced = dialect.words === 'spaced'
  }

  open(name: string, attributes: Attributes): void {
    const isBreak = name === 'lb' || name === 'pb' || name === 'cb'
    if (this.#inAside > 0 || SET_ASIDE.has(name) || (this.#token && isApart(name))) this.#inAside++
    else if (this.#token) this.#depth++
    else if (name === 'w' || name === 'pc') this.#token = { name, attributes, text: '' }
    else if (LINE_KINDS.has(name)) this.#endRun()
    else if (isBreak && this.#last && !isJoined(this.#last, 'right')) this.#gap += ' '
    const endsWord = this.#token ? 'no' : this.#last && !isJoined(this.#last, 'right') ? 'yes' : undefined
    this.#next.open(name, isBreak && this.#inAside === 0 ? { break: endsWord, ...attributes } : attributes)
  }

  text(text: string): void {
    const token = this.#token
    if (this.#inAside > 0) return this.#next.text(text)
    if (!token) {
      if (this.#last && text.trim() === '') return void (this.#gap += text)
      this.#endRun()
      return this.#next.text(text)
    }
    const own = text.replace(/^\s*\n\s*|\s*\n\s*$/g, '')
    if (own === '') return
    if (token.text === '' && this.#last && this.#isParted(this.#last, { ...token, text: own })) this.#next.text(' ')
    token.text += own
    this.#next.text(own)
  }

  close(name: string): void {
    if (this.#inAside > 0) this.#inAside--
    else if (this.#depth > 0) this.#depth--
    else if (this.#token) {
      if (this.#token.text !== '') [this.#last, this.#gap] = [this.#token, '']
      this.#token = null
    } else if (LINE_KINDS.has(name)) this.#endRun()
    this.#next.close(name)
  }

  #endRun(): void {
    if (this.#gap !== '') this.#next.text(this.#gap)
    ;[this.#last, this.#gap] = [null, '']
  }

  #isParted(before: Token, after: Token): boolean {
    if (isJoined(before, 'right') || isJoined(after, 'left')) return false
    // Where words have their spaces, two that touch are a verb and its pronoun.
    if (this.#gap === '' ? this.#isSpaced : !this.#gap.includes('\n')) return this.#gap !== ''
    if (OPENING.test(before.text) || (after.name === 'pc' && /^'$/.test(after.text))) return false
    if (CLOSING.test(after.text) && !/\p{L}/u.test(after.text)) return false
    const startsWithVowel = /^[aeiouh]/i.test(after.text.normalize('NFD'))
    const isElided = ELIDED.test(before.text) || (before.name === 'pc' && /^['’]$/.test(before.text))
    return !(isElided && startsWithVowel && !APOCOPATED.test(before.text))
  }
}

function isJoined({ attributes: { join, part } }: Token, side: 'left' | 'right'): boolean {
  return join === side || join === 'both' || part === 'M' || part === (side === 'left' ? 'F' : 'I')
}
