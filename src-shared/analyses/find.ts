// The reader's Find. The index tells which units can hold the words, and only those are searched.
import { rowsBefore, rowsWithAny, unitsWith, type FoundRows } from '../layers/found-rows.ts'
import type { Layer } from '../layers/layer.ts'
import { looseReader, looseWordIndex } from '../layers/loose-words.ts'
import type { Span } from '../text/document.ts'
import { loosePattern } from '../text/loose-pattern.ts'
import type { Passage } from './citation.ts'
import type { Run } from './run.ts'

export const MOST_PASSAGES = 2000
const UNITS_AT_ONCE = 100
/** The first or last word may be part of a longer one, and one shorter than this is part of too many to be worth seeking. */
const SHORTEST_END = 3

const foundSpans: Layer<Span[], string> = {
  name: 'found spans',
  version: 1,
  needs: [],
  open(typed) {
    const pattern = loosePattern(typed)!
    return ({ text }) => {
      const spans: Span[] = []
      for (const { 0: match, index } of text.matchAll(pattern))
        if (spans.push({ start: index, end: index + match.length }) > MOST_PASSAGES) break
      return spans
    }
  },
}

export const FIND_NEEDS = [looseWordIndex, foundSpans]

/** `all` has every unit of the selection, and `likely` those that may hold the words. */
async function unitsFor(run: Run, typed: string): Promise<{ all: number[]; likely: Set<number> }> {
  const { keys, ids } = looseReader()(typed)
  const terms = Array.from(ids, (id, at) => {
    const [word, isFirst, isLast] = [keys[id], at === 0, at === ids.length - 1]
    const test = (key: string): boolean =>
      isFirst ? (isLast ? key.includes(word) : key.endsWith(word)) : isLast ? key.startsWith(word) : key === word
    return { word, at, test, isEnd: isFirst || isLast }
  })
  const inner = terms.filter(({ isEnd }) => !isEnd)
  const long = terms.filter(({ isEnd, word }) => isEnd && word.length >= SHORTEST_END)
  const ends = inner.length + long.length > 0 ? long : terms
  let found: FoundRows[] | undefined
  for (const some of [inner, ends].filter(({ length }) => length > 0)) {
    const words = some.map(({ word }) => word)
    const test = (key: string): boolean => some.some((term) => term.test(key))
    const files = await run.lookUp(
      looseWordIndex,
      undefined,
      some === inner ? { keys: words } : { containing: words, test },
    )
    // Each row found is that of the first word that was looked up.
    const first = (inner.at(0) ?? ends[0]).at
    found = files.map((postings, file) => {
      let rows = found?.[file].rows
      for (const { at, test } of some)
        rows = rows ? rowsBefore(rows, rowsWithAny(postings, test), at - first) : rowsWithAny(postings, test)
      return { ...postings, rows: rows! }
    })
  }
  const all = (found ?? (await run.lookUp(looseWordIndex, undefined, { keys: [] }))).flatMap(({ units }) => [...units])
  return { all, likely: new Set(found ? unitsWith(found) : all) }
}

export interface Finding {
  passages: Passage[]
  /** The first of them that is not before the unit where the search began. */
  first: number
  more: boolean
}

/** Searches from one unit to the end, and then from the start, until it has enough. */
export async function findPassages(run: Run, typed: string, from: number): Promise<Finding> {
  if (!loosePattern(typed)) return { passages: [], first: 0, more: false }
  const { all, likely } = await unitsFor(run, typed)
  const start = Math.max(0, all.indexOf(from))
  let room = MOST_PASSAGES
  let more = false

  async function search(within: number[]): Promise<Passage[]> {
    const [units, passages] = [within.filter((unit) => likely.has(unit)), [] as Passage[]]
    while (units.length > 0 && !more) {
      for await (const { unit, value } of run.eachOf(foundSpans, typed, units.splice(0, UNITS_AT_ONCE))) {
        for (const span of value) {
          if ((more = room-- === 0)) return passages
          passages.push({ sectionId: unit.id, ...span })
        }
      }
    }
    return passages
  }

  const ahead = await search(all.slice(start))
  const behind = await search(all.slice(0, start))
  return { passages: [...behind, ...ahead], first: ahead.length > 0 ? behind.length : 0, more }
}
