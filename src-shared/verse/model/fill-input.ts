import { syllableAt } from '../../italian/division.ts'
import { cadenceOf } from '../metre/rhythm.ts'
import { joinedIn, variantIn, type PackedPath, type PackedVerse, type Passage } from '../packed/passage.ts'
import { SECOND_STRESSED, STRESSED, SYLLABLES } from '../packed/word-table.ts'
import { pauseIn } from '../verse.ts'
import type { IctusInput } from './ictus-input.ts'
import type { IctusModel } from './ictus-model.ts'

const NONE: readonly number[] = []

/** Hands a reading to the ictus model. */
export function fillInput(
  passage: Passage,
  verse: PackedVerse,
  path: PackedPath,
  model: IctusModel,
  input: IctusInput,
): void {
  const { table, choices } = passage
  const { variants } = table
  input.open(path.last + 1)
  for (let token = 0, end = 0; token <= path.last; token++) {
    const variant = variantIn(choices[path.at + token])
    input.words[token] = table.ictusIdOf(passage.words[verse.from + token], model)
    end = input.starts[token] = end - joinedIn(choices[path.at + token])
    end += input.syllables[token] = variants[variant + SYLLABLES]
    input.stressed[token] = variants[variant + STRESSED]
    input.seconds[token] = variants[variant + SECOND_STRESSED]
    input.pauses[token] = pauseIn(passage.gaps[verse.from + token])
  }
  input.secondHalf = path.halves?.second ?? -1
  input.cadence = path.halves === null ? cadenceOf(path.position + 1) : 0
  input.forced = input.barred = NONE
  if (verse.ictusRulings.length > 0) addRulings(passage, verse, path, input)
}

function addRulings(passage: Passage, verse: PackedVerse, path: PackedPath, input: IctusInput): void {
  const { variants } = passage.unpackPath(verse, path)
  const ruled = new Map<number, boolean>()
  for (const { token, letter, stressed } of verse.ictusRulings) {
    if (token <= path.last) ruled.set(input.starts[token] + syllableAt(variants[token].cuts, letter) + 1, stressed)
  }
  input.forced = [...ruled.keys()].filter((position) => ruled.get(position))
  input.barred = [...ruled.keys()].filter((position) => !ruled.get(position))
}
