import { vowelsOf } from '../../italian/spelling.ts'
import type { Variant } from '../variants.ts'
import type { Fit } from '../verse.ts'

const REACH = 4
/** The share of the verses near by that must rhyme, for a lone ending to be taken for a misread one. */
const RHYMED = 0.7

export function rhymeOf({ verse, path }: Fit, variant: Variant = path.variants[path.last]): string {
  return path.last < 0 ? '' : verse.tokens[path.last].word.spelling.letters.slice(variant.stress)
}

/** The indexes of the other verses within reach, the nearest first. */
export function neighbours(index: number, reach: number, count: number): number[] {
  const near: number[] = []
  for (let step = 1; step <= reach; step++) near.push(index - step, index + step)
  return near.filter((other) => other >= 0 && other < count)
}

export function hasRhyme(fits: readonly Fit[], index: number, rhyme: string = rhymeOf(fits[index])): boolean {
  return neighbours(index, REACH, fits.length).some((other) => rhymeOf(fits[other]) === rhyme)
}

/** Where a last word has two stresses that give the same metre (fìeno, fièno), takes the one that rhymes. */
export function stressForRhyme(fits: readonly Fit[]): void {
  for (let index = 0; index < fits.length; index++) {
    const fit = fits[index]
    const { variants, last } = fit.path
    if (last < 0 || fit.verse.tokens[last].word.stresses.length < 2) continue
    const own = variants[last]
    const others = fit.verse.tokens[last].word
      .variants(true)
      .filter(({ stressed, stress }) => stressed === own.stressed && stress !== own.stress)
    if (others.length === 0) continue
    const rhymes = (variant: Variant): boolean => hasRhyme(fits, index, rhymeOf(fit, variant))
    if (!rhymes(own)) variants[last] = others.find(rhymes) ?? own
  }
}

/**
 * Where a verse is left without a rhyme among rhymed ones, the letter of its last word whose stress would give it one
 * (estìmo, beside primo); else -1.
 */
export function stressThatRhymes(fits: readonly Fit[], index: number): number {
  const { verse, path } = fits[index]
  if (path.last < 0 || verse.corrected || verse.tokens[path.last].word.spelling.accent >= 0) return -1
  if (hasRhyme(fits, index)) return -1
  const { letters } = verse.tokens[path.last].word.spelling
  const letter = vowelsOf(letters).find((at) => at < letters.length - 1 && hasRhyme(fits, index, letters.slice(at)))
  if (letter === undefined) return -1
  return isAmongRhymed(fits, index, letters.slice(letter)) ? letter : -1
}

/** Those that wait for this verse's `rhyme` count as rhymed. */
export function isAmongRhymed(fits: readonly Fit[], index: number, rhyme: string): boolean {
  const near = neighbours(index, REACH, fits.length)
  const rhymed = near.filter((other) => rhymeOf(fits[other]) === rhyme || hasRhyme(fits, other))
  return rhymed.length >= RHYMED * near.length
}
