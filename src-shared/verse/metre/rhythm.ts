import { syllableAt } from '../../italian/division.ts'
import type { Variant } from '../variants.ts'
import { syllableStarts, type Path, type Token } from '../verse.ts'
import type { Word } from '../word.ts'
import { SIMPLE_METRES } from './metres.ts'
import { maskOf, type Beats } from './preferences.ts'

/** A word's stresses as a mask of positions, when `start` syllables stand before it. */
export function beatsOfWord({ secondStress }: Word, { syllables, stressed, cuts }: Variant, start: number): number {
  const main = syllables > 0 ? 2 << (start + stressed) : 0
  return secondStress < 0 ? main : main | (2 << (start + syllableAt(cuts, secondStress)))
}

/** Of the tokens from `from` to `last`, counted from the first of them. */
export function beatsOf(tokens: readonly Token[], path: Path, from: number = 0, last: number = path.last): Beats {
  const starts = syllableStarts(path)
  const beats = { strong: 0, weak: 0 }
  for (let token = from; token <= last; token++) {
    const { word } = tokens[token]
    const own = beatsOfWord(word, path.variants[token], starts[token] - starts[from])
    if (word.prominence > 0) beats.weak |= own
    if (word.prominence > 1) beats.strong |= own
  }
  return beats
}

const CADENCES = new Map(SIMPLE_METRES.map(({ lastStress, cadence }) => [lastStress + 1, maskOf(cadence)]))

/** The mask of the stresses that the metre of so many syllables mostly keeps. */
export function cadenceOf(count: number): number {
  return CADENCES.get(count) ?? 0
}
