// Where a poem's pattern asks for a sdrucciolo, a verse that seems piano may be one too.
import { STRESS } from '../packed/word-table.ts'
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

/** After the stress: glò-ria, Tà-nai. The i of `raggio` and `figlio` is only spelling, and so is the u of `lingua`. */
const FINAL_DIPHTHONG = /(?:[^aeioucg](?<!gl)i[aeo]|[^aeiouqg]u[aeio]|[^aeiou][aeo]i)$/
const FEWEST_WITNESSES = 3
/** The share of the other verses at a place that must be sdruccioli. */
const REGULAR = 0.85

/** The last letter of a verse's last word, if a dieresis before it would make the verse sdrucciolo; else -1. */
function partingLetter(fitted: FittedVerses, index: number): number {
  const { passage } = fitted
  const { path } = fitted.fits[index]
  if (path.last < 0 || path.halves || afterLastStress(passage, path) !== 1) return -1
  const letters = passage.table.lettersOf(fitted.lastWord(index))
  const stress = passage.table.variants[passage.variantAt(path, path.last) + STRESS]
  return stress < letters.length - 2 && FINAL_DIPHTHONG.test(letters) ? letters.length - 1 : -1
}

/** The verses at the same place as this one in the stanzas of its length that adjoin it; with no such, its neighbours. */
function peersOf(index: number, count: number, opensStanza: readonly boolean[]): number[] {
  const opens = (at: number): boolean => at === 0 || at === count || opensStanza[at]
  let [start, end] = [index, index + 1]
  while (!opens(start)) start--
  while (!opens(end)) end++
  const length = end - start
  const isStanza = (from: number): boolean =>
    from >= 0 && opens(from) && opens(from + length) && !opensStanza.slice(from + 1, from + length).includes(true)
  const peers: number[] = []
  for (const step of [-length, length]) {
    for (let away = step; Math.abs(away) <= 2 * REACH * length && isStanza(start + away); away += step)
      peers.push(index + away)
  }
  return peers.length >= FEWEST_WITNESSES ? peers : neighbours(index, REACH, count)
}

/** The verses that end in a diphthong where the other stanzas have a sdrucciolo, each with the letter to part at. */
export function dieresesAmongSdruccioli(fitted: FittedVerses, opensStanza: readonly boolean[]): [number, number][] {
  const { passage, fits } = fitted
  const isSdrucciolo = (index: number): boolean =>
    fits[index].path.last >= 0 && afterLastStress(passage, fits[index].path) > 1
  let sdruccioli = 0
  for (let index = 0; index < fits.length; index++) if (isSdrucciolo(index)) sdruccioli++
  if (sdruccioli < FEWEST_WITNESSES) return []
  const letters = fits.map((_, index) => partingLetter(fitted, index))
  return letters.flatMap((letter, index): [number, number][] => {
    if (letter < 0) return []
    const witnesses = peersOf(index, fits.length, opensStanza).filter((other) => letters[other] < 0)
    const agreeing = witnesses.filter(isSdrucciolo).length
    return agreeing >= FEWEST_WITNESSES && agreeing >= REGULAR * witnesses.length ? [[index, letter]] : []
  })
}
