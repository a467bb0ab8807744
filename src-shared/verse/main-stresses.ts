// A school tells a verse's main stresses from those that a reader may pass over.
import { HENDECASYLLABLE, measureNamed, metreAt } from './metre/metres.ts'
import type { Scansion } from './scansion.ts'

/** It takes this many verses of a metre to show its cadence, and this share of them must keep it. */
const [FEWEST, MOST] = [4, 0.9]

/** For each metre of fixed stresses in a poem, the positions that nearly all its verses stress. */
export function cadencesOf(verses: readonly Scansion[]): Map<string, number[]> {
  const cadences = new Map<string, number[]>()
  for (const name of new Set(verses.map(({ metreName }) => metreName))) {
    const own = verses.filter(({ metreName, irregular }) => metreName === name && !irregular)
    if (own.length < FEWEST || !('cadence' in metreAt(measureNamed(name)))) continue
    const kept = [...new Set(own.flatMap(({ stresses }) => stresses))].filter(
      (position) => own.filter(({ stresses }) => stresses.includes(position)).length >= MOST * own.length,
    )
    if (kept.length > 1)
      cadences.set(
        name,
        kept.sort((a, b) => a - b),
      )
  }
  return cadences
}

/** Not those outside the cadence, nor those that the rival reading lacks, nor the weaker of two side by side. */
export function mainStresses(verse: Scansion, cadences: ReadonlyMap<string, number[]>): number[] {
  const { stresses, alternative, metreName, syllables, type } = verse
  if (verse.checked || verse.corrected) return stresses
  const cadence = cadences.get(metreName)
  if (cadence?.every((position) => stresses.includes(position))) return cadence
  const pillar = measureNamed(metreName) === HENDECASYLLABLE ? (type === 'a minore' ? 4 : 6) : 0
  const rank = (position: number): number =>
    position === stresses.at(-1) ? 3 : position === pillar ? 2 : Number(position % 2 === 0)
  const rival = alternative?.syllables.join('|') === syllables.join('|') ? alternative.stresses : stresses
  return stresses.filter(
    (position) =>
      rank(position) > 1 ||
      (rival.includes(position) &&
        !stresses.some((other) => Math.abs(other - position) === 1 && rank(other) > rank(position))),
  )
}
