import { Refusal } from '../../../src-shared/language/message.ts'
import { descendantsOf, TreeBuilder, type Element } from '../markup/tree.ts'
import { walkXml } from '../markup/walk.ts'
import type { Witness } from '../reading.ts'
import { idOf, pointersIn } from './elements.ts'
import { wordsOf } from './header.ts'

export interface ListedWitness extends Witness {
  /** What a reading may cite it by: its own id, then those of its families, the nearest first. */
  sigla: string[]
}

const LISTS = /^(?:listWit|witList|witness)$/
const MOST_LISTED = 50

/** Those that the file declares, then those that its readings only cite. */
export function witnessesOf(xml: string): ListedWitness[] {
  const found = new Map<string, ListedWitness>()
  const [families, cited] = [new Set<string>(), new Set<string>()]
  const declare = (element: Element, above: string[]): void => {
    const { attributes, name, children } = element
    const id =
      idOf(attributes) ??
      attributes.sigil ??
      attributes.n ??
      idOf(descendantsOf(element, 'msDesc', 'bibl')[0]?.attributes ?? {})
    const sigla = id ? [id, ...above] : above
    if (id && name === 'witness')
      found.set(id, { id, name: wordsOf(element, /^(?:note|listWit)$/).slice(0, 200) || id, sigla })
    else if (id) families.add(id)
    for (const child of children) if (typeof child !== 'string' && LISTS.test(child.name)) declare(child, sigla)
  }
  const list = new TreeBuilder()
  walkXml(xml, {
    open(name, attributes) {
      if (list.isOpen || LISTS.test(name)) list.open(name, attributes)
      // The fields of a manuscript's description have no spaces of their own.
      if (/^(?:settlement|repository|collection|idno|msName)$/.test(name)) list.text(' ')
      for (const id of pointersIn(attributes.wit)) cited.add(id)
    },
    text: (text) => list.text(text),
    close() {
      const whole = list.close()
      if (whole) declare(whole, [])
    },
  })
  for (const id of cited) if (!found.has(id) && !families.has(id)) found.set(id, { id, name: id, sigla: [id] })
  return [...found.values()]
}

/** By its id; else by its id or name in any case, if only one fits. */
export function chooseWitness(witnesses: readonly ListedWitness[], wanted: string): ListedWitness {
  const bare = wanted.replace(/^#/, '')
  const near = witnesses.filter(({ id, name }) => [id, name].some((own) => own.toLowerCase() === bare.toLowerCase()))
  const chosen = witnesses.find(({ id }) => id === bare) ?? (near.length === 1 ? near[0] : undefined)
  if (chosen) return chosen
  const listed = witnesses
    .slice(0, MOST_LISTED)
    .map(({ id, name }) => (name === id ? id : `${id} (${name.slice(0, 40)})`))
  throw new Refusal('unknownWitness', {
    witness: wanted,
    known: listed.join(', ') + (witnesses.length > MOST_LISTED ? '…' : ''),
  })
}
