// What the views open with. The library makes these behind an import, in one pass, so that a unit is scanned once.
import { anchors } from '../layers/anchors.ts'
import type { AnyLayer } from '../layers/layer.ts'
import { looseWordIndex } from '../layers/loose-words.ts'
import { poemShapes } from './catalogue/poems.ts'
import { needs as metre } from './metre/layers.ts'
import { rhymeIndex } from './metre/rhyme-words.ts'
import { poemRhythms } from './rhythm/layers.ts'
import type { Run } from './run.ts'
import { passageLengths, termIndex } from './similarity/nearest.ts'
import { syllableCounts } from './syllables/layers.ts'
import { mode } from './syllables/mode.ts'
import { namesIn } from './vocabulary/outline.ts'
import { STORED_NEEDS } from './vocabulary/stored-index.ts'

const plain = (layer: AnyLayer): (typeof PREPARED)[0] => ({ layer, options: undefined })

export const PREPARED: readonly { layer: AnyLayer; options: unknown }[] = [
  ...[looseWordIndex, ...metre, rhymeIndex.normal, rhymeIndex.lemma, poemShapes, poemRhythms, ...STORED_NEEDS].map(
    plain,
  ),
  { layer: termIndex.normal, options: 'verse' },
  { layer: anchors, options: 'spoken' },
  { layer: syllableCounts, options: mode.default },
]

/** What the views work out from those for a whole corpus, and store. */
export async function prepareAnswers(run: Run): Promise<void> {
  await namesIn(run)
  await passageLengths(run, 'verse', 'normal')
}
