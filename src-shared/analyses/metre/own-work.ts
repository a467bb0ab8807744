// Where the user's corrections stand, and how much they have checked.
import type { Layer, Sum } from '../../layers/layer.ts'
import { scansion } from '../../layers/scansion.ts'
import { citedAt, refsOf, type Cited } from '../../text/citing.ts'
import type { Span } from '../../text/document.ts'
import { bearingFinder } from '../../verse/bearing.ts'
import { subjectOf, TOPICS } from '../../verse/correction.ts'
import { groupVerses } from '../../verse/verse-reader.ts'
import type { Passage } from '../citation.ts'
import { query } from '../query.ts'

const PLACES_SHOWN = 3

interface Found<Place> {
  count: number
  /** The first few. */
  places: Place[]
}

export type CorrectedPlaces = Found<Cited & { passage: Passage }>

/** By the subject of each correction that bears on the unit. */
const correctedLines: Layer<[string, Found<Span & { ref: string }>][]> = {
  name: 'corrected lines',
  version: 1,
  needs: TOPICS,
  stored: true,
  open(_, corrections) {
    const find = bearingFinder(corrections)
    return (unit) => {
      const [all, refAt] = [new Map<string, Found<Span & { ref: string }>>(), refsOf(unit)]
      for (const { correction, start, end } of find(unit.text, unit)) {
        const found = all.get(subjectOf(correction)) ?? { count: 0, places: [] }
        all.set(subjectOf(correction), found)
        if (found.count++ < PLACES_SHOWN)
          found.places.push({ start, end, ref: refAt(unit.lines.findIndex((line) => line.end > start)) })
      }
      return [...all]
    }
  },
}

/** By `subjectOf` a correction. One whose words are nowhere in the selection has no entry. */
export const correctedPlaces = query({
  parameters: {},
  needs: [correctedLines],
  answer: (run) =>
    run.keep('corrected places', null, async () => {
      const all: Record<string, CorrectedPlaces> = {}
      for await (const { unit, value } of run.each(correctedLines, undefined)) {
        for (const [subject, { count, places }] of value) {
          const found = (all[subject] ??= { count: 0, places: [] })
          found.count += count
          for (const { ref, start, end } of places.slice(0, PLACES_SHOWN - found.places.length))
            found.places.push({ ...citedAt(unit.work, ref), passage: { sectionId: unit.id, start, end } })
        }
      }
      return all
    }),
})

/** Only the units that hold a mark are scanned, so that any export's note of method can afford it. */
const checkedVerses: Sum<{ checked: number; verses: number }> = {
  name: 'checked verses',
  version: 1,
  needs: [scansion],
  stored: true,
  open(_, corrections) {
    const find = bearingFinder(corrections.filter(({ action }) => action === 'checked'))
    return (unit, layerOf) => ({
      checked: find(unit.text, unit).next().done ? 0 : layerOf(scansion).filter(({ checked }) => checked).length,
      verses: groupVerses(unit, ({ kind }) => kind === 'verse').filter(
        (parts) => !unit.lines[parts[0]].excluded && unit.lines[parts[parts.length - 1]].after === undefined,
      ).length,
    })
  },
  total: (all) =>
    all.reduce((sum, more) => ({ checked: sum.checked + more.checked, verses: sum.verses + more.verses }), {
      checked: 0,
      verses: 0,
    }),
}

export const checkedShare = query({
  parameters: {},
  needs: [checkedVerses],
  answer: (run) => run.total(checkedVerses, undefined),
})
