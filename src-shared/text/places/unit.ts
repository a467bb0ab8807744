import type { Division } from '../document.ts'
import type { Head } from './heads.ts'
import { Series } from './series.ts'
import type { Range } from './sheet.ts'

/** What counts the verses of a unit. It lasts from one part of a file to the next. */
export interface Counters {
  verse: number
  /** How often its verses' numbers have started again, and the highest since. */
  restarts: number
  highest: number
  /** Null where the verses are numbered straight through. */
  stanzas: { series: Series; size: number; last: Division[] } | null
}

/** A division of the work, while its place is being found. */
export interface Unit extends Range {
  /** The head that numbers it. */
  head: Head | null
  title: string | null
  /** TEI's `type`, as written. */
  declared: string | null
  /** Markup says where it ends. */
  isMarked: boolean
  children: Unit[]
  /** Its children are its parts, and no poems of their own. */
  hasParts: boolean
  /** In earlier parts of the file. */
  versesBefore: number
  /** Those counted so far. */
  paragraphs: number
  /** Its own level, after any that tells apart two runs of the same numbers. Null until it is numbered. */
  divisions: Division[] | null
  /** They number what it holds: its poems, its groups of poems, and so on. */
  series: Map<string, Series> | null
  /** The titles by which what it holds is cited. */
  names: Set<string> | null
  /** The series that has taken each Roman numeral. */
  numerals: Map<string, string> | null
  counters: Counters | null
}

export function newUnit(from: number, fields: Partial<Unit> = {}): Unit {
  return {
    from,
    to: from,
    head: null,
    title: null,
    declared: null,
    isMarked: false,
    children: [],
    hasParts: false,
    versesBefore: 0,
    paragraphs: 0,
    divisions: null,
    series: null,
    names: null,
    numerals: null,
    counters: null,
    ...fields,
  }
}

export function seriesOf(unit: Unit, of: string): Series {
  unit.series ??= new Map()
  const series = unit.series.get(of) ?? new Series()
  unit.series.set(of, series)
  return series
}

/** The stretches of a unit that none of its children holds. */
export function ownRanges({ from, to, children }: Unit): Range[] {
  const ranges = children.map((child, index) => ({ from: children[index - 1]?.to ?? from, to: child.from }))
  ranges.push({ from: children.at(-1)?.to ?? from, to })
  return ranges.filter((range) => range.to > range.from)
}
