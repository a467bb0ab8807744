import { isText } from '../text/document.ts'
import type { KindOfLines } from '../text/fields.ts'
import type { Layer } from './layer.ts'
import { scansion } from './scansion.ts'

export interface VerseKinds {
  kinds: KindOfLines[]
  /** Of verse and of prose. */
  textLines: number
}

/** What a selection by form or by metre goes by. A verse that ends in a later unit is that unit's. */
export const verseKinds: Layer<VerseKinds> = {
  name: 'verse kinds',
  version: 1,
  needs: [scansion],
  stored: true,
  open:
    () =>
    ({ lines }, layerOf) => {
      const kinds = new Map<string, KindOfLines>()
      for (const { form, metre, metreName, parts } of layerOf(scansion)) {
        const key = `${form} ${metreName}`
        if (!kinds.get(key)?.lines.push(...parts)) kinds.set(key, { form, metre, metreName, lines: [...parts] })
      }
      return { kinds: [...kinds.values()], textLines: lines.filter(isText).length }
    },
}
