import type { Layer } from '../../layers/layer.ts'
import { isCounted } from '../../text/document.ts'
import { sizesOf } from '../../text/unit.ts'

/** A unit's verses, and the refs of the poems that have any. */
export const contents: Layer<{ verses: number; poems: string[] }> = {
  name: 'contents',
  version: 1,
  needs: [],
  stored: true,
  open:
    () =>
    ({ lines, poems = [] }) => ({
      verses: sizesOf(lines.filter(isCounted)).verses,
      poems: poems
        .filter(({ from, to }) => lines.slice(from, to).some((line) => line.kind === 'verse' && isCounted(line)))
        .map(({ ref }) => ref),
    }),
}
