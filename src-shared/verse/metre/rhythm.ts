import { joinedIn, variantIn, type PackedPath, type Passage } from '../packed/passage.ts'
import { BEATS, PROMINENCE, STRESSED, SYLLABLES } from '../packed/word-table.ts'
import { COMPOUND, SIMPLE_METRES } from './metres.ts'
import { maskOf, type Beats } from './preferences.ts'

/** Of a path over the tokens from `from` on. Positions count from its token `first`, and `last` is the last one heard. */
export function beatsOf(passage: Passage, from: number, path: PackedPath, first = 0, last = path.last): Beats {
  const { words, variants } = passage.table
  const beats = { strong: 0, weak: 0 }
  for (let token = first, count = 0; token <= last; token++) {
    const choice = passage.choices[path.at + token]
    const start = count - joinedIn(choice)
    const prominence = words[passage.words[from + token] + PROMINENCE]
    if (prominence > 0) beats.weak |= variants[variantIn(choice) + BEATS] << start
    if (prominence > 1) beats.strong |= variants[variantIn(choice) + BEATS] << start
    count = start + variants[variantIn(choice) + SYLLABLES]
  }
  return beats
}

/** How many syllables follow a path's last stress in its word. */
export function afterLastStress(passage: Passage, path: PackedPath): number {
  const variant = passage.variantAt(path, path.last)
  return passage.table.variants[variant + SYLLABLES] - passage.table.variants[variant + STRESSED] - 1
}

const CADENCES = new Int32Array(COMPOUND)
for (const { lastStress, cadence } of SIMPLE_METRES) CADENCES[lastStress + 1] = maskOf(cadence)

/** The mask of the stresses that the metre of so many syllables mostly keeps. */
export function cadenceOf(count: number): number {
  return count < COMPOUND ? CADENCES[count] : 0
}
