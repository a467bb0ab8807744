// What each poem adds to the metrists' tables.
import { enjambements } from '../../layers/enjambements.ts'
import type { Layer } from '../../layers/layer.ts'
import { scansion } from '../../layers/scansion.ts'
import type { Unit } from '../../text/unit.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import { isForeign } from '../metre/foreign.ts'
import { patternOf, type Counts } from '../metre/tally.ts'

export type Trait = 'pattern' | 'figure' | 'ending' | 'type' | 'form' | 'metre' | 'enjambement'

/** Of a poem's regular verses in one metre. */
export interface MetreCounts extends Partial<Record<Trait, Counts>> {
  verses: number
  checked: number
}

export interface PoemRhythm {
  /** Among the unit's poems, or -1 for verses that are in none. */
  poem: number
  /** Verses in another language, which count nowhere else. */
  foreign: number
  irregular: number
  metres: Record<string, MetreCounts>
}

type Add = (trait: Trait, name: string | null | undefined) => void

function byPoem(
  unit: Unit,
  verses: readonly ScannedVerse[],
  note: (verse: ScannedVerse, add: Add) => void,
): PoemRhythm[] {
  const [poems, all] = [unit.poems ?? [], new Map<number, PoemRhythm>()]
  let next = 0
  for (const verse of verses) {
    while (next < poems.length && poems[next].to <= verse.parts[0]) next++
    const poem = next < poems.length && poems[next].from <= verse.parts[0] ? next : -1
    const own = all.get(poem) ?? { poem, foreign: 0, irregular: 0, metres: {} }
    all.set(poem, own)
    // A row of dots is in no language.
    if (verse.words.length === 0) continue
    if (isForeign(unit, verse)) own.foreign++
    else if (verse.irregular) own.irregular++
    else if (verse.stresses.length > 0) {
      const counts = (own.metres[verse.metreName] ??= { verses: 0, checked: 0 })
      counts.verses++
      if (verse.checked) counts.checked++
      note(verse, (trait, name) => {
        if (name) (counts[trait] ??= {})[name] = (counts[trait][name] ?? 0) + 1
      })
    }
  }
  return [...all.values()]
}

/** The tables tell of other languages themselves. */
const STORED = { version: 1, stored: true, isForItalian: () => false }

export const poemRhythms: Layer<PoemRhythm[]> = {
  ...STORED,
  name: 'poem rhythms',
  needs: [scansion],
  open: () => (unit, layerOf) =>
    byPoem(unit, layerOf(scansion), (verse, add) => {
      add('pattern', patternOf(verse.stresses))
      add('ending', verse.ending)
      add('type', verse.type)
      add('form', verse.form)
      add('metre', verse.metreName)
      for (const { name } of verse.figures) add('figure', name)
    }),
}

/** Apart, since it takes the tagger. */
export const poemEnjambements: Layer<PoemRhythm[]> = {
  ...STORED,
  name: 'poem enjambements',
  needs: [scansion, enjambements],
  open: () => (unit, layerOf) =>
    byPoem(unit, layerOf(scansion), ({ parts }, add) => add('enjambement', layerOf(enjambements)[parts[0]]?.strength)),
}
