import type { Response } from '../../../src-shared/contract/contract.ts'
import { citedAt, refsOf } from '../../../src-shared/text/citing.ts'
import type { Library } from '../../library/client.ts'
import { unitWithId } from '../../library/units.ts'

export async function citeRulings(library: Library, ids: number[]): Promise<Response<'rulings:places'>> {
  const cited: Response<'rulings:places'> = {}
  const all = await library.placeRulings(ids)
  for (const sectionId of new Set(all.map((place) => place.sectionId))) {
    const unit = await unitWithId(library, sectionId)
    const refAt = refsOf(unit)
    for (const { id, offset } of all.filter((place) => place.sectionId === sectionId)) {
      const line = unit.lines.findIndex(({ end }) => end > offset)
      if (line < 0) continue
      const passage = { sectionId, start: unit.lines[line].start, end: unit.lines[line].end }
      const found = (cited[id] ??= { count: 0, places: [] })
      found.count = found.places.push({ ...citedAt(unit.work, refAt(line)), passage })
    }
  }
  return cited
}
