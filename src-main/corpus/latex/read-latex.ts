import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
import { LIMITS } from '../limits.ts'
import type { Role } from '../markup/marked-paragraph.ts'
import { MarkedText } from '../markup/marked-text.ts'
import type { Content, ReadOptions } from '../reading.ts'
import * as known from './commands.ts'
import { Input, Macros, sourceOf } from './input.ts'
import { tokensOf, type Token } from './tokens.ts'

const ROLE_OF_ARGUMENT: Readonly<Record<string, Role>> = { h: 'heading', s: 'speaker', d: 'direction' }
const LIGATURES: Readonly<Record<string, string>> = {
  '---': '—',
  '--': '–',
  '``': '“',
  "''": '”',
  '<<': '«',
  '>>': '»',
  '"<': '«',
  '">': '»',
  '`': '‘',
  '"|': '',
}
const LIGATURE = /---?|``?|''|[<"]<|[>"]>|"\|/g
const LENGTH = /^\s*(?:[-+]?[\d.,]+\s*(?:pt|em|ex|[cm]m|in|bp|\\)|\\)/
const isLength = (tokens: readonly Token[]): boolean => LENGTH.test(sourceOf(tokens))
const isWide = (length: readonly Token[] | null): boolean =>
  length !== null && !/^\s*(?:-|0+[a-z])/.test(sourceOf(length))

export function readLatex(source: string, { kind }: ReadOptions = {}): Content {
  const reader = new LatexReader(/^[^%\n]*\\begin ?\{document\}/m.test(source))
  for (const tokens of tokensOf(source)) reader.read(tokens)
  return reader.finish(kind)
}

interface Scope extends known.Environment {
  name: string
  /** The role to go back to. */
  outer: Role
  onClose?: () => void
}

class LatexReader {
  readonly #text = new MarkedText()
  readonly #macros = new Macros()
  readonly #scopes: Scope[] = []
  readonly #facts = new Map<string, string>()
  readonly #unknown = new Set<string>()
  readonly #included = new Set<string>()
  /** Text is gathered here while a note or a title is read. */
  #aside: string | null = null
  #inPreamble: boolean
  #obeysLines = false
  #depth = 0

  constructor(hasPreamble: boolean) {
    this.#inPreamble = hasPreamble
  }

  read(tokens: readonly Token[]): void {
    if (++this.#depth > LIMITS.elementDepth) throw new Refusal('tooDeepElements', { limit: LIMITS.elementDepth })
    const input = new Input(tokens)
    for (let token = input.next(); token; token = input.next()) {
      if (token.type === 'text') this.#add(token.text.replace(LIGATURE, (typed) => LIGATURES[typed]))
      else if (token.type === 'command') this.#obey(token.name, input)
      else if (token.type === 'group') {
        const obeysLines = this.#obeysLines
        this.read(token.tokens)
        this.#obeysLines = obeysLines
      }
    }
    this.#depth--
  }

  finish(kind: ReadOptions['kind']): Content {
    while (this.#scopes.length > 0) this.#close(this.#scopes[0].name)
    const listed = (names: Set<string>): { names: string } => ({ names: [...names].slice(0, 8).join(', ') })
    const warnings: Message[] = []
    if (this.#unknown.size > 0) warnings.push(message('unknownCommands', listed(this.#unknown)))
    if (this.#included.size > 0) warnings.push(message('includesReadApart', listed(this.#included)))
    const [title, author] = ['title', 'author'].map((name) => this.#facts.get(name) || null)
    return { document: this.#text.finish(kind), title, author, warnings }
  }

  get #isSilent(): boolean {
    return this.#inPreamble || this.#scopes.at(-1)?.isLeftOut === true
  }

  #add(text: string): void {
    if (this.#aside !== null) this.#aside += text
    else if (text === '\n' && this.#obeysLines) this.#text.endLine()
    else if (!this.#isSilent) this.#text.add(text)
  }

  #end(what: 'line' | 'paragraph'): void {
    if (this.#aside !== null) this.#aside += ' '
    else if (what === 'line') this.#text.endLine()
    else this.#text.endParagraph()
  }

  #wordsOf(tokens: readonly Token[]): string {
    const outer = this.#aside
    this.#aside = ''
    this.read(tokens)
    const words = this.#aside
    this.#aside = outer
    return words.replace(/\s+/g, ' ').trim()
  }

  #obey(name: string, input: Input): void {
    const scope = this.#scopes.at(-1)
    const signature = known.ARGUMENTS.get(name)
    if (known.DEFINERS.test(name)) this.#macros.define(name, input)
    else if (name === 'begin' || name === 'end') this.#delimit(name, input)
    else if (name === '\\') this.#breakLine(input)
    else if (known.ACCENTS.has(name) && !this.#macros.has(name)) {
      const [letter = '', ...rest] = this.#wordsOf(input.argument())
      this.#add(letter && (letter + known.ACCENTS.get(name)).normalize() + rest.join(''))
    } else if (name === 'title' || name === 'author') {
      input.option()
      this.#facts.set(name, this.#wordsOf(input.argument()))
    } else if (this.#macros.has(name) && !/^o?[hnv]$/.test(signature ?? '') && !known.ENDS.has(name)) {
      this.#macros.expand(name, input)
    } else if (signature !== undefined || known.ENDS.has(name)) {
      for (const letter of signature ?? '') this.#takeArgument(letter, input)
      if (known.ENDS.has(name)) this.#end(known.ENDS.get(name)!)
    } else if (known.SYMBOLS.has(name)) this.#add(known.SYMBOLS.get(name)!)
    else if (name === 'tab') this.#tab(scope)
    else if (name === '&' && scope?.name === '\\stanza') this.#close(scope.name)
    else if (name === '&' && scope?.name === 'astanza') this.#end('paragraph')
    else if (name === '&') this.#add('&')
    else if (known.VERSE_OPENERS.test(name)) {
      input.option()
      this.#close(`\\${name}`)
      this.#open(`\\${name}`, { role: 'verse', keepsLines: name !== 'stanza' })
    } else if (known.VERSE_CLOSERS.test(name)) this.#close(`\\${name.replace('end', 'begin')}`)
    else this.#obeyOther(name, input)
  }

  #obeyOther(name: string, input: Input): void {
    if (name === 'obeylines') this.#obeysLines = true
    else if (name === 'switchcolumn') {
      input.option()
      this.#text.switchColumn()
    } else if (name === 'iffalse') this.#open('\\if', { isLeftOut: true })
    else if (name === 'fi' || name === 'else') this.#close('\\if')
    else if (/^(?:(?:small|med|big)skip|vspace|vskip)$/.test(name)) {
      if (isWide(name === 'vspace' ? input.argument() : [])) this.#end('paragraph')
      if (name === 'vskip') skipLength(input)
    } else if (/^(?:hskip|kern|parindent|parskip|leftskip|looseness)$/.test(name)) skipLength(input)
    else if (name === 'enquote') this.#add(`«${this.#wordsOf(input.argument())}»`)
    else if (/^(?:input|include|subfile)$/.test(name)) {
      const file = sourceOf(input.argument())
      if (!this.#isSilent) this.#included.add(file)
    } else if (name === 'epigraph') {
      for (let n = 0; n < 2 && input.peek()?.type === 'group'; n++) this.#takeArgument('n', input)
    } else if (/^[a-z]/i.test(name)) {
      input.option((tokens) => /[=\d\\]/.test(sourceOf(tokens)))
      const next = input.peek()
      if (next?.type !== 'group') return
      if (isLength(next.tokens) && !/\p{L}{3}/u.test(sourceOf(next.tokens)) && /\d/.test(sourceOf(next.tokens)))
        input.next()
      else if (!this.#isSilent && !known.SWITCHES.test(name) && /\p{L}/u.test(sourceOf(next.tokens))) {
        this.#unknown.add(`\\${name}`)
      }
    }
  }

  #takeArgument(letter: string, input: Input): void {
    if (letter === 'o') {
      while (input.option());
      return
    }
    const tokens = input.argument()
    if (letter === 't') return this.read(tokens)
    if (letter === 'x' || this.#isSilent || (this.#aside !== null && letter === 'n')) return
    const words = this.#wordsOf(tokens)
    if (letter === 'n') this.#text.addNote(words)
    else if (letter === 'v') this.#text.numberLine(words.replace(/\.$/, ''))
    else if (letter === 'r') this.#add(/\p{L}/u.test(words) ? words : '')
    else if (this.#aside !== null) this.#add(words)
    else this.#text.addApart(ROLE_OF_ARGUMENT[letter], words)
  }

  /** In the verse package `\\!` ends a stanza, and `\\>` only folds a long verse. */
  #breakLine(input: Input): void {
    const sign = input.take(/^\*?[!>]?/) || input.take(/^-$/)
    const space = input.option(isLength)
    if (sign.endsWith('>')) this.#add(' ')
    else if (this.#aside === null && this.#scopes.at(-1)?.isTable) this.#text.endRow()
    else this.#end(/[!-]/.test(sign) || isWide(space) || this.#text.atLineStart ? 'paragraph' : 'line')
  }

  #tab(scope: Scope | undefined): void {
    if (this.#aside === null && scope?.isTable) this.#text.endCell()
    else if (scope?.name === '\\stanza' || scope?.name === 'astanza') this.#end('line')
    else this.#add('&')
  }

  #delimit(side: 'begin' | 'end', input: Input): void {
    const name = sourceOf(input.argument()).replace('*', '')
    const environment = known.ENVIRONMENTS.get(name)
    const macro = side === 'begin' ? name : `end${name}`
    if (name === 'document') this.#inPreamble = side === 'end'
    else if (!environment && this.#macros.has(macro)) this.#macros.expand(macro, input)
    else if (side === 'end') this.#close(name)
    else {
      input.option()
      for (let n = 0; n < (environment?.arguments ?? 0); n++) input.argument()
      this.#open(name, environment ?? {})
    }
  }

  #open(name: string, environment: known.Environment): void {
    if (this.#aside !== null) return
    const [outer, obeysLines] = [this.#text.role, this.#obeysLines]
    const closeTable = environment.isTable || environment.hasColumns ? this.#text.openTable() : undefined
    const onClose = (): void => {
      closeTable?.()
      if (name === 'Leftside' || name === 'Rightside') this.#text.switchColumn()
      this.#obeysLines = obeysLines
    }
    const isLeftOut = environment.isLeftOut || this.#scopes.at(-1)?.isLeftOut
    if (this.#scopes.push({ ...environment, name, outer, isLeftOut, onClose }) > LIMITS.elementDepth) {
      throw new Refusal('tooDeepElements', { limit: LIMITS.elementDepth })
    }
    this.#obeysLines ||= environment.keepsLines === true
    if (!isLeftOut) this.#text.role = environment.isTable ? null : (environment.role ?? outer)
  }

  /** With any that were left open inside it. */
  #close(name: string): void {
    const at = this.#scopes.findLastIndex((scope) => scope.name === name)
    if (at < 0 || this.#aside !== null) return
    for (const { outer, isLeftOut, onClose } of this.#scopes.splice(at).reverse()) {
      if (!isLeftOut) this.#text.role = outer
      onClose?.()
    }
  }
}

function skipLength(input: Input): void {
  input.skipSpace()
  input.take(/^=?-?[\d.,]*(?:pt|em|ex|[cm]m|in)?/)
}
