// Finds the texts in a tree of JSON, by the names of its fields and by what scans.
import { Refusal } from '../../../src-shared/language/message.ts'
import type { StatedFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import { findFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import { numeralOf, opensDivision } from '../../../src-shared/text/layout/headings.ts'
import { SURE_SCORE } from '../../../src-shared/text/which-is-verse.ts'
import { LIMITS } from '../limits.ts'
import { headingOf, readName, type Name } from '../tables/names.ts'
import { LINE_END } from '../tables/row-parser.ts'
import { MAY_BE_VERSE, scoreOfLines } from '../tables/text-column.ts'

/** A string, or an array or object with text somewhere in it. */
export interface Branch {
  /** What the field that holds it is called. */
  field: Name
  text?: string
  children: Branch[]
  /** `Inferno`, `Canto 5`: the divisions that its own fields name. */
  divisions: string[]
  title?: string
  number?: string
  stanza?: string
  facts?: StatedFacts
  notes: string[]
  /** It is the first in its field. */
  isFirst?: boolean
  /** Its `id` or its place in a list, from 1. */
  count?: number
}

type Fields = Record<string, unknown>
export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isPhrase = (text: string): boolean => /\p{L}\S* +\S*\p{L}/u.test(text.slice(0, 300))

const UNNAMED: Name = { meaning: null, word: '' }
const SAMPLED_LINES = 200
const LONGEST_NAME = 200
const METADATA = /^(?:meta(?:dat[ai])?|info|header)$/i

export class Outliner {
  /** Lines from all the strings under each name, so that a field is judged alike in every record. */
  readonly #samples = new Map<string, { lines: string[]; uses: number; score?: number; name: Name }>()
  readonly #chosen: readonly string[]
  /** Fields that were kept as notes, and may be verse after all. */
  readonly setAside = new Set<string>()

  /** `chosen` are the user's names for the field of the text. */
  constructor(root: unknown, chosen: readonly string[] = []) {
    this.#chosen = chosen.map((name) => name.trim().toLowerCase())
    this.#sample(root, [], 0)
  }

  branchOf(value: unknown, field: Name = UNNAMED): Branch | null {
    const branch: Branch = { field, children: [], divisions: [], notes: [] }
    if (typeof value === 'string') {
      const text = value.replace(/<br ?\/?>\n?/gi, '\n').trim()
      // An empty string parts two stanzas.
      return text === '' || /\p{L}/u.test(text) ? { ...branch, text } : null
    }
    if (Array.isArray(value)) branch.children = this.#itemsOf(value, field)
    else if (isObject(value)) this.#fill(branch, value)
    return branch.children.some(({ text }) => text !== '') ? branch : null
  }

  #itemsOf(list: readonly unknown[], field: Name): Branch[] {
    const idOf = (item: unknown): number => (isObject(item) && Number.isInteger(item.id) ? Number(item.id) : 0)
    const hasIds = list.every((item) => idOf(item) > 0)
    return list.flatMap((item, index) => {
      const branch = this.branchOf(item, field)
      return branch ? Object.assign(branch, { count: hasIds ? idOf(item) : index + 1 }) : []
    })
  }

  #sample(value: unknown, lines: string[], depth: number): void {
    if (depth > LIMITS.braceDepth) throw new Refusal('tooDeepElements', { limit: LIMITS.braceDepth })
    if (typeof value === 'string' && lines.length < SAMPLED_LINES) lines.push(...value.split(LINE_END, SAMPLED_LINES))
    else if (Array.isArray(value)) for (const item of value) this.#sample(item, lines, depth + 1)
    for (const key in isObject(value) ? value : {}) {
      const sample = this.#samples.get(key) ?? { lines: [], uses: 0, name: readName(key) }
      this.#samples.set(key, sample)
      sample.uses++
      this.#sample((value as Fields)[key], sample.lines, depth + 1)
    }
  }

  #scoreOf(key: string): number {
    const sample = this.#samples.get(key)!
    return (sample.score ??= sample.lines.length < 2 ? 0 : scoreOfLines(sample.lines))
  }

  #fill(branch: Branch, object: Fields): void {
    const texts: string[] = []
    const unknown: string[] = []
    for (const [key, value] of Object.entries(object)) {
      const { name, uses, lines } = this.#samples.get(key)!
      const isShort =
        typeof value === 'number' ||
        (typeof value === 'string' && value.length <= LONGEST_NAME && !LINE_END.test(value))
      const isOwnTitle = uses === 1 && !isShort && /^\p{Lu}/u.test(key) && isTitle(key, name, value)
      if (this.#chosen.includes(key.toLowerCase())) texts.push(key)
      else if (isPlace(key) || isOwnTitle || name.meaning === null) unknown.push(key)
      else if (name.meaning === 'note') branch.notes.push(...stringsIn(value).filter(isPhrase))
      else if (isShort && !this.#isText(name, String(value))) describe(branch, name, String(value).trim())
      else if (name.meaning === 'other' || (this.#chosen.length > 0 && lines.length > 0)) continue
      else if (/^(?:author|title|number)$/.test(name.meaning)) unknown.push(key)
      else texts.push(key)
    }
    branch.facts = factsOf(object)
    const kept = this.#choose(object, texts, unknown, branch)
    const named = kept.filter(({ key }) => unknown.includes(key))
    for (const { key, child } of kept) {
      const { uses, name } = this.#samples.get(key)!
      const isKey = isPlace(key) || (uses === 1 && named.length > 1 && texts.length === 0)
      if (isKey) nameBy(child, key, name, branch.field)
      // A list in a field is no level of its own.
      const children = !isKey && Array.isArray(object[key]) ? child.children : [child]
      children[0].isFirst = !isKey
      for (const one of children) branch.children.push(one)
    }
  }

  #isText({ meaning }: Name, value: string): boolean {
    return meaning === 'text' || (meaning === 'verse' && /\p{L}/u.test(value) && !numeralOf(value))
  }

  /** In the object's order. What is wordy and is not the text becomes a note. */
  #choose(object: Fields, texts: string[], unknown: string[], branch: Branch): { key: string; child: Branch }[] {
    const holdsStrings = (key: string): boolean => stringsIn(object[key]).length > 0
    const scans = texts.some((key) => holdsStrings(key) && this.#scoreOf(key) >= SURE_SCORE)
    const isText = (key: string): boolean => {
      if (isPlace(key)) return true
      if (!holdsStrings(key)) return !METADATA.test(key)
      if (texts.includes(key)) return !scans || this.#scoreOf(key) >= MAY_BE_VERSE
      const isSeveral = stringsIn(object[key]).join('\n').includes('\n')
      // One line beside a list of stanzas says something of them.
      if (!isSeveral && [...texts, ...unknown].some((other) => Array.isArray(object[other]))) return false
      if (texts.length > 0) return this.#chosen.length === 0 && isSeveral && this.#scoreOf(key) >= SURE_SCORE
      return this.#scoreOf(key) >= (isSeveral ? MAY_BE_VERSE + 0.15 : SURE_SCORE)
    }
    const seen = new Set<string>()
    const candidates = new Set([...texts, ...unknown])
    return Object.keys(object).flatMap((key) => {
      if (!candidates.has(key)) return []
      const field = isPlace(key) ? branch.field : this.#samples.get(key)!.name
      const child = isText(key) ? this.branchOf(object[key], field) : null
      if (child === null) this.#setAside(key, stringsIn(object[key]), branch)
      if (child === null || child.text === '') return []
      // A poem may be given twice, whole and by lines.
      const opening = isPlace(key) || texts.length === 0 ? key : openingOf(child)
      return seen.has(opening) ? [] : (seen.add(opening), [{ key, child }])
    })
  }

  #setAside(key: string, strings: readonly string[], branch: Branch): void {
    if (strings.length === 1 && opensDivision(strings[0])) branch.title ??= strings[0]
    else for (const text of strings) if (text.length > 40 && isPhrase(text)) branch.notes.push(text)
    const hasLines = strings.join('\n').split('\n', 4).length > 3
    if (hasLines && this.#scoreOf(key) >= MAY_BE_VERSE) this.setAside.add(key)
  }
}

/** A key that is a poem's title, though it may hold a word that names fields: `Canto notturno`, `Dedica`. */
function isTitle(key: string, { meaning }: Name, value: unknown): boolean {
  if (meaning === 'other') return typeof value === 'string' && LINE_END.test(value)
  return key.includes(' ') && meaning !== 'note' && meaning !== 'text'
}

const placeIn = (key: string): string =>
  key.replace(/[_-]+|(?<=\p{L})(?=\d)/gu, ' ').replace(/^\p{Ll}/u, (first) => first.toUpperCase())

/** A key that is data: `3`, `XII`, `canto_5`, `Inferno`. */
function isPlace(key: string): boolean {
  if (numeralOf(key) || /^(?:inferno|purgatorio|paradiso)$/i.test(key)) return true
  return (
    key.length < 40 &&
    /[\dIVX]$|^\p{Lu}/u.test(key) &&
    (opensDivision(placeIn(key)) || /^(?:v|vers[oe]|line|stanza|strofa|terzina) \d+$/i.test(placeIn(key)))
  )
}

function nameBy(child: Branch, key: string, name: Name, outer: Name): void {
  const place = placeIn(key)
  if (numeralOf(key) || (isPlace(key) && (name.meaning === 'verse' || name.meaning === 'stanza'))) {
    child.number ??= place.replace(/^\D+ /, '')
    child.field = name.meaning === null ? outer : name
  } else if (isPlace(key)) child.divisions.unshift(place)
  else child.title ??= key
}

function describe(branch: Branch, { meaning, word }: Name, value: string): void {
  if (meaning === 'title') branch.title ??= value
  else if (meaning === 'number' || meaning === 'verse') branch.number ??= value
  else if (meaning === 'stanza') branch.stanza = value
  else if (meaning === 'part') branch.divisions.unshift(headingOf(word, value))
  else if (meaning === 'poem') branch.divisions.push(headingOf(word, value))
}

/** From its own fields, or from a field of metadata. */
export function factsOf(object: Fields): StatedFacts | undefined {
  const all = [
    object,
    ...Object.keys(object).flatMap((key) => (METADATA.test(key) && isObject(object[key]) ? [object[key]] : [])),
  ]
  const fields = all
    .flatMap((one) => Object.entries(one))
    .map(([key, value]) => [key, isObject(value) ? (value.name ?? value.nome) : value] as const)
    .filter(([, value]) => typeof value === 'string' || typeof value === 'number')
  const found = findFacts(fields.map(([key]) => key))
  return found.length === 0
    ? undefined
    : Object.fromEntries(found.map(([fact, index]) => [fact, String(fields[index][1])]))
}

/** A string, or those in a list or in lists of lists. */
function stringsIn(value: unknown): string[] {
  return typeof value === 'string' ? [value] : Array.isArray(value) ? value.flatMap(stringsIn) : []
}

/** Its first letters, enough to tell two texts apart. */
function openingOf({ text, children }: Branch): string {
  const pieces =
    text === undefined ? children.slice(0, 8).map(openingOf) : [text.slice(0, 200).toLowerCase().replace(/\P{L}/gu, '')]
  return pieces.join('').slice(0, 60)
}
