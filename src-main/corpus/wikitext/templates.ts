import library, { type ParameterToken, type Token, type TranscludeToken } from 'wikiparser-template'
import { Refusal } from '../../../src-shared/language/message.ts'
import { LIMITS } from '../limits.ts'
import { EXTENSIONS, stretchesOf } from './stretches.ts'

// The package is CommonJS with a default export, which some loaders unwrap and others do not.
const Parser = library.default ?? library
Parser.config = { ext: EXTENSIONS }

/** Stands where something was left out, so that its line is not taken for a blank one. */
const NOTHING = '<wbr/>'

type Rendering = (values: readonly string[]) => string

const last: Rendering = (values) => values.at(-1) ?? ''
const wrapped =
  (tag: string): Rendering =>
  (values) =>
    `<${tag}>${last(values)}</${tag}>`

/** The templates of the Italian and English Wikisources and Wikipedias, by their unnamed parameters. */
const TEMPLATES: readonly (readonly [name: RegExp, render: Rendering])[] = [
  [/^(?:r|riga|numeroriga|pline|linenum|vers[eo]|o|ottava)$/, ([number = '']) => `<data>${number}</data>`],
  [/^(?:centrato|center|c|ct|a destra|right|rigadestra|smaller block|epigrafe)$/, wrapped('center')],
  [/^(?:ppoem|poem|poesia|poemquote|poem quote)$/, ([text = '']) => `<poem>${text}</poem>`],
  [
    /^(?:citazione|quote|cquote)$/,
    ([text = '']) => (/<br[^]*<br/i.test(text) ? `<poem>${text}</poem>` : `<blockquote>${text}</blockquote>`),
  ],
  [/^(?:nota|note|efn|refn|nota a margine|annotazione a lato|sidenote)$/, wrapped('ref')],
  [/^(?:sic|tooltip|capolettera|dropinitial|drop initial|di|dropcap|hws)$/, ([shown = '']) => shown],
  // An anchor and its text; a word as one page has it and whole; a misprint and its correction.
  [/^(?:§|pt|ec|anchor\+?)$/, ([, text = '']) => text],
  [
    /^(?:sc|small-?caps|maiuscoletto|asc|uc|spaziato|sp|type|larger|smaller|x+-(?:larger|smaller)|big|small|nowrap|lang|senza fonte|greco|indent|(?:autore|testo)citato|[at]c|wl?|wikipedia|font|colore?|block center|blocco centrato|hwe)$/,
    last,
  ],
  [/^(?:gap|spazi|em|nbsp|tab)$/, () => ' '],
  [/^(?:rule|asterismo?|dhr|separatore)$/, () => '<hr/>'],
  [/^['’]$/, () => '’'],
  [/^(?:\.\.\.|…)$/, () => '…'],
  [/^(?:--|—)$/, () => '—'],
  [
    /^(?:rigaintestazione|rh|runningheader|piedipagina|nota separata|ns|ancora|qualità|sezione note|nop|cn|citation needed|chiarire)$/i,
    () => '',
  ],
]
const HEADER = /^(?:(?:includi)?intestazione|header)\b/
const FACTS: Readonly<Record<string, RegExp>> = {
  title: /^(?:titolo|title)$/i,
  author: /^(?:nome e cognome dell['’]autore|autore|author)$/i,
  section: /^(?:sottotitolo|section)$/i,
}

/** Turns a page's templates, notes and headings into HTML, and leaves the rest of its markup as it is. */
export class TemplateExpander {
  /** `title`, `author` and `section`, from the page's header, still as wikitext. */
  readonly facts = new Map<string, string>()
  /** Templates whose text was kept by guess. */
  readonly unknown = new Set<string>()
  #depth = 0
  #inPoem = false

  /** A transcribed page keeps its running header in `noinclude`. */
  expand(wikitext: string): string {
    if (!/\{\{|<|^=/m.test(wikitext)) return wikitext
    const isPage = wikitext.includes('<pagequality')
    return stretchesOf(wikitext)
      .map((stretch) => this.#children(Parser.parse(stretch, isPage)))
      .join('')
  }

  #children({ childNodes }: Token): string {
    if (++this.#depth > LIMITS.braceDepth) throw new Refusal('tooDeepElements', { limit: LIMITS.braceDepth })
    let html = ''
    let atLineStart = true
    childNodes.forEach((node, index) => {
      const isAlone = atLineStart && /^[ \t]*(?:\n|$)/.test(childNodes[index + 1]?.data ?? '')
      const own = node.type === 'text' ? (node.data ?? '') : this.#render(node, isAlone && this.#depth === 1) || NOTHING
      if (own !== NOTHING && /[^ \t]/.test(own)) atLineStart = own.replace(/[ \t]/g, '').endsWith('\n')
      html += own
    })
    this.#depth--
    return html
  }

  #render(token: Token, isAlone: boolean): string {
    const [first, second] = token.childNodes as readonly Token[]
    if (token.type === 'template') return this.#template(token as TranscludeToken, isAlone)
    if (token.type === 'heading') return `<h2>${this.#children(first)}</h2>`
    if (token.type === 'onlyinclude') return this.#children(token)
    if (token.type === 'magic-word') return { '{{!}}': '&#124;', '{{=}}': '=' }[String(token)] ?? ''
    if (token.type !== 'ext') return ''
    const name = /^<(\w+)/.exec(String(token))?.[1].toLowerCase()
    const inner = String(second)
    if (name === 'nowiki') return inner.replace(/[^\p{L}\s&#;\d]/gu, (sign) => `&#${sign.codePointAt(0)};`)
    if (name !== 'poem' && name !== 'ref') return ''
    const outer = this.#inPoem
    this.#inPoem = name === 'poem'
    const html = this.expand(inner)
    this.#inPoem = outer
    return `<${name}>${name === 'ref' ? html.replaceAll('\n', ' ') : html}</${name}>`
  }

  #template(token: TranscludeToken, isAlone: boolean): string {
    const name = token.name
      .replace(/^Template:/, '')
      .replaceAll('_', ' ')
      .toLowerCase()
    const parameters: ParameterToken[] = token.getAllArgs()
    const valueOf = ({ lastChild }: ParameterToken): string => this.#children(lastChild)
    if (HEADER.test(name)) {
      for (const [fact, pattern] of Object.entries(FACTS)) {
        const parameter = parameters.find((one) => pattern.test(one.name))
        if (parameter && !this.facts.has(fact)) this.facts.set(fact, valueOf(parameter))
      }
      return ''
    }
    const values = parameters.filter((one) => /^(?:\d+|testo|text)$/i.test(one.name)).map(valueOf)
    const render = TEMPLATES.find(([pattern]) => pattern.test(name))?.[1]
    if (render) return render(values)
    const poem = values.find((value) => value.includes('<poem>'))
    if (poem !== undefined) return poem
    // One that has a line to itself is a box or a banner, and one amid the text only changes its look.
    const words = values.findLast((value) => /\p{L}/u.test(value) && !/^\s*[\d.]+(?:em|px|%)\s*$/.test(value))
    if (words === undefined || (isAlone && !this.#inPoem && !words.trim().includes('\n'))) return ''
    this.unknown.add(`{{${name}}}`)
    return words
  }
}
