// What a verse is found by. A filter is a list of demands on its keys, which one verse and a whole index answer alike.
import { rowsBefore, rowsWithAny, type FoundRows } from '../../layers/found-rows.ts'
import type { Postings } from '../../layers/postings.ts'
import type { Filter, IndexedVerse } from './verse-index.ts'

/** A verse must have one of the keys, or with `not` none of them. */
export interface Demand {
  keys: string[]
  not?: boolean
}

/** As in `tallyMetre`, so that a figure leads to exactly the verses that it counts. */
const NO_RHYTHM = 'no rhythm'

/** Its rhyme word is not among them: there are many, and an index of their own has them. */
export function keysOf(verse: IndexedVerse): string[] {
  const { stresses, flags, figures, metreName, type, ending, form, rhymeKey, foreign } = verse
  const keys = [`ending ${ending}`, `rhyme ${rhymeKey}`]
  if (foreign) keys.push('foreign')
  if (form !== null) keys.push(`form ${form}`)
  for (const flag of flags) keys.push(`flag ${flag}`)
  for (const { name } of figures) keys.push(`figure ${name}`)
  if (flags.includes('irregular') || stresses.length === 0) return [...keys, NO_RHYTHM]
  keys.push(`metre ${metreName}`, `stresses ${stresses.length}`)
  if (stresses.some((position, at) => stresses[at + 1] === position + 1)) keys.push('adjacent')
  if (type !== null) keys.push(`type ${type}`)
  for (const position of stresses) keys.push(`stress ${position}`)
  return keys
}

export function demandsOf(filter: Filter): Demand[] {
  const { metreName, pattern, type, stressed, unstressed, ending, form, figure, rhymeKey, flags } = filter
  const asksForRhythm = unstressed.length > 0 || [metreName, pattern, type, stressed].some((asked) => asked !== null)
  const values = { rhyme: rhymeKey, metre: metreName, type, ending, form, figure, stresses: pattern?.length ?? null }
  return [
    ...Object.entries(values).flatMap(([name, value]) => (value === null ? [] : { keys: [`${name} ${value}`] })),
    ...[...(stressed ?? []), ...(pattern ?? [])].map((position) => ({ keys: [`stress ${position}`] })),
    ...(filter.stressCount === null ? [] : [{ keys: [`stresses ${filter.stressCount}`] }]),
    ...(filter.adjacent ? [{ keys: ['adjacent'] }] : []),
    ...(flags ? [{ keys: flags.map((flag) => `flag ${flag}`) }] : []),
    ...(asksForRhythm ? [{ keys: [NO_RHYTHM, ...unstressed.map((position) => `stress ${position}`)], not: true }] : []),
    ...(filter.italian ? [{ keys: ['foreign'], not: true }] : []),
    ...(filter.unchecked ? [{ keys: ['flag checked'], not: true }] : []),
    // No verse is stressed twice in one place.
    ...(pattern && new Set(pattern).size < pattern.length ? [{ keys: [] }] : []),
  ]
}

export function meets(verse: IndexedVerse, demands: readonly Demand[]): boolean {
  const own = keysOf(verse)
  return demands.every(({ keys, not = false }) => keys.some((key) => own.includes(key)) !== not)
}

/** The postings must have the demands' keys. Those that a verse must have come first. */
export function rowsMeeting(postings: Postings, demands: readonly Demand[], among?: Uint32Array): FoundRows {
  const every = (): Uint32Array => new Uint32Array(postings.bounds.at(-1)!).map((_, row) => row)
  let rows = among
  for (const { keys, not = false } of demands) {
    const having = rowsWithAny(postings, (key) => keys.includes(key))
    rows = rows || not ? rowsBefore(rows ?? every(), having, 0, !not) : having
  }
  return { units: postings.units, bounds: postings.bounds, rows: rows ?? every() }
}
