import type { Layer, Sum } from '../../layers/layer.ts'
import { entryMaker, type Index } from '../../layers/postings.ts'
import { scansion } from '../../layers/scansion.ts'
import { verseKinds } from '../../layers/verse-kinds.ts'
import { refsOf } from '../../text/citing.ts'
import { isForeign } from './foreign.ts'
import { packVerse } from './packed-verse.ts'
import { rhymeIndex } from './rhyme-words.ts'
import { addTally, tallyMetre, type MetreTally } from './tally.ts'
import { indexEntry, type IndexedVerse } from './verse-index.ts'
import { keysOf } from './verse-keys.ts'

const FROM_SCANSION = { version: 1, needs: [scansion], stored: true }

export const metreTally: Sum<MetreTally> = {
  ...FROM_SCANSION,
  name: 'metre tally',
  open: () => (_, layerOf) => tallyMetre(layerOf(scansion)),
  total: (tallies) => tallies.reduce(addTally, tallyMetre()),
}

const indexedVerses: Layer<IndexedVerse[]> = {
  name: 'indexed verses',
  version: 2,
  needs: [scansion],
  open: () => (unit, layerOf) => {
    const refAt = refsOf(unit)
    return layerOf(scansion).map((verse) =>
      indexEntry(verse, unit.lines[verse.parts[0]], refAt(verse.parts[0]), isForeign(unit, verse)),
    )
  },
}

const FROM_VERSES = { version: 2, needs: [indexedVerses], stored: true } as const

export const verseRows: Layer<string[]> = {
  ...FROM_VERSES,
  name: 'verse rows',
  open: () => (_, layerOf) => layerOf(indexedVerses).map(packVerse),
}

export const verseKeys: Index = {
  ...FROM_VERSES,
  name: 'verse keys',
  isIndex: true,
  open() {
    const entries = entryMaker()
    return (_, layerOf) => entries(layerOf(indexedVerses).map(keysOf))
  },
}

/** The library makes the stored layers of a query together, so that with these a unit is scanned once for all of them. */
export const needs = [metreTally, verseRows, verseKeys, rhymeIndex.written, verseKinds]
