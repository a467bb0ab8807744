import { compareByCodePoint } from '../../table/counts.ts'
import { HASH_START, hashStep } from '../../text/intern-table.ts'
import { groupsOf } from './groups.ts'
import { lengthOf, type Sample } from './sample.ts'
import type { IndexedPassage } from './word-index.ts'

export const LONGEST_GRAM = 6

export interface WordRow {
  /** The words of an n-gram have a space between them. */
  word: string
  count: number
  /** Of all the words, stopwords included. */
  per_10000: number
  /** How many sections hold it. */
  sections: number
  /** Gries's deviation of proportions over the sections: 0 if it is spread evenly, near 1 if not. Null for one section. */
  dp: number | null
  rank: number
}

/** What is counted: words or n-grams, as numbers. */
interface Items {
  size: number
  in(passage: IndexedPassage): Uint32Array
  nameOf(id: number): string
}

/** By falling count, and equal counts by code point. No n-gram begins or ends with a stopword. */
export function wordList(sample: Sample, { size, minCount }: { size: number; minCount: number }): WordRow[] {
  const items = size === 1 ? wordsIn(sample) : gramsIn(sample, size)
  const total = lengthOf(sample.passages)
  const sections = groupsOf(sample.passages, 'section')
    .map(({ passages }) => ({ share: lengthOf(passages) / total, pieces: passages.map(items.in) }))
    .filter(({ share }) => share > 0)
  const [counts, within, ranges] = [0, 1, 2].map(() => new Uint32Array(items.size))
  for (const { pieces } of sections) for (const ids of pieces) for (let at = 0; at < ids.length; at++) counts[ids[at]]++

  // DP is 1 less the overlap of the two distributions, to which a section that lacks the word adds nothing.
  const overlaps = new Float64Array(items.size)
  for (const { share, pieces } of sections) {
    const met: number[] = []
    for (const ids of pieces) for (let at = 0; at < ids.length; at++) if (within[ids[at]]++ === 0) met.push(ids[at])
    for (const id of met) {
      ranges[id]++
      overlaps[id] += Math.min(share, within[id] / counts[id])
      within[id] = 0
    }
  }

  const rows: WordRow[] = []
  counts.forEach((count, id) => {
    if (count < Math.max(1, minCount)) return
    const dp = sections.length > 1 ? Math.max(0, 1 - overlaps[id]) : null
    rows.push({ word: items.nameOf(id), count, per_10000: (1e4 * count) / total, sections: ranges[id], dp, rank: 0 })
  })
  rows.sort((a, b) => b.count - a.count || compareByCodePoint(a.word, b.word))
  rows.forEach((row, at) => (row.rank = at + 1))
  return rows
}

function wordsIn({ words, stopped }: Sample): Items {
  return {
    size: words.length,
    in(passage) {
      const isStopped = stopped(passage)
      return passage.tokens.filter((id) => isStopped[id] === 0)
    },
    nameOf: (id) => words[id],
  }
}

/** Numbers the n-grams in an open-addressed table. Each is known by the place where it first stands. */
function gramsIn({ words, passages, stopped }: Sample, size: number): Items {
  const all = new Uint32Array(lengthOf(passages))
  const bits = Math.ceil(Math.log2(1.5 * all.length + 2))
  const slots = new Uint32Array(2 ** bits)
  const places = new Uint32Array(all.length)
  let count = 0

  function idAt(place: number): number {
    let hash = HASH_START
    for (let word = 0; word < size; word++) hash = hashStep(hash ^ (hash >>> 15), all[place + word])
    let slot = Math.imul(hash, 0x9e3779b1) >>> (32 - bits)
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      let same = 0
      for (const other = places[slots[slot] - 1]; same < size && all[other + same] === all[place + same];) same++
      if (same === size) return slots[slot] - 1
    }
    places[count] = place
    return (slots[slot] = ++count) - 1
  }

  const grams = new Map<IndexedPassage, Uint32Array>()
  let offset = 0
  for (const passage of passages) {
    const { tokens, runs } = passage
    const [isStopped, ids] = [stopped(passage), new Uint32Array(tokens.length)]
    let length = 0
    all.set(tokens, offset)
    for (let run = 1; run < runs.length; run++) {
      for (let at = runs[run - 1]; at + size <= runs[run]; at++) {
        if (isStopped[tokens[at]] === 0 && isStopped[tokens[at + size - 1]] === 0) ids[length++] = idAt(offset + at)
      }
    }
    grams.set(passage, ids.subarray(0, length))
    offset += tokens.length
  }
  return {
    size: count,
    in: (passage) => grams.get(passage)!,
    nameOf: (id) => Array.from(all.subarray(places[id], places[id] + size), (word) => words[word]).join(' '),
  }
}
