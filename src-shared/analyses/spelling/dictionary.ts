import type { Lexicon } from '../../italian/lexicon.ts'
import { DEFAULT_DISTANCE, DeleteIndex, type Match, type Reach } from './delete-index.ts'
import { derivedRarity } from './old-forms.ts'
import { WordList } from './word-list.ts'

/** Words in their `listedForm`, with their counts. */
export type WordCounts = Iterable<readonly [string, number]>

export interface DictionaryOptions {
  distance?: number
  /** The first list is the built-in one. */
  italian?: Italian
}

/** What Italian makes from its words, which of them go together, and what a new one looks like. */
interface Italian {
  lexicon: Lexicon
  company: Neighbours
  letters: { cost(form: string): number }
  /** Common words that are hardly used after 1600. */
  early: ReadonlySet<string>
}

/** A few words of the user's own are not, for that, as common as `che`. */
const LEAST_TOTAL = 20_000
/** For a word that is known but not listed. */
const UNLISTED_RARITY = 17.7
/** A form that rules make is rare whatever its source, or the list would have it. */
const LEAST_DERIVED_RARITY = 14.5
const CACHED_FORMS = 100_000
const OTHER_ACCENT: Readonly<Record<string, string>> = Object.fromEntries(
  ['àá', 'èé', 'ìí', 'òó', 'ùú'].flatMap(([grave, acute]) => [
    [grave, acute],
    [acute, grave],
  ]),
)

/** What it costs that two words stand side by side. */
interface Neighbours {
  cost(first: string, second: string, dictionary: Dictionary): number
  hasSeen(first: string, second: string): boolean
}

/** Several lists as one. Counts are summed; for likelihood each list weighs the same, whatever its size. */
export class Dictionary {
  readonly distance: number
  readonly isItalian: boolean
  readonly company: Neighbours | undefined
  readonly #list = new WordList()
  readonly #shares: Float32Array
  readonly #italian: Italian | undefined
  /** By id: a list of the user's has it. */
  readonly #isOwn: Uint8Array
  readonly #derived = new Map<string, number>()
  #index: DeleteIndex | undefined

  constructor(sources: readonly WordCounts[], { distance = DEFAULT_DISTANCE, italian }: DictionaryOptions = {}) {
    const list = this.#list
    this.distance = distance
    this.isItalian = italian !== undefined
    this.company = italian?.company
    this.#italian = italian
    const own: number[] = []
    let before = new Float64Array(0)
    let shares = new Float32Array(0)
    for (const source of sources) {
      const isOwn = italian !== undefined && source !== sources[0]
      let total = 0
      for (const [word, count] of source) {
        const id = list.add(word, count)
        if (isOwn) own.push(id)
        total += count
      }
      const [weight, earlier] = [1 / Math.max(total, LEAST_TOTAL) / sources.length, shares]
      shares = new Float32Array(list.size)
      shares.set(earlier)
      for (let id = 0; id < list.size; id++)
        shares[id] += (list.counts[id] - (id < before.length ? before[id] : 0)) * weight
      if (source !== sources.at(-1)) before = list.counts.slice(0, list.size)
    }
    this.#shares = shares
    this.#isOwn = new Uint8Array(list.size)
    for (const id of own) this.#isOwn[id] = 1
  }

  get size(): number {
    return this.#list.size
  }

  /** Built when it is first needed: a clean text needs none. */
  get index(): DeleteIndex {
    return (this.#index ??= new DeleteIndex(this.#list, this.distance))
  }

  /** A form that is known but not listed is its own best match, with a count of 0. */
  lookUp(form: string, reach: Reach): Match[] {
    if (!this.isItalian || this.lists(form) || !this.knows(form)) return this.index.lookUp(form, reach)
    return [{ word: form, distance: 0, count: 0 }, ...(reach === 'all' ? this.index.lookUp(form, reach) : [])]
  }

  readonly lists = (form: string): boolean => this.#list.idOf(form) >= 0

  /** The user's word is law. The built-in list has the slips of seven centuries in it, and is only evidence. */
  vouchesFor(form: string): boolean {
    return this.isItalian ? this.#isOwn[this.#list.idOf(form)] === 1 : this.lists(form)
  }

  knows(form: string): boolean {
    if (this.lists(form)) return true
    return this.isItalian ? this.#italianRarity(form) < Infinity : this.lists(withoutDieresis(form))
  }

  /** The negative logarithm of the word's share of running text. */
  rarity(form: string): number {
    const id = this.#list.idOf(form)
    if (id >= 0) return Math.min(UNLISTED_RARITY, -Math.log(this.#shares[id]))
    return Math.min(
      UNLISTED_RARITY,
      this.isItalian ? this.#italianRarity(form) : this.#listedRarity(withoutReadingMarks(form)),
    )
  }

  /** The same for a word that is in no list, among such words. Without Italian, nothing speaks for it. */
  novelty(form: string): number {
    return this.#italian?.letters.cost(withoutReadingMarks(form)) ?? Infinity
  }

  isEarly(form: string): boolean {
    return this.#italian?.early.has(form) ?? false
  }

  readonly #listedRarity = (form: string): number => {
    const id = this.#idOfItalian(form)
    return id < 0 ? Infinity : -Math.log(this.#shares[id])
  }

  #italianRarity(form: string): number {
    let rarity = this.#derived.get(form)
    if (rarity !== undefined) return rarity
    const plain = withoutReadingMarks(form)
    rarity = this.#listedRarity(plain)
    // Verse draws some final stresses back, and editors mark it: "pièta", "podèsta".
    if (rarity === Infinity && /[àèéìòù].*ta$/.test(form)) rarity = this.#listedRarity(`${plain.slice(0, -1)}à`)
    if (rarity === Infinity)
      rarity = Math.max(LEAST_DERIVED_RARITY, derivedRarity(plain, this.#listedRarity, this.#italian!.lexicon))
    if (this.#derived.size >= CACHED_FORMS) this.#derived.clear()
    this.#derived.set(form, rarity)
    return rarity
  }

  /** Printers differ over `perché` and `perchè`, `più` and `piú`. */
  #idOfItalian(form: string): number {
    const id = this.#list.idOf(form)
    const other = OTHER_ACCENT[form[form.length - 1]]
    return id >= 0 || other === undefined || form.length === 1 ? id : this.#list.idOf(form.slice(0, -1) + other)
  }
}

function withoutDieresis(form: string): string {
  return form.replace(/ï(?=[aeiou])/g, 'i')
}

/** An editor's help to the reader: the dieresis of `vïaggio`, the accent within `pièta`. */
export function withoutReadingMarks(form: string): string {
  if (/^[a-z']*$/.test(form)) return form
  return form
    .normalize('NFD')
    .replace(/\u0308|[\u0300-\u0302](?=\p{L})/gu, '')
    .normalize()
}
