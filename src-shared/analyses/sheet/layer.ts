import { enjambements } from '../../layers/enjambements.ts'
import type { Layer } from '../../layers/layer.ts'
import { lemmas } from '../../layers/lemmas.ts'
import { rhymeFigures } from '../../layers/rhyme-figures.ts'
import { scansion } from '../../layers/scansion.ts'
import { tokens } from '../../layers/tokens.ts'
import type { SheetOptions } from './compose.ts'
import type { Sheet } from './sheet.ts'

/** One for each of a unit's poems, or for the `poem` that is named. */
export const sheets: Layer<Sheet[], SheetOptions & { poem: string | null }> = {
  name: 'sheets',
  version: 1,
  needs: [scansion, enjambements, rhymeFigures, tokens, lemmas, 'sheet corrections'],
  async open({ poem: name, ...options }, corrections) {
    const [{ sheetOf }, { isNamed, poemsIn }] = await Promise.all([import('./compose.ts'), import('./poem.ts')])
    return (unit, layerOf) =>
      poemsIn(unit, layerOf)
        .filter((poem) => name === null || isNamed(poem, name))
        .map((poem) => sheetOf(poem, corrections, options))
  },
}
