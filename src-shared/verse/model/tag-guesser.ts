// Parts of speech for the ictus model. The tagger is too slow for a scan, so this small model is taught to imitate it.
import { Automaton, symbolOf } from '../../italian/lexicon.ts'
import { usualKey, WORD_CLASSES, wordClassOf } from '../word-classes.ts'
import { typeIn, type IctusInput } from './ictus-input.ts'
import { packedPairs } from './packed-rows.ts'

// prettier-ignore
export const TAGS = [
  'noun', 'adjective', 'finite verb', 'infinitive or gerund', 'participle', 'auxiliary',
  'adverb', 'pronoun', 'determiner', 'preposition', 'conjunction', 'subordinator',
] as const
/** Stands for the tag of a word beyond a pause or the verse's end. */
const BREAK = TAGS.length
const CONTEXTS = TAGS.length + 1

/** A common word's kind is its closed class, numbered after the tags. Any other word's is its tag. */
export const KINDS: number = TAGS.length + WORD_CLASSES.length

/** A word's type is its two likeliest tags as one number, or, for the commonest words, a number of its own after those. */
export const PAIRS = TAGS.length * TAGS.length
export const TYPES = 512

export interface TagGuesserFile {
  commonWords: string[]
  /** The likeliest tag of each. */
  commonTags: number[]
  /** An automaton from a word's `backwards` spelling to its pair of tags. The longest match wins. */
  endings: string
  /** A signed byte for each tag and row, in base 64. */
  rows: string
}

/** In the letters that an automaton knows, with a last symbol for the word's start. */
export function backwards(key: string): string {
  let reversed = ''
  for (let at = key.length - 1; at >= 0; at--) reversed += key[at] === "'" ? '|' : key[at] > 'z' ? '`' : key[at]
  return `${reversed}{`
}

/** What a word's type is, and what tag it mostly has. */
export class WordTypes {
  readonly likeliest = new Uint8Array(TYPES)
  /** 0 for a type whose kind is its tag. */
  readonly kinds = new Uint8Array(TYPES)
  readonly #common: ReadonlyMap<string, number>
  readonly #endings: Automaton

  constructor({ commonWords, commonTags, endings }: Omit<TagGuesserFile, 'rows'>) {
    this.#common = new Map(commonWords.map((key, index) => [key, PAIRS + index]))
    this.#endings = new Automaton(endings)
    for (let pair = 0; pair < PAIRS; pair++) this.likeliest[pair] = Math.floor(pair / TAGS.length)
    this.likeliest.set(commonTags, PAIRS)
    for (const [index, wordClass] of commonWords.map(wordClassOf).entries()) {
      if (wordClass !== null) this.kinds[PAIRS + index] = TAGS.length + WORD_CLASSES.indexOf(wordClass)
    }
  }

  typeOf(key: string): number {
    const common = this.#common.get(usualKey(key))
    if (common !== undefined) return common
    const spelling = backwards(usualKey(key))
    return this.#endings.longest((at) => symbolOf(spelling.charCodeAt(Math.min(at, spelling.length - 1))))
  }
}

const WITH_PREVIOUS = TYPES
const WITH_NEXT = WITH_PREVIOUS + TYPES * CONTEXTS
const PREVIOUS_TYPE = WITH_NEXT + TYPES * CONTEXTS
const NEXT_TYPE = PREVIOUS_TYPE + TYPES + 1
const TWO_BEFORE = NEXT_TYPE + TYPES + 1
const TWO_AFTER = TWO_BEFORE + CONTEXTS * CONTEXTS
const BOTH_SIDES = TWO_AFTER + CONTEXTS * CONTEXTS
export const TAG_ROWS: number = BOTH_SIDES + CONTEXTS * CONTEXTS
export const ROWS_OF_A_WORD = 8

/** Writes the rows that describe a token. Those before it have their `tags`; those after it count by their likeliest. */
export function rowsOf(
  { words, pauses, tags, count }: IctusInput,
  token: number,
  likeliest: Uint8Array,
  rows: Int32Array,
): void {
  const own = typeIn(words[token])
  const hasPrevious = token > 0 && pauses[token] === 0
  const hasNext = token + 1 < count && pauses[token + 1] === 0
  const previous = hasPrevious ? tags[token - 1] : BREAK
  const next = hasNext ? likeliest[typeIn(words[token + 1])] : BREAK
  const afterNext = token + 2 < count && pauses[token + 2] === 0 ? likeliest[typeIn(words[token + 2])] : BREAK
  rows[0] = own
  rows[1] = WITH_PREVIOUS + own * CONTEXTS + previous
  rows[2] = WITH_NEXT + own * CONTEXTS + next
  rows[3] = PREVIOUS_TYPE + (hasPrevious ? typeIn(words[token - 1]) : TYPES)
  rows[4] = NEXT_TYPE + (hasNext ? typeIn(words[token + 1]) : TYPES)
  rows[5] = TWO_BEFORE + previous * CONTEXTS + (token > 1 ? tags[token - 2] : BREAK)
  rows[6] = TWO_AFTER + next * CONTEXTS + afterNext
  rows[7] = BOTH_SIDES + previous * CONTEXTS + next
}

const ENTRIES = TAGS.length / 2

/** A linear model that tags a verse from left to right. */
export class TagGuesser {
  readonly types: WordTypes
  readonly #weights: Int32Array
  readonly #rows = new Int32Array(ROWS_OF_A_WORD)

  constructor(file: TagGuesserFile) {
    this.types = new WordTypes(file)
    this.#weights = packedPairs(file.rows)
  }

  /** Fills `input.tags` and `input.kinds`. */
  tag(input: IctusInput): void {
    const weights = this.#weights
    const rows = this.#rows
    for (let token = 0; token < input.count; token++) {
      rowsOf(input, token, this.types.likeliest, rows)
      // A score carries its tag in its low bits, so that the greatest is found with no branch.
      let best = -(2 ** 20)
      for (let entry = 0; entry < ENTRIES; entry++) {
        let both = 0
        for (let row = 0; row < ROWS_OF_A_WORD; row++) both = (both + weights[rows[row] * ENTRIES + entry]) | 0
        const low = (both << 16) >> 16
        best = Math.max(best, (low << 4) | (2 * entry), ((both - low) >> 12) | (2 * entry + 1))
      }
      input.tags[token] = best & 15
      input.kinds[token] = this.types.kinds[typeIn(input.words[token])] || best & 15
    }
  }
}
