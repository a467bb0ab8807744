// In a poem of sdruccioli, a name that seems piano and makes its verse a syllable too long is a sdrucciolo too.
import { neighbours, type FittedVerses } from './fitted-verses.ts'
import { measureNamed, type Measure } from './metres.ts'
import { afterLastStress } from './rhythm.ts'

/** The metres in which whole poems of sdruccioli are written. */
const MEASURES = ['endecasillabo', 'settenario', 'quinario'].map(measureNamed)
const REACH = 4

/** The measure that the verse would have as a sdrucciolo, if it seems piano and all near it are sdruccioli; else 0. */
export function measureAmongSdruccioli(fitted: FittedVerses, index: number): Measure {
  const { passage, fits } = fitted
  const { path } = fits[index]
  if (!MEASURES.includes(path.position) || path.halves || path.last < 0 || afterLastStress(passage, path) !== 1)
    return 0
  const others = neighbours(index, REACH, fits.length).filter(
    (other) => fits[other].path.last >= 0 && fitted.lastWord(other) !== fitted.lastWord(index),
  )
  const isSdrucciolo = (other: number): boolean => afterLastStress(passage, fits[other].path) > 1
  return others.length >= 3 && others.every(isSdrucciolo) ? path.position : 0
}
