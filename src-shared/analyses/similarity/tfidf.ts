// The weights of scikit-learn's default TfidfVectorizer: count × (1 + ln((1 + n) / (1 + df))), each row of length 1.
import { grown } from '../../numbers.ts'
import { TermReader, type Ngrams } from './terms.ts'
import { normalise, type Vectors } from './vectors.ts'

export interface Tfidf {
  /** Column 0 is the term that most passages have, and so on down. The search for pairs depends on that order. */
  vectors: Vectors
  termAt(column: number): string
  /** Another text's vector, dense. Terms that no passage has are left out. */
  transform(text: string): Float64Array
}

/** Each text's distinct terms, numbered in the order of their first appearance. */
interface Counted {
  starts: Int32Array
  terms: Int32Array
  counts: Int32Array
  /** How many texts have each term. */
  frequencies: Int32Array
}

/** The weight of a term that `frequency` of all the passages have. */
export function inverseFrequency(passages: number, frequency: number): number {
  return 1 + Math.log((1 + passages) / (1 + frequency))
}

export function fitTfidf(texts: readonly string[], ngrams: Ngrams = null): Tfidf {
  const reader = new TermReader(ngrams)
  const counted = countTerms(texts, reader)
  const { frequencies } = counted
  const dimensions = reader.table.size
  const termIn = Int32Array.from({ length: dimensions }, (_, term) => term)
  termIn.sort((a, b) => frequencies[b] - frequencies[a] || a - b)
  const columnOf = new Int32Array(dimensions)
  termIn.forEach((term, column) => (columnOf[term] = column))
  const idf = Float64Array.from(termIn, (term) => inverseFrequency(texts.length, frequencies[term]))

  return {
    vectors: normalise(weigh(counted, columnOf, idf)),
    termAt: (column) => reader.table.keyOf(termIn[column]),
    transform(text) {
      const dense = new Float64Array(dimensions)
      const count = reader.read(text)
      for (const term of reader.ids.subarray(0, count)) {
        if (term < dimensions) dense[columnOf[term]] += idf[columnOf[term]]
      }
      const length = Math.sqrt(dense.reduce((sum, value) => sum + value * value, 0)) || 1
      return dense.map((value) => value / length)
    },
  }
}

function countTerms(texts: readonly string[], reader: TermReader): Counted {
  const starts = new Int32Array(texts.length + 1)
  let terms: Int32Array = new Int32Array(1024)
  let counts: Int32Array = new Int32Array(1024)
  let frequencies: Int32Array = new Int32Array(1024)
  /** One past each term's latest entry, which tells whether this text has had it already. */
  let latest: Int32Array = new Int32Array(1024)
  let size = 0
  for (let row = 0; row < texts.length; row++) {
    const count = reader.read(texts[row])
    terms = withRoom(terms, size + count)
    counts = withRoom(counts, size + count)
    frequencies = withRoom(frequencies, reader.table.size)
    latest = withRoom(latest, reader.table.size)
    const { ids } = reader
    for (let at = 0, start = size; at < count; at++) {
      const term = ids[at]
      if (latest[term] <= start) {
        terms[size] = term
        latest[term] = ++size
        frequencies[term]++
      }
      counts[latest[term] - 1]++
    }
    starts[row + 1] = size
  }
  return { starts, terms, counts, frequencies }
}

function weigh({ starts, terms, counts }: Counted, columnOf: Int32Array, idf: Float64Array): Vectors {
  const columns = new Int32Array(starts.at(-1)!)
  const values = new Float64Array(columns.length)
  const countIn = new Int32Array(idf.length)
  for (let row = 0; row + 1 < starts.length; row++) {
    const start = starts[row]
    const end = starts[row + 1]
    for (let at = start; at < end; at++) countIn[(columns[at] = columnOf[terms[at]])] = counts[at]
    columns.subarray(start, end).sort()
    for (let at = start; at < end; at++) values[at] = countIn[columns[at]] * idf[columns[at]]
  }
  return { dimensions: idf.length, starts, columns, values }
}

function withRoom(array: Int32Array, length: number): Int32Array {
  return length <= array.length ? array : grown(array, 2 * length)
}
