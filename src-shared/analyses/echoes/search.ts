// Finds the couplets that share a rare seed, and ranks them by their words.
import { bisect } from '../vocabulary/word-index.ts'
import { Aligner, type Alignment } from './alignment.ts'
import type { Corpus, CorpusUnit } from './corpus.ts'
import type { Association } from './formulas.ts'
import { eachSeed, KeyTable, pairKey, rhymeKey } from './seeds.ts'
import { LEAST_SCORE, WEIGHTS } from './weights.ts'

/** One verse or two of a corpus, both ends included. */
export interface Verses {
  first: number
  last: number
}

export interface Found extends Alignment {
  text: Verses
  source: Verses
}

export interface Search {
  text: Corpus
  source: Corpus
  association: Association
  /** Only the echoes that take in this verse of the text. */
  verse?: number
  /** A seed is passed over if it joins more pairs of verses than this. */
  mostPairs: number
  /** The source's units that are searched. */
  units: readonly CorpusUnit[]
  /** Whether a verse of the text may echo one of that unit. */
  admits(verse: number, unit: CorpusUnit, sourceVerse: number): boolean
}

/** The text's seeds, with the verses of each and how many verses of the source have it. */
class SeedIndex {
  readonly table = new KeyTable()
  /** For each of the source's words, whether the text has its family. */
  readonly isSought: Uint8Array
  /** Where each seed's verses begin in `verses`. */
  readonly starts: Uint32Array
  readonly verses: Uint32Array
  readonly inSource: Uint32Array

  constructor({ text, source, verse, units }: Search) {
    const [from, to] = verse === undefined ? [0, text.verses.length - 1] : [Math.max(0, verse - 1), verse + 1]
    const [all, table, counts] = [text.isContent.map(() => 1), this.table, [] as number[]]
    for (let at = from; at < to; at++)
      eachSeed(text, at, all, (key) => {
        const seed = table.add(key)
        counts[seed] = (counts[seed] ?? 0) + 1
      })
    const starts = (this.starts = new Uint32Array(table.size + 1))
    for (let seed = 0; seed < table.size; seed++) starts[seed + 1] = starts[seed] + counts[seed]
    const [verses, next] = [(this.verses = new Uint32Array(starts[table.size])), starts.slice()]
    for (let at = from; at < to; at++) eachSeed(text, at, all, (key) => void (verses[next[table.find(key)]++] = at))

    const families = new Set<number>()
    for (const id of text.ids.subarray(text.verses[from], text.verses[to + 1])) families.add(text.families[id])
    this.isSought = source.isContent.map((_, id) => Number(families.has(source.families[id])))
    const inSource = (this.inSource = new Uint32Array(table.size))
    function count(key: number): void {
      const seed = table.find(key)
      if (seed >= 0) inSource[seed]++
    }
    for (const unit of units) for (let at = unit.from; at < unit.to; at++) eachSeed(source, at, this.isSought, count)
  }

  pairsOf(seed: number): number {
    return this.inSource[seed] * (this.starts[seed + 1] - this.starts[seed])
  }

  /** How many pairs of passages share the rarest seed among an alignment's lemmas. */
  rivalsOf({ ids, families, isContent }: Corpus, { matches, rhymes }: Alignment): number {
    const own = matches.flatMap(([at]) => (isContent[ids[at]] ? families[ids[at]] : []))
    const keys = own.flatMap((family, at) => own.slice(0, at).map((other) => pairKey(family, other)))
    if (rhymes.length > 0) keys.push(rhymeKey(families[ids[rhymes[0][0]]]))
    const counts = keys.map((key) => this.table.find(key)).map((seed) => (seed < 0 ? 0 : this.pairsOf(seed)))
    const known = counts.filter((count) => count > 0)
    return known.length > 0 ? Math.min(...known) : 1
  }
}

function versesOf({ verses }: Corpus, words: readonly number[]): Verses {
  const verseAt = (word: number): number => bisect(verses.length, (verse) => verses[verse] <= word) - 1
  return { first: verseAt(Math.min(...words)), last: verseAt(Math.max(...words)) }
}

/** Equals stand in reading order. */
export const byScore = (a: Found, b: Found): number =>
  b.score - a.score || a.matches[0][0] - b.matches[0][0] || a.matches[0][1] - b.matches[0][1]

/** Drops each that shares a verse on both sides with a better one. */
function distinct(found: Found[], most: number): Found[] {
  const taken = new Set<string>()
  const kept: Found[] = []
  for (const one of found.sort(byScore)) {
    const { text, source } = one
    const keys = [text.first, text.last].flatMap((verse) => [`${verse} ${source.first}`, `${verse} ${source.last}`])
    if (keys.some((key) => taken.has(key))) continue
    for (const key of keys) taken.add(key)
    if (kept.push(one) === most) break
  }
  return kept
}

/** The best first. */
export function findEchoes(search: Search, most: number): Found[] {
  const { text, source, verse, mostPairs, units, admits } = search
  const [index, aligner] = [new SeedIndex(search), new Aligner(text, source, search.association)]
  /** For each verse of the text, the last of the source that it was compared with. */
  const compared = new Int32Array(text.verses.length).fill(-1)
  let [found, least] = [[] as Found[], LEAST_SCORE]

  function compare(own: number, other: number): void {
    const alignment = aligner.align(own, other)
    if (!alignment || alignment.score < least) return
    const score = alignment.score - WEIGHTS.rival * Math.log2(index.rivalsOf(text, alignment))
    if (score < least) return
    const [words, sourceWords] = [0, 1].map((side) => alignment.matches.map((match) => match[side]))
    const verses = versesOf(text, words)
    if (verse !== undefined && (verse < verses.first || verse > verses.last)) return
    if (found.push({ ...alignment, score, text: verses, source: versesOf(source, sourceWords) }) < 4 * most) return
    found = distinct(found, 2 * most)
    if (found.length === 2 * most) least = found.at(-1)!.score
  }

  for (const unit of units) {
    let other = unit.from
    const visit = (key: number): void => {
      const seed = index.table.find(key)
      if (seed < 0 || index.pairsOf(seed) > mostPairs) return
      for (let at = index.starts[seed]; at < index.starts[seed + 1]; at++) {
        const own = index.verses[at]
        if (compared[own] !== other && admits(own, unit, other)) compare(own, other)
        compared[own] = other
      }
    }
    for (; other < unit.to; other++) eachSeed(source, other, index.isSought, visit)
  }
  return distinct(found, most)
}
