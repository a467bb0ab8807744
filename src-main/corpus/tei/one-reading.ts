import { Refusal } from '../../../src-shared/language/message.ts'
import { LIMITS } from '../limits.ts'
import { childrenOf, descendantsOf, TreeBuilder, type Element } from '../markup/tree.ts'
import type { Attributes, Visitor } from '../markup/walk.ts'
import type { Dialect } from './dialect.ts'
import { isApparatus, LINE_KINDS, pointersIn } from './elements.ts'
import { wordsOf } from './header.ts'

/** The editor's text, in order of preference. Failing these, the first alternative is taken. */
const PREFERRED = ['lem', 'corr', 'expan', 'ex', 'reg']
const NO_READING = new Set(['note', 'wit', 'witDetail'])
const SWITCHES_TEXT = new Map([
  ['lacunaStart', false],
  ['witEnd', false],
  ['lacunaEnd', true],
  ['witStart', true],
])

/** Passes on one alternative of each `choice` and `app`, and everything else as it comes. */
export class OneReading implements Visitor {
  readonly #next: Visitor
  readonly #dialect: Dialect
  readonly #sigla: readonly string[] | null
  readonly #onApart: (app: Element) => void
  readonly #held = new TreeBuilder()
  readonly #open: Pick<Element, 'name' | 'attributes'>[] = []
  /** False within a lacuna of the witness. */
  #hasText = true

  /** `sigla` are a witness's, or null for the editor's text. `onApart` gets each `app` that is not part of the text. */
  constructor(
    next: Visitor,
    dialect: Dialect,
    sigla: readonly string[] | null,
    onApart: (app: Element) => void = () => {},
  ) {
    this.#next = next
    this.#dialect = dialect
    this.#sigla = sigla
    this.#onApart = onApart
  }

  open(name: string, attributes: Attributes): void {
    if (!this.#held.isOpen && !offersChoice(name)) return this.#pass(name, attributes)
    this.#held.open(name, attributes)
    if (this.#held.size > LIMITS.heldElements) throw new Refusal('tooLongReading', { limit: LIMITS.heldElements })
  }

  text(text: string): void {
    if (this.#held.isOpen) this.#held.text(text)
    else if (this.#hasText) this.#next.text(text)
  }

  close(name: string): void {
    if (this.#held.isOpen) {
      const whole = this.#held.close()
      if (whole) this.#replay(whole)
    } else {
      this.#open.pop()
      this.#next.close(name)
    }
  }

  #pass(name: string, attributes: Attributes): void {
    if (this.#sigla && SWITCHES_TEXT.has(name)) {
      const cited = attributes.wit ?? this.#open.findLast((element) => element.attributes.wit)?.attributes.wit
      if (pointersIn(cited).some((id) => this.#sigla?.includes(id))) this.#hasText = SWITCHES_TEXT.get(name)!
    }
    this.#open.push({ name, attributes })
    this.#next.open(name, attributes)
  }

  #replay(node: Element | string): void {
    if (typeof node === 'string') return this.text(node)
    if (node.name === 'app' && this.#standsApart(node)) return this.#onApart(node)
    if (offersChoice(node.name)) {
      const chosen = this.#sigla && node.name === 'app' ? witnessReading(node, this.#sigla) : editorsReading(node)
      return chosen && this.#replay(chosen)
    }
    this.#pass(node.name, node.attributes)
    for (const child of node.children) this.#replay(child)
    this.close(node.name)
  }

  /** Such an entry points at a text that is read where it stands. */
  #standsApart(app: Element): boolean {
    const { from, loc, target, corresp } = app.attributes
    if (from !== undefined || this.#open.some(({ name, attributes }) => isApparatus(name, attributes))) return true
    const hasLemma = alternativesOf(app).some(({ name }) => name === 'lem')
    const isLocated = (loc ?? target ?? corresp) !== undefined
    if (this.#dialect.apparatus === 'apart' && (isLocated || !hasLemma)) return true
    const isUnsure = isLocated && this.#dialect.apparatus !== 'inline'
    if (this.#open.some(({ name }) => LINE_KINDS.has(name) || name === 'line'))
      return isUnsure && !hasLemma && alternativesOf(app).length === 1
    const isInStanza = this.#open.some(({ name }) => name === 'lg')
    if (!isInStanza && this.#open.some(({ name }) => name === 'back')) return true
    const holdsLines = descendantsOf(app, 'l', 'p', 'ab', 'head', 'line', 'stage').length > 0
    return (isUnsure && !(hasLemma && isInStanza)) || !(holdsLines || this.#dialect.versesByBreaks)
  }
}

function offersChoice(name: string): boolean {
  return name === 'choice' || name === 'app'
}

/** Each with the witnesses that it names in any way: itself, through its group, or in a `wit` in it or after it. */
export function alternativesOf(element: Element): Element[] {
  return childrenOf(element).flatMap((child, index, all) => {
    if (NO_READING.has(child.name)) return []
    const sigla = childrenOf(child, 'wit')[0] ?? (all[index + 1]?.name === 'wit' ? all[index + 1] : undefined)
    const wit = child.attributes.wit ?? (sigla && wordsOf(sigla)) ?? element.attributes.wit
    const cited = wit === child.attributes.wit ? child : { ...child, attributes: { ...child.attributes, wit } }
    return child.name === 'rdgGrp' ? alternativesOf(cited) : [cited]
  })
}

function editorsReading(element: Element): Element | undefined {
  const alternatives = alternativesOf(element)
  return PREFERRED.map((name) => alternatives.find((child) => child.name === name)).find(Boolean) ?? alternatives.at(0)
}

/** Of a witness's first hand and its corrections, the last. */
export function citedReading(app: Element, sigla: readonly string[]): Element | undefined {
  const alternatives = alternativesOf(app)
  const cited = sigla.map((id) => alternatives.filter(({ attributes }) => pointersIn(attributes.wit).includes(id)))
  const order = ({ attributes }: Element): number => Number(attributes.varSeq ?? 0)
  return cited.find((readings) => readings.length > 0)?.sort((a, b) => order(b) - order(a))[0]
}

/** A witness that is not cited agrees with the lemma. Where there is none, it lacks the words. */
function witnessReading(app: Element, sigla: readonly string[]): Element | undefined {
  const alternatives = alternativesOf(app)
  return (
    citedReading(app, sigla) ??
    alternatives.find(({ name }) => name === 'lem') ??
    alternatives.find(({ attributes }) => attributes.wit === undefined)
  )
}
