import { classOf, COMMA, LINE_END, STOP } from '../../text/characters.ts'
import { Vocabulary } from '../../text/vocabulary.ts'
import { WordCursor } from '../../text/word-cursor.ts'
import type { Analysis } from './analysis.ts'
import { Candidates, CASE, type Attested } from './candidates.ts'
import { GAP, Passage } from './context.ts'
import { unpackWeights } from './hashing.ts'
import { likelyAmong, scoresOf, wordOf, type Word } from './readings.ts'
import { Search } from './search.ts'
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

export function tokenise(text: string, vocabulary: Vocabulary = new Vocabulary()): Tokenised {
  const cursor = new WordCursor()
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
    if (
      at > 0 &&
      start === ends[at - 1] + 1 &&
      text.charCodeAt(start - 1) === 0x20 &&
      (text.charCodeAt(start) - 0x61) >>> 0 < 26
    )
      continue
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

/** A word that has not come again while so many others have is forgotten. Half of a corpus's come only once. */
const MOST_KEPT = 50_000

/** Gives each word its normal spelling, its lemma and its part of speech. A distinct word is analysed once. */
export class Tagger {
  readonly #candidates: Candidates
  readonly #prior: Int8Array
  readonly #search: Search
  /** For each `CASE`. */
  readonly #words = [0, 1, 2].map(() => new Map<string, Word>())
  /** What those held when they were last full. */
  readonly #earlier = [0, 1, 2].map(() => new Map<string, Word>())
  /** For a list of keys, three places for each: one for each `CASE`. */
  readonly #byId = new WeakMap<readonly string[], (Word | undefined)[]>()
  readonly #analyses = new Map<string, readonly Analysis[]>()

  constructor(list: WordList, file: TaggerFile) {
    this.#candidates = new Candidates(list, file)
    this.#prior = unpackWeights(file.prior)
    this.#search = new Search(unpackWeights(file.context))
  }

  /** All that a word can be, the likeliest first. `word` is as `wordKey` gives it. */
  analysesOf(word: string): readonly Analysis[] {
    let analyses = this.#analyses.get(word)
    if (!analyses) {
      const candidates = this.#candidates.of(word, CASE.opening)
      const priors = scoresOf(candidates, this.#prior)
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

  /** Its likeliest analysis, without context, where it may be a name. */
  likeliestOf(word: string): Analysis {
    return this.#word(word, CASE.opening).readings[0].analysis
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
    return this.#search.bestPath(new Passage(passage, gaps))
  }

  #word(key: string, letterCase: number): Word {
    const known = this.#words[letterCase]
    let word = known.get(key)
    if (!word) {
      word =
        this.#earlier[letterCase].get(key) ?? wordOf(likelyAmong(this.#candidates.of(key, letterCase), this.#prior))
      if (known.set(key, word).size >= MOST_KEPT)
        [this.#earlier[letterCase], this.#words[letterCase]] = [known, new Map()]
    }
    return word
  }
}
