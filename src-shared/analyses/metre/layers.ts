import type { Layer, Sum } from '../../layers/layer.ts'
import { scansion } from '../../layers/scansion.ts'
import { verseKinds } from '../../layers/verse-kinds.ts'
import { refsOf } from '../../text/citing.ts'
import { rimario, tallyRhymes, type RhymeCount } from './rimario.ts'
import { addTally, tallyMetre, type MetreTally } from './tally.ts'
import { indexEntry, type IndexedVerse } from './verse-index.ts'

const FROM_SCANSION = { version: 1, needs: [scansion], stored: true }

export const metreTally: Sum<MetreTally> = {
  ...FROM_SCANSION,
  name: 'metre tally',
  open: () => (_, layerOf) => tallyMetre(layerOf(scansion)),
  total: (tallies) => tallies.reduce(addTally, tallyMetre()),
}

export const rhymeCounts: Sum<RhymeCount[]> = {
  ...FROM_SCANSION,
  name: 'rhyme counts',
  open: () => (_, layerOf) => tallyRhymes(layerOf(scansion)),
  total: (lists) => rimario(lists.flat()).flatMap(({ key, words }) => words.map((word) => ({ key, ...word }))),
}

export const verseIndex: Layer<IndexedVerse[]> = {
  ...FROM_SCANSION,
  name: 'verse index',
  version: 2,
  open: () => (unit, layerOf) => {
    const refAt = refsOf(unit)
    return layerOf(scansion).map((verse) => indexEntry(verse, unit.lines[verse.parts[0]], refAt(verse.parts[0])))
  },
}

/** The library makes the stored layers of a query together, so that with these a unit is scanned once for all of them. */
export const needs = [metreTally, rhymeCounts, verseIndex, verseKinds]
