import { Refusal } from '../../../src-shared/language/message.ts'
import { LIMITS } from '../limits.ts'
import type { Token } from './tokens.ts'

export interface Macro {
  parameters: number
  /** Stands for the first argument, which is then optional. */
  fallback: Token[] | null
  body: Token[]
}

/** An optional argument is closed within this many tokens. Otherwise its bracket is an editor's. */
const LONGEST_OPTION = 200

const isText = (token: Token | undefined, text: string): boolean => token?.type === 'text' && token.text === text

/** The tokens still to be read. A command takes its arguments from them, and a macro puts its body back. */
export class Input {
  /** The next is last. */
  readonly #tokens: Token[]

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens.toReversed()
  }

  peek(): Token | undefined {
    return this.#tokens.at(-1)
  }

  next(): Token | undefined {
    return this.#tokens.pop()
  }

  putBack(tokens: readonly Token[]): void {
    for (let at = tokens.length - 1; at >= 0; at--) this.#tokens.push(tokens[at])
  }

  skipSpace(): void {
    while (isText(this.peek(), ' ') || isText(this.peek(), '\n')) this.next()
  }

  /** Takes what the pattern finds at the start of the next text. */
  take(pattern: RegExp): string {
    const token = this.peek()
    const found = (token?.type === 'text' && pattern.exec(token.text)?.[0]) || ''
    if (found === '' || token?.type !== 'text') return ''
    this.next()
    if (found !== token.text) this.putBack([{ type: 'text', text: token.text.slice(found.length) }])
    return found
  }

  /** A group, a command or one letter. */
  argument(): Token[] {
    this.skipSpace()
    const letter = this.take(/^[^]/u)
    const token: Token | undefined = letter === '' ? this.next() : { type: 'text', text: letter }
    return token === undefined ? [] : token.type === 'group' ? token.tokens : [token]
  }

  /** What stands in square brackets, if they come next and `fits` it. */
  option(fits: (tokens: Token[]) => boolean = () => true): Token[] | null {
    if (!isText(this.peek(), '[')) return null
    const ahead = this.#tokens.slice(-LONGEST_OPTION).reverse()
    const end = ahead.findIndex((token) => isText(token, ']'))
    if (end < 0 || !fits(ahead.slice(1, end))) return null
    this.#tokens.length -= end + 1
    return ahead.slice(1, end)
  }
}

/** The file's own commands. An environment `x` is the two macros `x` and `endx`, as in LaTeX. */
export class Macros {
  readonly #byName = new Map<string, Macro>()
  #expanded = 0

  has(name: string): boolean {
    return this.#byName.has(name)
  }

  /** Reads what follows `\newcommand`, `\def` or `\newenvironment`. */
  define(definer: string, input: Input): void {
    const [first] = input.argument()
    const name = first?.type === 'command' ? first.name : first?.type === 'text' ? first.text : ''
    input.skipSpace()
    let parameters = Number(sourceOf(input.option() ?? [])) || 0
    const fallback = input.option()
    // The pattern of `\def`, or xparse's list of arguments.
    for (; definer.endsWith('def') && input.peek() && input.peek()?.type !== 'group'; input.next()) {
      if (input.peek()?.type === 'parameter') parameters++
    }
    if (definer.includes('Document')) parameters = sourceOf(input.argument()).split('m').length - 1
    this.#byName.set(name, { parameters: Math.min(9, parameters), fallback, body: input.argument() })
    if (/environment$/i.test(definer))
      this.#byName.set(`end${name}`, { parameters: 0, fallback, body: input.argument() })
  }

  expand(name: string, input: Input): void {
    const { parameters, fallback, body } = this.#byName.get(name)!
    const values: Token[][] = []
    while (values.length < parameters) {
      values.push(values.length === 0 && fallback ? (input.option() ?? fallback) : input.argument())
    }
    const filled = (tokens: readonly Token[]): Token[] =>
      tokens.flatMap((token) => {
        this.#spend(1)
        if (token.type === 'group') return { type: 'group', tokens: filled(token.tokens) }
        const own = token.type === 'parameter' ? (values[token.number - 1] ?? []) : [token]
        this.#spend(sizeOf(own))
        return own
      })
    input.putBack(filled(body))
  }

  #spend(size: number): void {
    if ((this.#expanded += size) > LIMITS.macroCharacters) {
      throw new Refusal('tooLargeMacros', { limit: LIMITS.macroCharacters })
    }
  }
}

function sizeOf(tokens: readonly Token[]): number {
  const size = (token: Token): number =>
    token.type === 'text' ? token.text.length : token.type === 'group' ? 1 + sizeOf(token.tokens) : 1
  return tokens.reduce((sum, token) => sum + size(token), 0)
}

/** For names and lengths, where commands need no expanding. */
export function sourceOf(tokens: readonly Token[]): string {
  return tokens.map((token) => (token.type === 'text' ? token.text : token.type === 'command' ? '\\' : '')).join('')
}
