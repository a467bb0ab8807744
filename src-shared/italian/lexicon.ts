import type { StressPlace } from './stress-place.ts'

/** In the order in which a homograph's readings are preferred. */
export const PARTS_OF_SPEECH = [
  'function',
  'adverb',
  'noun',
  'adjective',
  'participle',
  'infinitive',
  'gerund',
  'verb',
  'name',
] as const
export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[number]

/** One way to stress a form, and the parts of speech that it has when so stressed. */
export interface Entry {
  place: StressPlace
  parts: PartOfSpeech[]
}

/** What `build/lexicon` writes. The automata are in base 64. */
export interface LexiconFile {
  credit: string
  /** From a form to an index into `entries`. A final accent is a backquote after the vowel. */
  forms: string
  entries: Entry[][]
  /** From a word's ending, reversed, to a `StressPlace`; the longest match wins. */
  endings: string
  /** From the surroundings of an unstressed i or u before a vowel (`glideContext`) to 1 if it is a full vowel. */
  glides: string
  /** From a word to what `packAttested` gives, where verse shows the other sources to be wrong or silent. */
  attested: string
}

/** The letter that poets stress in a word, and another that they often stress, or -1. */
export interface Attested {
  usual: number
  other: number
}

const LONGEST_WORD = 64

export function packAttested({ usual, other }: Attested): number {
  return usual + LONGEST_WORD * (other + 1)
}

/**
 * An automaton is a list of 32-bit arcs, a state's arcs side by side, the first state at 0. An arc holds a symbol in
 * its low 5 bits, then a bit for the state's last arc, then the target's offset. Symbol 0 holds the state's value.
 */
const SYMBOL_MASK = 31
export const LAST_ARC = 32
export const TARGET_SHIFT = 6
export const FINAL_ACCENT = '`'
const WORD_EDGE = '{'

export function symbolOf(code: number): number {
  return code - 95
}

export class Automaton {
  readonly #arcs: Int32Array

  constructor(base64: string) {
    const binary = atob(base64)
    const bytes = new Uint8Array(binary.length)
    for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at)
    this.#arcs = new Int32Array(bytes.buffer)
  }

  /** The value of the key, with `lastSymbol` after it if one is given; or -1. */
  exact(key: string, lastSymbol: number = 0): number {
    let state = 0
    for (let at = 0; at < key.length && state >= 0; at++) state = this.#follow(state, symbolOf(key.charCodeAt(at)))
    if (lastSymbol > 0 && state >= 0) state = this.#follow(state, lastSymbol)
    return state < 0 ? -1 : this.#follow(state, 0)
  }

  /** How many of the key's symbols begin some key that it holds. */
  prefixLength(key: string): number {
    let at = 0
    for (let state = 0; at < key.length; at++)
      if ((state = this.#follow(state, symbolOf(key.charCodeAt(at)))) < 0) break
    return at
  }

  /** The value of the longest start of the key that has one. Most keys are settled early, so it is read as needed. */
  longest(symbolAt: (at: number) => number): number {
    let value = -1
    for (let at = 0, state = 0; state >= 0; at++) {
      const own = this.#follow(state, 0)
      if (own >= 0) value = own
      state = this.#follow(state, symbolAt(at))
    }
    return value
  }

  #follow(state: number, symbol: number): number {
    const arcs = this.#arcs
    let arc = arcs[state]
    while ((arc & (SYMBOL_MASK | LAST_ARC)) < symbol) arc = arcs[++state]
    return (arc & SYMBOL_MASK) === symbol ? arc >> TARGET_SHIFT : -1
  }
}

export function endingKey(letters: string): string {
  let key = ''
  for (let at = letters.length - 1; at >= 0; at--) key += letters[at]
  return key + WORD_EDGE
}

/** A letter, then its neighbours by growing distance. The stem, on the left, tells more than the ending. */
const GLIDE_CONTEXT = [0, -1, 1, -2, 2, -3, -4, 3, -5, 4, -6, 5, -7, -8, 6, 7]

export function glideContext(letters: string, at: number): string {
  return GLIDE_CONTEXT.map((offset) => letters[at + offset] ?? WORD_EDGE).join('')
}

function symbolIn(letters: string, at: number): number {
  return symbolOf(at >= 0 && at < letters.length ? letters.charCodeAt(at) : WORD_EDGE.charCodeAt(0))
}

const NO_ENTRIES: readonly Entry[] = []

export class Lexicon {
  readonly #forms: Automaton
  readonly #entries: readonly (readonly Entry[])[]
  readonly #endings: Automaton
  readonly #glides: Automaton
  readonly #attested: Automaton

  constructor(file: LexiconFile) {
    this.#forms = new Automaton(file.forms)
    this.#entries = file.entries
    this.#endings = new Automaton(file.endings)
    this.#glides = new Automaton(file.glides)
    this.#attested = new Automaton(file.attested)
  }

  /** The likeliest first; none for an unknown form. */
  entriesOf(form: string): readonly Entry[] {
    const index = this.#forms.exact(form)
    return index < 0 ? NO_ENTRIES : this.#entries[index]
  }

  entriesWithFinalAccent(letters: string): readonly Entry[] {
    const index = this.#forms.exact(letters, symbolOf(FINAL_ACCENT.charCodeAt(0)))
    return index < 0 ? NO_ENTRIES : this.#entries[index]
  }

  attestedStress(letters: string): Attested | undefined {
    const packed = this.#attested.exact(letters)
    return packed < 0 ? undefined : { usual: packed % LONGEST_WORD, other: Math.floor(packed / LONGEST_WORD) - 1 }
  }

  guessStress(letters: string): StressPlace {
    return this.#endings.longest((back) => symbolIn(letters, letters.length - 1 - back))
  }

  /** Whether an unstressed i or u before a vowel is a syllable of its own: `ri-a-pri-re`, but `pia-no`. */
  isFullVowel(letters: string, at: number): boolean {
    return this.#glides.longest((step) => symbolIn(letters, at + (GLIDE_CONTEXT[step] ?? Infinity))) === 1
  }
}
