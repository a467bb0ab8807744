import { latexParser } from 'latex-utensils'
import { Refusal } from '../../../src-shared/language/message.ts'
import { LIMITS } from '../limits.ts'

/** A line end in the source is the text `\n`, a blank line the command `par`, and `&` the command `tab`. */
export type Token =
  | { type: 'text'; text: string }
  | { type: 'command'; name: string }
  | { type: 'group'; tokens: Token[] }
  | { type: 'parameter'; number: number }

/**
 * The parser tries each bracket, `$` and `\begin` as the start of a pair, which takes exponential time where they have
 * none, as in an editor's brackets or a macro. So it is shown none of them, and pairs only the braces.
 */
const STAND_INS: Readonly<Record<string, string>> = {
  '[': '\ufdd0',
  ']': '\ufdd1',
  $: '',
  '\\(': '',
  '\\)': '',
  '\\[': '',
  '\\]': '',
  '\\\\': '\\\ufdd2',
}
const NAME_MARK = 'terzina'
const SIGN =
  /\\verb\*?([^a-z\s*]).{0,200}?\1|\\(?:url|href) ?\{[^{}\n]*\}|\\\[[^[\]\\\n]{1,12}\]|\\(?:[a-zA-Z@]+|[^])?|%.*(?:\n[ \t]*(?![ \t\n]))?|\n(?:[ \t]*\n)+|[{}[\]$\0]/g
/** In characters. The parser's tree is far larger than its text, so it is given a few paragraphs at a time. */
const STRETCH = 20_000

export function* tokensOf(source: string): Generator<Token[]> {
  for (const stretch of stretchesOf(source.replace(/\r\n?/g, '\n'))) {
    let nodes: latexParser.Node[]
    try {
      nodes = latexParser.parse(stretch).content
    } catch (cause) {
      if (latexParser.isSyntaxError(cause)) throw new Refusal('notLatex')
      throw cause
    }
    yield nodes.flatMap(tokensOfNode)
  }
}

/** Cut at blank lines outside any braces, without comments. */
function* stretchesOf(source: string): Generator<string> {
  const opened: number[] = []
  const unpaired = (at: number): Refusal =>
    new Refusal('unpairedBrace', { line: source.slice(0, at).split('\n').length })
  let [stretch, done] = ['', 0]
  for (const { 0: sign, 1: verbatim, index } of source.matchAll(SIGN)) {
    stretch += source.slice(done, index)
    done = index + sign.length
    if (sign === '{' && opened.push(index) > LIMITS.braceDepth) {
      throw new Refusal('tooDeepElements', { limit: LIMITS.braceDepth })
    }
    if (sign === '}' && opened.pop() === undefined) throw unpaired(index)
    if (sign[0] === '\n') stretch += `\\${NAME_MARK}par `
    else if (/^\\[a-zA-Z@]+$/.test(sign)) stretch += `\\${NAME_MARK}${sign.slice(1).replaceAll('@', '')}`
    else if (sign in STAND_INS) stretch += STAND_INS[sign]
    else if (!verbatim && sign[0] !== '%' && sign.length <= 2 && !/^[\\\0]$/.test(sign)) stretch += sign
    if (sign === '\\end' && source.startsWith('{document}', done) && opened.length === 0)
      return yield stretch + '{document}'
    if (sign[0] === '\n' && opened.length === 0 && stretch.length > STRETCH) {
      yield stretch
      stretch = ''
    }
  }
  if (opened.length > 0) throw unpaired(opened[opened.length - 1])
  yield stretch + source.slice(done)
}

const text = (text: string): Token => ({ type: 'text', text })
const command = (name: string): Token => ({ type: 'command', name })

function tokensOfNode(node: latexParser.Node): Token[] {
  switch (node.kind) {
    case 'text.string':
      return node.content
        .split(/([\ufdd0\ufdd1])/)
        .filter((piece) => piece !== '')
        .map((piece) => text(piece === '\ufdd0' ? '[' : piece === '\ufdd1' ? ']' : piece))
    case 'command': {
      const name = node.name.replace(NAME_MARK, '').replace('\ufdd2', '\\')
      return [command(name.replace(/(?<=.)\*$/, '')), ...node.args.flatMap(tokensOfNode)]
    }
    case 'arg.group':
      return [{ type: 'group', tokens: node.content.flatMap(tokensOfNode) }]
    case 'commandParameter':
      return [{ type: 'parameter', number: Number(node.nargs) }]
    case 'superscript':
      return [command('textsuperscript')]
    case 'alignmentTab':
      return [command('tab')]
    case 'parbreak':
      return [command('par')]
    case 'softbreak':
      return [text('\n')]
    case 'space':
    case 'activeCharacter':
      return [text(' ')]
    default:
      return []
  }
}
