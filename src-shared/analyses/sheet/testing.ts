import type { AnyLayer, Maker } from '../../layers/layer.ts'
import { layersIn, topicsIn } from '../../layers/layer.ts'
import { syllabifierFor } from '../../syllables/syllabifier-cache.ts'
import { pastedUnit } from '../../verse/pasted-text.ts'
import { onTopics, type Correction } from '../../verse/correction.ts'
import type { SheetOptions } from './compose.ts'
import { sheets } from './layer.ts'
import { printed, type Run, type Sheet, type SheetPage } from './sheet.ts'

export async function sheetFor(
  text: string,
  options: Partial<SheetOptions> = {},
  corrections: Correction[] = [],
): Promise<Sheet> {
  const unit = pastedUnit({ text }, syllabifierFor(corrections))
  const makers = new Map<AnyLayer, Maker<unknown>>()
  for (const layer of layersIn([sheets])) {
    const all = { language: 'it', exercise: false, poem: null, ...options }
    makers.set(layer, await layer.open(all as never, onTopics(corrections, topicsIn([layer]))))
  }
  const layerOf = <Value>(layer: AnyLayer): Value => makers.get(layer)!(unit, layerOf) as Value
  return layerOf<Sheet[]>(sheets)[0]
}

/** As it is printed: a line for each paragraph or row. */
export function plainText(page: SheetPage): string {
  const text = (runs: readonly Run[]): string => runs.map((run) => run.text).join('')
  const lines = printed(page).parts.flatMap(({ blocks }) =>
    blocks.flatMap((block) => {
      if (block.kind === 'table') return block.rows.map(({ cells }) => cells.map(text).join('\t'))
      if (block.kind !== 'items') return text(block.runs)
      return (
        (block.lead.length > 0 ? `${block.lead[0].text}: ` : '') +
        block.items.map(({ runs }) => text(runs)).join(block.between)
      )
    }),
  )
  return lines.join('\n').replaceAll('\u00a0', ' ')
}
