// The verses that run on. It takes the tagger, so it is no part of the verses' own index.
import { enjambements } from '../../layers/enjambements.ts'
import type { Layer } from '../../layers/layer.ts'
import { entryMaker, type Index } from '../../layers/postings.ts'
import { scansion } from '../../layers/scansion.ts'

/** For each verse: its enjambement's strength and `any`, or nothing. */
export const enjambedKeys: Layer<string[][]> = {
  name: 'enjambement keys',
  version: 1,
  needs: [scansion, enjambements],
  open: () => (_, layerOf) =>
    layerOf(scansion).map(({ parts }) => {
      const found = layerOf(enjambements)[parts[0]]
      return found ? [found.strength, 'any'] : []
    }),
}

export const enjambedIndex: Index = {
  name: 'enjambed verses',
  version: 1,
  needs: [enjambedKeys],
  stored: true,
  isIndex: true,
  open() {
    const entries = entryMaker()
    return (_, layerOf) => entries(layerOf(enjambedKeys))
  },
}
