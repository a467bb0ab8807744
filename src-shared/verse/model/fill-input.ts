import { syllableAt } from '../../italian/division.ts'
import { cadenceOf } from '../metre/rhythm.ts'
import { pauseIn, type Path, type Verse } from '../verse.ts'
import type { IctusInput } from './ictus-input.ts'
import type { IctusModel } from './ictus-model.ts'

const NONE: readonly number[] = []

/** Hands a reading to the ictus model. */
export function fillInput({ tokens, ictusRulings }: Verse, path: Path, model: IctusModel, input: IctusInput): void {
  input.open(path.last + 1)
  for (let token = 0, end = 0; token <= path.last; token++) {
    const { word, gap } = tokens[token]
    const { syllables, stressed, cuts } = path.variants[token]
    input.words[token] = word.ictusIdIn(model)
    input.starts[token] = path.joined[token] ? end - 1 : end
    input.syllables[token] = syllables
    input.stressed[token] = stressed
    input.seconds[token] = word.secondStress < 0 ? -1 : syllableAt(cuts, word.secondStress)
    input.pauses[token] = pauseIn(gap)
    end = input.starts[token] + syllables
  }
  input.secondHalf = path.halves?.second ?? -1
  input.cadence = path.halves === null ? cadenceOf(path.position + 1) : 0
  input.forced = input.barred = NONE
  if (ictusRulings.length === 0) return
  const ruled = new Map<number, boolean>()
  for (const { token, letter, stressed } of ictusRulings) {
    if (token <= path.last) ruled.set(input.starts[token] + syllableAt(path.variants[token].cuts, letter) + 1, stressed)
  }
  input.forced = [...ruled.keys()].filter((position) => ruled.get(position))
  input.barred = [...ruled.keys()].filter((position) => !ruled.get(position))
}
