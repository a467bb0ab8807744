// A small network that weighs, for a word, each other word as its head, and names the relation. It builds no tree:
// a verse's end asks only which links are likely to cross it.
import { RELATIONS } from './relations.ts'
import { REACH, SyntaxFeatures, WORD_ROWS, type SyntaxVocabulary, type SyntaxWord } from './syntax-features.ts'

export type SyntaxTable = 'dependent' | 'head' | 'passed' | 'pair' | 'output'

export interface SyntaxFile extends SyntaxVocabulary {
  width: number
  /** A signed byte for each weight, in base 64, to be multiplied by `scale`. */
  tables: Record<SyntaxTable, { scale: number; weights: string }>
}

export interface Link {
  dependent: number
  head: number
  /** An index into `RELATIONS`. */
  relation: number
  chance: number
}

/** A head that is less likely than this is not worth naming. */
const LEAST_CHANCE = 0.02

export class SyntaxModel {
  readonly #features: SyntaxFeatures
  readonly #width: number
  readonly #tables: Record<SyntaxTable, Float32Array>

  constructor(file: SyntaxFile) {
    this.#features = new SyntaxFeatures(file)
    this.#width = file.width
    const unpack = (name: SyntaxTable): Float32Array => {
      const { scale, weights } = file.tables[name]
      const bytes = atob(weights)
      return new Float32Array(bytes.length).map((_, at) => ((bytes.charCodeAt(at) << 24) >> 24) * scale)
    }
    this.#tables = {
      dependent: unpack('dependent'),
      head: unpack('head'),
      passed: unpack('passed'),
      pair: unpack('pair'),
      output: unpack('output'),
    }
  }

  /** The likely links from the words of a sentence to words in the verses next to theirs, across ends with no pause. */
  linksAcrossVerses(words: readonly SyntaxWord[]): Link[] {
    const width = this.#width
    const { dependent, head, passed, pair, output } = this.#tables
    const rows = this.#features.read(words)
    const verses: number[] = []
    const isOpen: boolean[] = []
    for (const { endsVerse, pause } of words) {
      verses.push(isOpen.length)
      if (endsVerse) isOpen.push(pause === 'none')
    }
    const heads = new Float32Array(words.length * width)
    const isSummed = new Uint8Array(words.length)
    const hidden = new Float32Array((2 * REACH + 1) * width)
    const [own, sum] = [new Float32Array(width), new Float32Array(width)]
    const weights = new Float64Array(2 * REACH + 1)
    const links: Link[] = []

    for (let word = 0; word < words.length; word++) {
      const verse = verses[word]
      if (!isOpen[verse - 1] && !(isOpen[verse] && verses.at(-1)! > verse)) continue
      own.fill(0)
      for (let slot = 0; slot < WORD_ROWS; slot++) add(own, 0, dependent, rows.words[word * WORD_ROWS + slot], width)
      let score = 0
      for (let unit = 0, at = pair.length - width; unit < width; unit++)
        score += Math.max(0, own[unit] + pair[at + unit]) * output[unit]
      let total = Math.exp(score)
      weights.fill(0)
      for (const step of STEPS) {
        sum.set(own)
        const last = Math.max(0, Math.min(words.length - 1, word + step * REACH))
        for (let other = word + step; other * step <= last * step; other += step) {
          add(sum, 0, passed, rows.gapPassed(other, step), width)
          if (rows.canGovern[other]) {
            const from = other * width
            for (let slot = 0; !isSummed[other] && slot < WORD_ROWS; slot++)
              add(heads, from, head, rows.words[other * WORD_ROWS + slot], width)
            isSummed[other] = 1
            const at = (other - word + REACH) * width
            const distance = rows.distance(word, other) * width
            const agreement = rows.agreement(word, other) * width
            score = 0
            for (let unit = 0; unit < width; unit++) {
              const value = sum[unit] + heads[from + unit] + pair[distance + unit] + pair[agreement + unit]
              // Twice the positive part, without a branch.
              score += (hidden[at + unit] = value + Math.abs(value)) * output[unit]
            }
            total += weights[other - word + REACH] = Math.exp(score / 2)
          }
          add(sum, 0, passed, rows.wordPassed(other, step), width)
        }
      }
      for (let slot = 0; slot < weights.length; slot++) {
        const [other, chance] = [word + slot - REACH, weights[slot] / total]
        if (chance < LEAST_CHANCE || Math.abs(verses[other] - verse) !== 1) continue
        if (!isOpen[Math.min(verses[other], verse)]) continue
        for (const [relation, share] of this.#relations(hidden, slot * width).entries())
          if (share >= LEAST_CHANCE) links.push({ dependent: word, head: other, relation, chance: chance * share })
      }
    }
    return links
  }

  #relations(hidden: Float32Array, at: number): number[] {
    const [width, { output }] = [this.#width, this.#tables]
    const weights = RELATIONS.map((_, relation) => {
      let score = 0
      for (let unit = 0; unit < width; unit++) score += hidden[at + unit] * output[(relation + 1) * width + unit]
      return Math.exp(score / 2)
    })
    const total = weights.reduce((sum, weight) => sum + weight, 0)
    return weights.map((weight) => weight / total)
  }
}

const STEPS = [-1, 1] as const

function add(sum: Float32Array, at: number, table: Float32Array, row: number, width: number): void {
  for (let unit = 0, from = row * width; unit < width; unit++) sum[at + unit] += table[from + unit]
}
