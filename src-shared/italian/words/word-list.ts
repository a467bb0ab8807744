import { Automaton, FINAL_ACCENT, symbolOf } from '../lexicon.ts'
import { NO_PARTS, posNamed, type Part, type Pos } from './analysis.ts'

/** What `build/words` makes of the word lists and of unlabelled texts. The automata are in base 64. */
export interface WordListFile {
  credit: string
  /** From a form's key to an index into `sets`. */
  forms: string
  /** From an ending, reversed, to an index into `sets`; the longest match wins. */
  endings: string
  /** Each is some indexes into `rows`, in base 36. */
  sets: string[]
  /** `normal|lemma|pos|inflection|rank|parts`. The first two are each an `Edit`. */
  rows: string[]
  /** From `lemmaKey` to the binary logarithm of how often the tradition has that lemma. */
  lemmas: string
  /** From a form's key to its `Profile`, packed. */
  profiles: string
}

/** How far an entry can be trusted. Those from `guess` to `treebank` tell how rare it is among words with that ending. */
export const RANK = { common: 0, old: 1, uncommon: 2, rare: 3, guess: 4, treebank: 8, name: 9 } as const

export interface Entry extends Part {
  parts: readonly Part[]
  rank: number
}

export const APOSTROPHE = '{'
const LEMMA_END = '|'
const NO_LETTER = LEMMA_END.charCodeAt(0)

/** The letters a to z, with a mark after a final accent and one for an apostrophe. Empty if it cannot be Italian. */
export function keyOf(word: string): string {
  if (/^[a-z]+$/.test(word)) return word
  const key = word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300\u0301]$/, FINAL_ACCENT)
    .replace(/c\u0327/g, 'z')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll("'", APOSTROPHE)
    .replaceAll('æ', 'e')
  return /^\{?[a-z]+[`{]?$/.test(key) ? key : ''
}

const ACCENTED: Readonly<Record<string, string>> = { a: 'à', e: 'é', i: 'ì', o: 'ò', u: 'ù' }

export function spellingOf(key: string): string {
  if (key.endsWith(FINAL_ACCENT)) key = key.slice(0, -2) + (ACCENTED[key.at(-2)!] ?? key.at(-2))
  return key.includes(APOSTROPHE) ? key.replaceAll(APOSTROPHE, "'") : key
}

const LEMMA_CLASSES: Partial<Record<Pos, string>> = { NOUN: 'n', ADJ: 'a', VERB: 'v', AUX: 'v', ADV: 'b', PROPN: 'p' }

export function lemmaKey({ lemma, pos }: Pick<Part, 'lemma' | 'pos'>): string {
  return keyOf(lemma) + LEMMA_END + (LEMMA_CLASSES[pos] ?? 'f')
}

export function parseParts(text: string): readonly Part[] {
  if (!text) return NO_PARTS
  return text.split('+').map((part) => {
    const [normal, lemma, pos, inflection = ''] = part.split('/')
    return { normal, lemma, pos: posNamed(pos), inflection }
  })
}

export function printParts(parts: readonly Part[]): string {
  return parts.map(({ normal, lemma, pos, inflection }) => [normal, lemma, pos, inflection].join('/')).join('+')
}

/** How a word is made of a key: so many letters are cut from its end, and others added. It is written `2are`. */
interface Edit {
  cut: number
  added: string
}

function editOf(text: string): Edit {
  return { cut: parseInt(text), added: text.replace(/^\d+/, '') }
}

function edited(key: string, { cut, added }: Edit): string {
  return cut === 0 ? key + added : key.slice(0, -cut) + added
}

interface Row extends Omit<Entry, 'normal' | 'lemma'> {
  normal: Edit
  lemma: Edit
}

function parseRow(row: string): Row {
  const [normal, lemma, pos, inflection, rank, parts] = row.split('|')
  return {
    normal: editOf(normal),
    lemma: editOf(lemma),
    pos: posNamed(pos),
    inflection,
    parts: parseParts(parts),
    rank: Number(rank),
  }
}

const NO_ENTRIES: readonly Entry[] = []

/** Italian forms with their lemmas, and how the tradition uses them. */
export class WordList {
  readonly #file: WordListFile
  readonly #forms: Automaton
  readonly #endings: Automaton
  readonly #lemmas: Automaton
  readonly #profiles: Automaton
  readonly #sets: (Row[] | undefined)[]

  constructor(file: WordListFile) {
    this.#file = file
    this.#forms = new Automaton(file.forms)
    this.#endings = new Automaton(file.endings)
    this.#lemmas = new Automaton(file.lemmas)
    this.#profiles = new Automaton(file.profiles)
    this.#sets = new Array<Row[] | undefined>(file.sets.length)
  }

  entriesOf(key: string): readonly Entry[] {
    return this.#entries(key, this.#forms.exact(key))
  }

  /** What listed words with the same ending are. */
  guessesFor(key: string): readonly Entry[] {
    // A stem keeps two letters at least.
    const symbolAt = (back: number): number =>
      symbolOf(back < key.length - 2 ? key.charCodeAt(key.length - 1 - back) : NO_LETTER)
    return this.#entries(key, this.#endings.longest(symbolAt))
  }

  /** How many of the key's letters begin a listed form. */
  listedStart(key: string): number {
    return this.#forms.prefixLength(key)
  }

  /** About the binary logarithm of its count in the tradition; 0 if it is not there. */
  frequencyOf(part: Pick<Part, 'lemma' | 'pos'>): number {
    return Math.max(0, this.#lemmas.exact(lemmaKey(part)))
  }

  /** Or -1, for a form that is too rare to have one. */
  profileOf(key: string): number {
    return this.#profiles.exact(key)
  }

  #entries(key: string, set: number): readonly Entry[] {
    if (set < 0) return NO_ENTRIES
    const { sets, rows } = this.#file
    this.#sets[set] ??= sets[set] ? sets[set].split(' ').map((row) => parseRow(rows[parseInt(row, 36)])) : []
    return this.#sets[set].map(({ normal, lemma, pos, inflection, parts, rank }) => ({
      normal: edited(key, normal),
      lemma: edited(key, lemma),
      pos,
      inflection,
      parts,
      rank,
    }))
  }
}
