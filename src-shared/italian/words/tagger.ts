import { classOf, COMMA, LINE_END, STOP } from '../../text/characters.ts'
import { Vocabulary } from '../../text/vocabulary.ts'
import { WordCursor } from '../../text/word-cursor.ts'
import type { Analysis } from './analysis.ts'
import { Candidates, CASE, type Attested } from './candidates.ts'
import { contextRows, GAP, linkPlaces, MOST_FEATURES, placeOf, type Passage } from './context.ts'
import { unpackWeights } from './hashing.ts'
import { MOST_READINGS, priorsOf, wordOf, type Word } from './readings.ts'
import type { WordList } from './word-list.ts'

/** What `build/words` learns from the treebank. The weights are signed bytes, in base 64. */
export interface TaggerFile extends Attested {
  credit: string
  prior: string
  context: string
}

export interface TaggedWord extends Analysis {
  /** As it is printed. */
  word: string
  start: number
  end: number
}

/** A text's words as places in a list of keys, with where each is printed. */
export interface Tokenised {
  words: readonly string[]
  tokens: ArrayLike<number>
  starts: ArrayLike<number>
  ends: ArrayLike<number>
}

export function tokenise(text: string): Tokenised {
  const [vocabulary, cursor] = [new Vocabulary(), new WordCursor()]
  const [tokens, starts, ends]: number[][] = [[], [], []]
  for (cursor.open(text, 0, text.length); cursor.next();) {
    tokens.push(vocabulary.idAt(cursor))
    starts.push(cursor.printedStart)
    ends.push(cursor.end)
  }
  return { words: vocabulary.words, tokens, starts, ends }
}

function isCapital(code: number): boolean {
  if (code < 0x80) return code >= 0x41 && code <= 0x5a
  const letter = String.fromCharCode(code)
  return letter !== letter.toLowerCase()
}

/** What stands before each word, and whether it has a capital. */
export function surroundings(text: string, { tokens, starts, ends }: Tokenised): Record<'gaps' | 'cases', Uint8Array> {
  const gaps = new Uint8Array(tokens.length + 1)
  const cases = new Uint8Array(tokens.length)
  for (let at = 0; at < tokens.length; at++) {
    const start = starts[at]
    let kinds = at === 0 ? 1 << STOP : 0
    let isPlain = at > 0
    for (let place = at === 0 ? start : ends[at - 1]; place < start; place++) {
      const code = text.charCodeAt(place)
      kinds |= 1 << classOf[code]
      if (code !== 0x20 && code !== 0x2c) isPlain = false
    }
    gaps[at] =
      kinds & (1 << STOP)
        ? GAP.stop
        : kinds & (1 << COMMA)
          ? GAP.comma
          : kinds & (1 << LINE_END)
            ? GAP.lineEnd
            : GAP.none
    if (!isCapital(text.charCodeAt(start))) continue
    // A word all in capitals is no likelier to be a name.
    cases[at] =
      isPlain && !(ends[at] > start + 1 && isCapital(text.charCodeAt(start + 1))) ? CASE.capital : CASE.opening
  }
  gaps[tokens.length] = GAP.stop
  return { gaps, cases }
}

/** Beyond so many distinct words, those that were analysed are forgotten. */
const MOST_KEPT = 400_000

/** Gives each word its normal spelling, its lemma and its part of speech. A distinct word is analysed once. */
export class Tagger {
  readonly #candidates: Candidates
  readonly #prior: Float32Array
  readonly #weights: Float32Array
  /** For each `CASE`. */
  readonly #words = [0, 1, 2].map(() => new Map<string, Word>())
  /** For a list of keys, three places for each: one for each `CASE`. */
  readonly #byId = new WeakMap<readonly string[], (Word | undefined)[]>()
  readonly #analyses = new Map<string, readonly Analysis[]>()

  constructor(list: WordList, file: TaggerFile) {
    this.#candidates = new Candidates(list, file)
    this.#prior = unpackWeights(file.prior)
    this.#weights = unpackWeights(file.context)
  }

  /** All that a word can be, the likeliest first. `word` is as `wordKey` gives it. */
  analysesOf(word: string): readonly Analysis[] {
    let analyses = this.#analyses.get(word)
    if (!analyses) {
      const candidates = this.#candidates.of(word, CASE.opening)
      const priors = priorsOf(candidates, this.#prior)
      // Any word can be a name, which is not worth saying of one that is known as something else.
      const isNeedless = ({ pos, source }: Analysis): boolean =>
        pos === 'PROPN' && source === 'guessed' && candidates.length > 1
      analyses = candidates
        .map(({ analysis }, at) => ({ analysis, prior: priors[at] }))
        .sort((a, b) => b.prior - a.prior)
        .flatMap(({ analysis }) => (isNeedless(analysis) ? [] : analysis))
      if (this.#analyses.size >= MOST_KEPT) this.#analyses.clear()
      this.#analyses.set(word, analyses)
    }
    return analyses
  }

  /** Its likeliest spelling of today, without context. */
  normalOf(word: string): string {
    return this.#word(word, CASE.lower).readings[0].analysis.normal
  }

  tagText(text: string): TaggedWord[] {
    const { words, tokens, starts, ends } = tokenise(text)
    return this.tag(text, words, tokens, starts, ends).map((analysis, at) => {
      return { word: text.slice(starts[at], ends[at]), start: starts[at], end: ends[at], ...analysis }
    })
  }

  /** One analysis for each token. Those of one word are the same objects each time. */
  tag(
    text: string,
    words: readonly string[],
    tokens: ArrayLike<number>,
    starts: ArrayLike<number>,
    ends: ArrayLike<number>,
  ): Analysis[] {
    const { gaps, cases } = surroundings(text, { words, tokens, starts, ends })
    const byId = this.#byId.get(words) ?? []
    this.#byId.set(words, byId)
    while (byId.length < 3 * words.length) byId.push(undefined)
    const passage = new Array<Word>(tokens.length)
    for (let at = 0; at < tokens.length; at++)
      passage[at] = byId[3 * tokens[at] + cases[at]] ??= this.#word(words[tokens[at]], cases[at])
    return bestPath({ words: passage, gaps }, this.#weights)
  }

  #word(key: string, letterCase: number): Word {
    const known = this.#words[letterCase]
    let word = known.get(key)
    if (!word) {
      if (known.size >= MOST_KEPT) known.clear()
      known.set(key, (word = wordOf(this.#candidates.of(key, letterCase), this.#prior)))
    }
    return word
  }
}

const rows = new Int32Array(MOST_FEATURES)
const links = new Int32Array(MOST_FEATURES)

/** Viterbi's search. A word with one reading costs next to nothing. */
export function bestPath(passage: Passage, weights: Float32Array): Analysis[] {
  const { words, gaps } = passage
  const back = new Uint8Array(words.length * MOST_READINGS)
  let [scores, next] = [new Float64Array(MOST_READINGS), new Float64Array(MOST_READINGS)]
  for (let at = 0; at < words.length; at++) {
    const { readings } = words[at]
    const earlier = at > 0 ? words[at - 1].readings : null
    if (readings.length === 1 && (earlier === null || earlier.length === 1)) continue
    const count = readings.length > 1 ? contextRows(passage, at, rows) : 0
    for (let own = 0; own < readings.length; own++) {
      const reading = readings[own]
      let best = earlier ? -Infinity : 0
      for (let other = 0; earlier && other < earlier.length; other++) {
        linkPlaces(earlier[other], reading, gaps[at], links)
        const score = scores[other] + weights[links[0]] + weights[links[1]] + weights[links[2]]
        if (score <= best) continue
        best = score
        back[at * MOST_READINGS + own] = other
      }
      for (let row = 0; row < count; row++) best += weights[placeOf(rows, row, reading)]
      next[own] = best + reading.prior
    }
    const spare = scores
    scores = next
    next = spare
  }
  const path = new Array<Analysis>(words.length)
  let choice = 0
  for (let own = 1; own < (words.at(-1)?.readings.length ?? 0); own++) if (scores[own] > scores[choice]) choice = own
  for (let at = words.length - 1; at >= 0; at--) {
    path[at] = words[at].readings[choice].analysis
    choice = back[at * MOST_READINGS + choice]
  }
  return path
}
