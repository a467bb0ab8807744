import type { Variant } from '../variants.ts'
import type { Fit } from './fit.ts'

const REACH = 4

function rhymeOf({ verse, path }: Fit, variant: Variant = path.variants[path.last]): string {
  return path.last < 0 ? '' : verse.tokens[path.last].word.spelling.letters.slice(variant.stress)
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
    const near = fits.slice(Math.max(0, index - REACH), index + REACH + 1).filter((other) => other !== fit)
    const rhymes = (variant: Variant): boolean => near.some((other) => rhymeOf(other) === rhymeOf(fit, variant))
    if (!rhymes(own)) variants[last] = others.find(rhymes) ?? own
  }
}
