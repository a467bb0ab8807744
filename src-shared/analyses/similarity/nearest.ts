// The passages nearest to some words, from the postings of their terms. The weights are those of `fitTfidf`.
import { Refusal } from '../../language/message.ts'
import { grown } from '../../numbers.ts'
import type { LayerOf } from '../../layers/layer.ts'
import type { Entries, Index, Postings } from '../../layers/postings.ts'
import { tags } from '../../layers/tags.ts'
import { tokens } from '../../layers/tokens.ts'
import type { Unit } from '../../text/unit.ts'
import { headKey, type ByTag, type CountBy } from '../count-by.ts'
import type { Run } from '../run.ts'
import { bisect } from '../vocabulary/word-index.ts'
import { passagePieces } from './layers.ts'
import { gatherPassages, piecesOf, type PassageKind, type TextPassage } from './passages.ts'
import { TermReader } from './terms.ts'
import { inverseFrequency } from './tfidf.ts'
import { roundCosine } from './vectors.ts'

type Piece = ReturnType<typeof piecesOf>[0]

/** Gives entries whose rows are a unit's passages. `termsOf` has a piece's terms added. */
function termEntries(
  kind: PassageKind,
  reader: TermReader,
): (unit: Unit, termsOf: (piece: Piece, add: (term: number) => void) => void) => Entries {
  const keys: string[] = []
  let [ids, rows] = [new Uint32Array(1024), new Uint32Array(1024)]
  return (unit, termsOf) => {
    let [length, size] = [0, 0]
    function add(term: number): void {
      if (length === ids.length) [ids, rows] = [grown(ids, 2 * length), grown(rows, 2 * length)]
      ids[length] = term
      rows[length++] = size
    }
    for (const piece of unit.lines.length > 0 ? piecesOf(unit, kind) : []) {
      if (piece.excluded) continue
      termsOf(piece, add)
      size++
    }
    while (keys.length < reader.table.size) keys.push(reader.table.keyOf(keys.length))
    return { keys, ids: ids.slice(0, length), rows: rows.slice(0, length), size }
  }
}

const INDEX = { version: 1, stored: true, isIndex: true, isForItalian: () => false } as const

const writtenTerms: Index<PassageKind> = {
  ...INDEX,
  name: 'written terms',
  needs: [],
  open(kind) {
    const reader = new TermReader(null)
    const entries = termEntries(kind, reader)
    return (unit) =>
      entries(unit, ({ text }, add) => {
        for (let at = 0, count = reader.read(text); at < count; at++) add(reader.ids[at])
      })
  },
}

const countedTerms = (countBy: ByTag): Index<PassageKind> => ({
  ...INDEX,
  name: `${countBy} terms`,
  needs: [tokens, tags],
  open(kind) {
    const [reader, known] = [new TermReader(null), [] as number[][]]
    const entries = termEntries(kind, reader)
    return (unit, layerOf: LayerOf) => {
      const [{ starts }, { table, ids }] = [layerOf(tokens).printed!, layerOf(tags)]
      while (known.length < table.length) {
        const count = reader.read(headKey(table[known.length][countBy]))
        known.push(count === 1 ? [reader.ids[0]] : [...reader.ids.subarray(0, count)])
      }
      return entries(unit, ({ start, end }, add) => {
        for (let at = bisect(starts.length, (word) => starts[word] < start); starts[at] < end; at++)
          for (const term of known[ids[at]]) add(term)
      })
    }
  },
})

export const termIndex: Record<CountBy, Index<PassageKind>> = {
  written: writtenTerms,
  normal: countedTerms('normal'),
  lemma: countedTerms('lemma'),
}

/** A passage of another kind may span units, and so is no unit's row. */
export const isIndexed = (kind: PassageKind): boolean => kind !== 'section' && kind !== 'document'

/** How many passages have a term. It stands in a row as often as it is there. */
function holders({ starts, rows }: Postings, key: number): number {
  let count = 1
  for (let at = starts[key] + 1, end = starts[key + 1]; at < end; at++) if (rows[at] !== rows[at - 1]) count++
  return count
}

/** The terms numbered through the files, each with its weight. */
function weightsOf(files: readonly Postings[]): {
  terms: Map<string, number>
  numbers: Int32Array[]
  weights: Float64Array
} {
  const [terms, frequencies] = [new Map<string, number>(), [] as number[]]
  const numbers = files.map((postings) => {
    const own = new Int32Array(postings.keys.length)
    for (let key = 0; key < own.length; key++) {
      let term = terms.get(postings.keys[key])
      if (term === undefined) terms.set(postings.keys[key], (term = frequencies.push(0) - 1))
      frequencies[(own[key] = term)] += holders(postings, key)
    }
    return own
  })
  const passages = files.reduce((sum, { bounds }) => sum + bounds.at(-1)!, 0)
  return {
    terms,
    numbers,
    weights: Float64Array.from(frequencies, (frequency) => inverseFrequency(passages, frequency)),
  }
}

/** The length of each passage's vector, file after file. It takes every term's postings. */
function lengthsOf(files: readonly Postings[]): Float64Array {
  const { numbers, weights } = weightsOf(files)
  const squares = new Float64Array(files.reduce((sum, { bounds }) => sum + bounds.at(-1)!, 0))
  let first = 0
  for (const [file, { keys, starts, rows, bounds }] of files.entries()) {
    for (let key = 0; key < keys.length; key++) {
      const square = weights[numbers[file][key]] ** 2
      // The squares of 1, 2, 3… are sums of the odd numbers.
      for (let at = starts[key], odd = 1, end = starts[key + 1]; at < end; at++) {
        squares[first + rows[at]] += odd * square
        odd = rows[at + 1] === rows[at] ? odd + 2 : 1
      }
    }
    first += bounds.at(-1)!
  }
  for (let row = 0; row < squares.length; row++) squares[row] = Math.sqrt(squares[row])
  return squares
}

export interface Near {
  /** Its id is as its unit alone would have it. */
  passage: TextPassage
  /** Among all the passages of the selection. */
  row: number
  cosine: number
}

/** The best first, and equals in reading order. `text` is already as it is counted. */
export async function lookUpNearest(
  run: Run,
  text: string,
  kind: PassageKind,
  countBy: CountBy,
  most: number,
): Promise<Near[]> {
  const [index, reader, times] = [termIndex[countBy], new TermReader(null), new Map<string, number>()]
  const count = reader.read(text)
  for (const term of Array.from(reader.ids.subarray(0, count), (id) => reader.table.keyOf(id)))
    times.set(term, (times.get(term) ?? 0) + 1)
  const files = await run.lookUp(index, kind, { keys: [...times.keys()] })
  const lengths = await passageLengths(run, kind, countBy)
  const { terms, numbers, weights } = weightsOf(files)
  const sought = Float64Array.from(terms, ([term, number]) => times.get(term)! * weights[number])
  const length = Math.sqrt(sought.reduce((sum, weight) => sum + weight ** 2, 0))

  const best: { postings: Postings; own: number; row: number; cosine: number }[] = []
  let [first, least] = [0, 0]
  for (const [file, postings] of files.entries()) {
    const { starts, rows, bounds } = postings
    const products = new Float64Array(bounds.at(-1)!)
    for (const [key, term] of numbers[file].entries()) {
      const weight = (sought[term] * weights[term]) / length
      for (let at = starts[key], end = starts[key + 1]; at < end; at++) products[rows[at]] += weight
    }
    for (let own = 0; own < products.length; own++) {
      const cosine = products[own] > 0 ? roundCosine(products[own] / lengths[first + own]) : 0
      if (cosine <= least) continue
      best.splice(
        bisect(best.length, (at) => best[at].cosine >= cosine),
        0,
        { postings, own, row: first + own, cosine },
      )
      if (best.length > most) best.pop()
      if (best.length === most) least = best[most - 1].cosine
    }
    first += products.length
  }
  if (first !== lengths.length) throw new Refusal('textsChanged')

  const places = best.map(({ postings: { units, bounds }, own }) => {
    const at = bisect(units.length, (unit) => bounds[unit + 1] <= own)
    return { unit: units[at], place: own - bounds[at] }
  })
  const passages = new Map<number, TextPassage[]>()
  for await (const { unit, value, found } of run.eachOf(passagePieces, kind, [
    ...new Set(places.map(({ unit }) => unit)),
  ]))
    passages.set(found, gatherPassages([{ unit, pieces: value! }], kind))
  return best.map(({ row, cosine }, at) => ({ passage: passages.get(places[at].unit)![places[at].place], row, cosine }))
}

export function passageLengths(run: Run, kind: PassageKind, countBy: CountBy): Promise<Float64Array> {
  const index = termIndex[countBy]
  return run.store('passage lengths', index, [kind, countBy], async () => lengthsOf(await run.lookUp(index, kind)))
}
