import type { CssNode, parse as Parse } from 'css-tree'
// @ts-expect-error The parser alone has no types, and the whole library reads its grammars from files at run time.
import untypedParse from 'css-tree/parser'
import type { Attributes } from './walk.ts'

const parse: typeof Parse = untypedParse

/** Those that bear on what is read. */
const PROPERTIES = [
  'display',
  'visibility',
  'float',
  'vertical-align',
  'white-space',
  'font-size',
  'mso-hide',
  'margin-top',
  'margin-bottom',
] as const
export type Look = Partial<Record<(typeof PROPERTIES)[number], string>>

/** An element, by all that a selector may call it: `p`, `.verse`, `#n1`. */
export interface Named {
  names: readonly string[]
  parent: Named | null
}

interface Step {
  names: string[]
  /** The next step must be its parent, and not just an ancestor. */
  isChild: boolean
}

interface Rule {
  /** From the element outwards. */
  steps: Step[]
  weight: number
  look: Look
}

/** These bound the work that a page can ask for. Later rules are passed over. */
const [MOST_CHARACTERS, MOST_RULES_A_NAME] = [4_000_000, 100]
const MOST_INLINE = 10_000
const IMPORTANT = 1e6
const OPTIONS = { parseValue: false, parseAtrulePrelude: false }

export function namesOf(name: string, attributes: Attributes): string[] {
  const classes = attributes.class?.match(/\S+/g) ?? []
  return [name, ...classes.slice(0, 30).map((one) => `.${one}`), ...(attributes.id ? [`#${attributes.id}`] : [])]
}

/** The rules of a page that select by element, class, id and descent, and hold on any screen. */
export class StyleSheet {
  readonly #rules = new Map<string, Rule[]>()
  #count = 0
  #characters = 0

  add(css: string, media = ''): void {
    if (holdsOnScreen(media) && (this.#characters += css.length) <= MOST_CHARACTERS) this.#read(parse(css, OPTIONS))
  }

  lookOf(element: Named, inline = ''): Look {
    const rules = element.names.flatMap((name) => this.#rules.get(name) ?? []).filter((rule) => matches(rule, element))
    if (inline !== '' && inline.length < MOST_INLINE) {
      const declarations = parse(inline, { ...OPTIONS, context: 'declarationList' })
      rules.push(...rulesOf(declarations, [], IMPORTANT - 1))
    }
    return Object.assign({}, ...rules.sort((a, b) => a.weight - b.weight).map(({ look }) => look))
  }

  #read(sheet: CssNode): void {
    for (const node of childrenOf(sheet)) {
      if (node.type === 'Atrule' && node.name === 'media' && node.block && node.prelude?.type === 'Raw') {
        if (holdsOnScreen(node.prelude.value)) this.#read(node.block)
      }
      if (node.type !== 'Rule') continue
      for (const steps of childrenOf(node.prelude).map(stepsOf)) {
        const key = steps?.[0].names.at(-1)
        if (!steps || key === undefined) continue
        const specificity = steps.flatMap(({ names }) => names).reduce((sum, name) => sum + specificityOf(name), 0)
        const rules = this.#rules.get(key) ?? []
        // Of two rules that are as specific, the later wins.
        if (rules.length < MOST_RULES_A_NAME)
          rules.push(...rulesOf(node.block, steps, specificity + ++this.#count / 1e7))
        this.#rules.set(key, rules)
      }
    }
  }
}

function childrenOf(node: CssNode): CssNode[] {
  return 'children' in node && node.children ? node.children.toArray() : []
}

function holdsOnScreen(media: string): boolean {
  return media.split(',').some((query) => /^(?:only )?(?:screen|all)?$/i.test(query.trim()))
}

function specificityOf(name: string): number {
  return name[0] === '#' ? 10_000 : name[0] === '.' ? 100 : 1
}

function stepsOf(selector: CssNode): Step[] | null {
  const steps: Step[] = [{ names: [], isChild: false }]
  for (const part of childrenOf(selector)) {
    if (part.type === 'TypeSelector') steps[0].names.push(...(part.name === '*' ? [] : [part.name.toLowerCase()]))
    else if (part.type === 'ClassSelector') steps[0].names.push(`.${part.name}`)
    else if (part.type === 'IdSelector') steps[0].names.push(`#${part.name}`)
    else if (part.type === 'Combinator' && ' >'.includes(part.name) && steps.length < 12)
      steps.unshift({ names: [], isChild: part.name === '>' })
    else return null
  }
  return steps
}

function rulesOf(block: CssNode, steps: Step[], weight: number): Rule[] {
  const [plain, important]: Look[] = [{}, {}]
  for (const node of childrenOf(block)) {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') continue
    const [look, name] = [node.important ? important : plain, node.property.toLowerCase()]
    const value = node.value.value.trim().toLowerCase()
    const property = PROPERTIES.find((known) => known === name)
    if (property) look[property] = value
    if (name !== 'margin') continue
    const [top, , bottom = top] = value.split(/\s+/, 3)
    Object.assign(look, { 'margin-top': top, 'margin-bottom': bottom })
  }
  const rules = [
    { steps, weight, look: plain },
    { steps, weight: weight + IMPORTANT, look: important },
  ]
  return rules.filter(({ look }) => Object.keys(look).length > 0)
}

/** Each step takes the nearest ancestor that fits. */
function matches({ steps }: Rule, element: Named): boolean {
  let at: Named | null = element
  let mustFit = true
  for (const { names, isChild } of steps) {
    while (at && !names.every((name) => at!.names.includes(name))) at = mustFit ? null : at.parent
    if (!at) return false
    at = at.parent
    mustFit = isChild
  }
  return true
}
