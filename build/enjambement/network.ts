// Trains the syntax model: a softmax over each word's possible heads, and one over the relations of the right head.
import { RELATIONS } from '../../src-shared/verse/enjambement/relations.ts'
import {
  REACH,
  SyntaxFeatures,
  WORD_ROWS,
  type SyntaxRows,
  type SyntaxVocabulary,
  type SyntaxWord,
} from '../../src-shared/verse/enjambement/syntax-features.ts'
import type { SyntaxTable } from '../../src-shared/verse/enjambement/syntax-model.ts'
import { seeded, shuffled } from '../random.ts'

export interface ParsedWord extends SyntaxWord {
  /** An index among the sentence's words, or -1. */
  head: number
  /** An index into `RELATIONS`. */
  relation: number
}

export const WIDTH = 48
const EPOCHS = 10
const RATE = 0.07
export const FEATURE_DROPOUT = 0.15
const UNIT_DROPOUT = 0.15

/** Rows of `WIDTH` weights, learnt by AdaGrad with one rate for each row, and averaged over the later epochs. */
class Table {
  readonly weights: Float32Array
  readonly average: Float32Array
  readonly #squares: Float32Array

  constructor(rows: number, random: () => number, spread: number) {
    this.weights = Float32Array.from({ length: rows * WIDTH }, () => (random() - 0.5) * spread)
    this.average = new Float32Array(rows * WIDTH)
    this.#squares = new Float32Array(rows).fill(0.05)
  }

  addTo(sum: Float32Array, at: number, row: number): void {
    const { weights } = this
    for (let unit = 0, from = row * WIDTH; unit < WIDTH; unit++) sum[at + unit] += weights[from + unit]
  }

  learn(row: number, gradient: Float32Array, at: number): void {
    let square = 0
    for (let unit = 0; unit < WIDTH; unit++) square += gradient[at + unit] ** 2
    const rate = RATE / Math.sqrt((this.#squares[row] += square / WIDTH))
    const { weights } = this
    for (let unit = 0, from = row * WIDTH; unit < WIDTH; unit++) weights[from + unit] -= rate * gradient[at + unit]
  }

  keep(share: number): void {
    for (const [at, weight] of this.weights.entries()) this.average[at] += share * weight
  }
}

export function trainNetwork(
  sentences: readonly (readonly ParsedWord[])[],
  vocabulary: SyntaxVocabulary,
): Record<SyntaxTable, Float32Array> {
  const features = new SyntaxFeatures(vocabulary)
  const random = seeded(1)
  const tables: Record<SyntaxTable, Table> = {
    dependent: new Table(features.wordRowCount, random, 0.15),
    head: new Table(features.wordRowCount, random, 0.15),
    passed: new Table(features.passedRowCount, random, 0.1),
    pair: new Table(features.pairRowCount, random, 0.6),
    output: new Table(1 + RELATIONS.length, random, 0.8),
  }
  const examples = sentences.map((words) => ({ words, rows: features.read(words) }))
  const averaged = Math.ceil(EPOCHS / 2)
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { words, rows } of shuffled(examples, random)) learnSentence(tables, words, rows, random)
    if (epoch >= EPOCHS - averaged) for (const table of Object.values(tables)) table.keep(1 / averaged)
  }
  const { dependent, head, passed, pair, output } = tables
  return {
    dependent: dependent.average,
    head: head.average,
    passed: passed.average,
    pair: pair.average,
    output: output.average,
  }
}

const SLOTS = 2 * REACH + 1
const hidden = new Float32Array(SLOTS * WIDTH)
const outputGradients = new Float32Array((1 + RELATIONS.length) * WIDTH)
const [sum, gradient, mask] = [0, 1, 2].map(() => new Float32Array(WIDTH))

function learnSentence(
  tables: Record<SyntaxTable, Table>,
  words: readonly ParsedWord[],
  rows: SyntaxRows,
  random: () => number,
): void {
  const { dependent, head, passed, pair, output } = tables
  const size = words.length * WIDTH
  const [asDependent, asHead, toDependent, toHead] = [0, 1, 2, 3].map(() => new Float32Array(size))
  const kept = [...rows.words.keys()].filter(() => random() >= FEATURE_DROPOUT)
  const vectorOf = (slot: number): number => Math.floor(slot / WORD_ROWS) * WIDTH
  for (const slot of kept) {
    dependent.addTo(asDependent, vectorOf(slot), rows.words[slot])
    head.addTo(asHead, vectorOf(slot), rows.words[slot])
  }
  const noHead = pair.weights.length / WIDTH - 1
  const score = (slot: number, row: number): number => {
    let total = 0
    for (let unit = 0; unit < WIDTH; unit++) total += hidden[slot * WIDTH + unit] * output.weights[row * WIDTH + unit]
    return total
  }

  for (const [word, { head: wanted, relation }] of words.entries()) {
    for (let unit = 0; unit < WIDTH; unit++) mask[unit] = random() < UNIT_DROPOUT ? 0 : 1 / (1 - UNIT_DROPOUT)
    // A head's slot is its offset from the word, whose own slot stands for no head.
    const slots = [REACH]
    hidden.set(asDependent.subarray(word * WIDTH, (word + 1) * WIDTH), REACH * WIDTH)
    pair.addTo(hidden, REACH * WIDTH, noHead)
    const last = (step: 1 | -1): number => Math.max(0, Math.min(words.length - 1, word + step * REACH))
    for (const step of [-1, 1] as const) {
      sum.set(asDependent.subarray(word * WIDTH, (word + 1) * WIDTH))
      for (let other = word + step; other * step <= last(step) * step; other += step) {
        passed.addTo(sum, 0, rows.gapPassed(other, step))
        if (rows.canGovern[other]) {
          const at = (other - word + REACH) * WIDTH
          for (let unit = 0; unit < WIDTH; unit++) hidden[at + unit] = sum[unit] + asHead[other * WIDTH + unit]
          pair.addTo(hidden, at, rows.distance(word, other))
          pair.addTo(hidden, at, rows.agreement(word, other))
          slots.push(other - word + REACH)
        }
        passed.addTo(sum, 0, rows.wordPassed(other, step))
      }
    }
    for (const slot of slots)
      for (let unit = 0, at = slot * WIDTH; unit < WIDTH; unit++, at++)
        hidden[at] = Math.max(0, hidden[at]) * mask[unit]

    const right = wanted >= 0 && slots.includes(wanted - word + REACH) ? wanted - word + REACH : REACH
    const errors = new Map(softmax(slots.map((slot) => score(slot, 0))).map((p, index) => [slots[index], p]))
    errors.set(right, errors.get(right)! - 1)
    const relationErrors = right === REACH ? [] : softmax(RELATIONS.map((_, index) => score(right, index + 1)))
    if (right !== REACH) relationErrors[relation]--

    outputGradients.fill(0)
    const propagate = (slot: number): boolean => {
      const error = errors.get(slot) ?? 0
      if (Math.abs(error) < 0.002 && slot !== right) return false
      gradient.fill(0)
      for (const [row, size] of (slot === right ? [error, ...relationErrors] : [error]).entries()) {
        for (let unit = 0; unit < WIDTH; unit++) {
          const value = hidden[slot * WIDTH + unit]
          if (value === 0) continue
          gradient[unit] += size * output.weights[row * WIDTH + unit] * mask[unit]
          outputGradients[row * WIDTH + unit] += size * value
        }
      }
      for (let unit = 0; unit < WIDTH; unit++) toDependent[word * WIDTH + unit] += gradient[unit]
      return true
    }
    if (propagate(REACH)) pair.learn(noHead, gradient, 0)
    for (const step of [-1, 1] as const) {
      sum.fill(0)
      let isAny = false
      for (let other = last(step); other !== word; other -= step) {
        if (isAny) passed.learn(rows.wordPassed(other, step), sum, 0)
        if (propagate(other - word + REACH)) {
          isAny = true
          for (let unit = 0; unit < WIDTH; unit++) {
            sum[unit] += gradient[unit]
            toHead[other * WIDTH + unit] += gradient[unit]
          }
          pair.learn(rows.distance(word, other), gradient, 0)
          pair.learn(rows.agreement(word, other), gradient, 0)
        }
        if (isAny) passed.learn(rows.gapPassed(other, step), sum, 0)
      }
    }
    for (let row = 0; row <= relationErrors.length; row++) output.learn(row, outputGradients, row * WIDTH)
  }
  for (const slot of kept) {
    dependent.learn(rows.words[slot], toDependent, vectorOf(slot))
    head.learn(rows.words[slot], toHead, vectorOf(slot))
  }
}

function softmax(scores: readonly number[]): number[] {
  const most = Math.max(...scores)
  const weights = scores.map((score) => Math.exp(score - most))
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  return weights.map((weight) => weight / total)
}
