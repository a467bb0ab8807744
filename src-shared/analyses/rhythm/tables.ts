// The metrists' tables. Each says which of its rows a verse counts in, and how to find the verses of a row.
import type { Phrase } from '../../language/catalogue.ts'
import type { VerseFilter } from '../metre/verse-index.ts'
import type { Trait } from './layers.ts'

export interface RhythmTable {
  title: Phrase
  trait: Trait
  /** The rows that a value of the trait counts in. By default, the one of that name. */
  rowsOf?(value: string): string[]
  /** Every row, in order, from those that were found. By default those, by falling count. */
  order?(found: readonly string[]): string[]
  filter(row: string): VerseFilter
  /** It counts the verses of every metre. */
  isOfAllMetres?: boolean
  /** Where a verse may count more than once: occurrences in 100 verses, or their mean in one. */
  measure?: 'rate' | 'mean'
}

/** The hendecasyllable's, by the stresses that carry it. Every verse with a stress on the 4th or the 6th is in just one. */
export const FAMILIES = [
  { stressed: [4, 6, 8], unstressed: [7] },
  { stressed: [4, 8], unstressed: [6, 7] },
  { stressed: [4, 6], unstressed: [7, 8] },
  { stressed: [4, 7], unstressed: [6] },
  { stressed: [4], unstressed: [6, 7, 8] },
  { stressed: [2, 6], unstressed: [3, 4, 7] },
  { stressed: [3, 6], unstressed: [4, 7] },
  { stressed: [6], unstressed: [2, 3, 4, 7] },
  { stressed: [6, 7], unstressed: [] },
].map((family) => ({ name: family.stressed.join(' '), ...family }))

const positionsOf = (pattern: string): number[] => pattern.split(' ').map(Number)
const rising = (found: readonly string[]): string[] => found.toSorted((a, b) => parseInt(a) - parseInt(b))

const ALL = {
  position: {
    title: ['Stress by position', 'Accenti per posizione'],
    trait: 'pattern',
    rowsOf: (pattern) => pattern.split(' '),
    order: (found) => Array.from({ length: Math.max(0, ...found.map(Number)) }, (_, at) => String(at + 1)),
    filter: (position) => ({ stressed: [Number(position)] }),
  },
  pattern: {
    title: ['Rhythmic types', 'Tipi ritmici'],
    trait: 'pattern',
    filter: (pattern) => ({ pattern: positionsOf(pattern) }),
  },
  family: {
    title: ['Families of hendecasyllable', 'Famiglie di endecasillabo'],
    trait: 'pattern',
    rowsOf(pattern) {
      const has = (position: number): boolean => positionsOf(pattern).includes(position)
      return FAMILIES.flatMap(({ name, stressed, unstressed }) =>
        stressed.every(has) && !unstressed.some(has) ? name : [],
      )
    },
    order: () => FAMILIES.map(({ name }) => name),
    filter(row) {
      const { stressed, unstressed } = FAMILIES.find(({ name }) => name === row)!
      return { stressed, unstressed }
    },
  },
  adjacent: {
    title: ['Adjacent stresses', 'Accenti contigui'],
    trait: 'pattern',
    rowsOf(pattern) {
      const pairs = positionsOf(pattern).flatMap((at, index, all) =>
        all[index + 1] === at + 1 ? `${at} ${at + 1}` : [],
      )
      return pairs.length > 0 ? ['any', ...pairs] : []
    },
    order: (found) => [...rising(found.filter((row) => row !== 'any')), 'any'],
    filter: (pair) => (pair === 'any' ? { adjacent: true } : { stressed: positionsOf(pair) }),
  },
  stresses: {
    title: ['Verses by number of stresses', 'Versi per numero di accenti'],
    trait: 'pattern',
    rowsOf: (pattern) => [String(positionsOf(pattern).length)],
    order: rising,
    filter: (count) => ({ stressCount: Number(count) }),
  },
  density: {
    title: ['Stresses a verse', 'Accenti per verso'],
    trait: 'pattern',
    rowsOf: (pattern) => positionsOf(pattern).map(() => 'stresses'),
    filter: () => ({}),
    measure: 'mean',
  },
  figure: {
    title: ['Metrical figures', 'Figure metriche'],
    trait: 'figure',
    order: () => ['synalepha', 'dialepha', 'dieresis', 'syneresis'],
    filter: (figure) => ({ figure }) as VerseFilter,
    measure: 'rate',
  },
  enjambement: {
    title: ['Enjambement', 'Inarcature'],
    trait: 'enjambement',
    rowsOf: (strength) => [strength, 'any'],
    order: () => ['strong', 'weak', 'any'],
    filter: (enjambement) => ({ enjambement }) as VerseFilter,
  },
  type: {
    title: ['A maiore and a minore', 'A maiore e a minore'],
    trait: 'type',
    filter: (type) => ({ type }) as VerseFilter,
  },
  ending: { title: ['Endings', 'Uscite'], trait: 'ending', filter: (ending) => ({ ending }) as VerseFilter },
  metre: { title: ['Metres', 'Metri'], trait: 'metre', filter: (metreName) => ({ metreName }), isOfAllMetres: true },
  form: { title: ['Forms', 'Forme'], trait: 'form', filter: (form) => ({ form }), isOfAllMetres: true },
} satisfies Record<string, RhythmTable>

export type TableName = keyof typeof ALL
export const TABLES: Readonly<Record<TableName, RhythmTable>> = ALL
export const TABLE_NAMES = Object.keys(TABLES) as TableName[]

export const HENDECASYLLABLE = 'endecasillabo'
/** In place of a metre's name. */
export const ALL_METRES = 'all'

/** The metre that a table is of, when this one is asked for. */
export function metreOf(table: TableName, metreName: string): string {
  return TABLES[table].isOfAllMetres ? ALL_METRES : table === 'family' ? HENDECASYLLABLE : metreName
}

/** Exactly the verses that a row counts. */
export function versesOf(table: TableName, metreName: string, row: string): VerseFilter {
  const metre = metreOf(table, metreName)
  return {
    italian: true,
    ...(metre === ALL_METRES ? { stressed: [] } : { metreName: metre }),
    ...TABLES[table].filter(row),
  }
}
