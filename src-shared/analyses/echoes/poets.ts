// Who can echo whom.
import { yearsOfCentury, yearsOfDate, type Years } from '../../text/catalogue/dates.ts'
import { groupKey } from '../../text/fields.ts'
import { keyOf, type UnitHead, type Work } from '../../text/unit.ts'
import type { Corpus, CorpusUnit } from './corpus.ts'
import type { Search } from './search.ts'

/** A work without an author is a poet by itself. */
export const poetOf = (unit: UnitHead): string => (unit.work.author ? groupKey(unit, 'author') : `\n${unit.work.key}`)

export const yearsOf = ({ date, century }: Work): Years | null =>
  yearsOfDate(date ?? '') ?? (century === null ? null : yearsOfCentury(century))

/** False where the dates overlap, or one is unknown. */
export const isBefore = (one: Years | null, other: Years | null): boolean =>
  one !== null && other !== null && one[1] < other[0]

export function onlyPoetOf({ units }: Corpus): string | null {
  const poets = new Set(units.map(({ unit }) => poetOf(unit)))
  return poets.size === 1 ? [...poets][0] : null
}

export interface Admitted {
  /** A poet's own other poems. */
  own: boolean
  /** No work that is known to be later. */
  earlier: boolean
}

/** A poem is never its own source. Within one corpus each pair comes once, with the earlier verse as the source. */
export function admission(text: Corpus, source: Corpus, { own, earlier }: Admitted): Pick<Search, 'units' | 'admits'> {
  const factsOf = ({ unit }: CorpusUnit): { poet: string; key: string; years: Years | null } => ({
    poet: poetOf(unit),
    key: keyOf(unit),
    years: yearsOf(unit.work),
  })
  const [ofText, ofSource] = [text.units.map(factsOf), new Map(source.units.map((unit) => [unit, factsOf(unit)]))]
  const unitAt = new Uint32Array(text.verses.length)
  for (const [at, { from, to }] of text.units.entries()) unitAt.fill(at, from, to)
  const poet = own ? null : onlyPoetOf(text)
  return {
    units: source.units.filter((unit) => ofSource.get(unit)!.poet !== poet),
    admits(verse, unit, sourceVerse) {
      const [one, other] = [ofText[unitAt[verse]], ofSource.get(unit)!]
      if (one.poet === other.poet && (!own || one.key === other.key)) return false
      if ((earlier || text === source) && isBefore(one.years, other.years)) return false
      return text !== source || sourceVerse < verse || isBefore(other.years, one.years)
    },
  }
}
