import type { Lexicon } from '../../italian/lexicon.ts'
import { DEFAULT_DISTANCE, DeleteIndex, type Match, type Reach } from './delete-index.ts'
import { isMadeFromListed } from './old-forms.ts'
import { WordList } from './word-list.ts'

/** Words in their `listedForm`, with their counts. */
export type WordCounts = Iterable<readonly [string, number]>

export interface DictionaryOptions {
  distance?: number
  /** With it, the dictionary also knows what Italian makes from its words. */
  lexicon?: Lexicon
  company?: Neighbours
}

/** A few words of the user's own are not, for that, as common as `che`. */
const LEAST_TOTAL = 20_000
/** For a word that is known but not listed. */
const UNLISTED_SHARE = 2e-8
const OTHER_ACCENT: Readonly<Record<string, string>> = Object.fromEntries(
  ['àá', 'èé', 'ìí', 'òó', 'ùú'].flatMap(([grave, acute]) => [
    [grave, acute],
    [acute, grave],
  ]),
)

/** What it costs that two words stand side by side. */
interface Neighbours {
  cost(first: string, second: string, dictionary: Dictionary): number
}

/** Several lists as one. Counts are summed; for likelihood each list weighs the same, whatever its size. */
export class Dictionary {
  readonly distance: number
  readonly isItalian: boolean
  readonly company: Neighbours | undefined
  readonly #list = new WordList()
  readonly #shares: Float32Array
  readonly #lexicon: Lexicon | undefined
  #index: DeleteIndex | undefined

  constructor(
    sources: readonly WordCounts[],
    { distance = DEFAULT_DISTANCE, lexicon, company }: DictionaryOptions = {},
  ) {
    const list = this.#list
    this.distance = distance
    this.isItalian = lexicon !== undefined
    this.company = company
    this.#lexicon = lexicon
    let before = new Float64Array(0)
    let shares = new Float32Array(0)
    for (const source of sources) {
      let total = 0
      for (const [word, count] of source) {
        list.add(word, count)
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

  knows(form: string): boolean {
    if (this.lists(form)) return true
    const lexicon = this.#lexicon
    if (lexicon === undefined) return this.lists(withoutDieresis(form))
    const plain = withoutReadingMarks(form)
    // Verse draws some final stresses back, and editors mark it: "pièta", "podèsta".
    if (/[àèéìòù].*ta$/.test(form) && this.lists(`${plain.slice(0, -1)}à`)) return true
    return this.#idOfItalian(plain) >= 0 || isMadeFromListed(plain, this.lists, lexicon)
  }

  /** The negative logarithm of the word's share of running text. */
  rarity(form: string): number {
    let id = this.#list.idOf(form)
    if (id < 0) id = this.#idOfItalian(withoutReadingMarks(form))
    return -Math.log(Math.max(UNLISTED_SHARE, id < 0 ? 0 : this.#shares[id]))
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
