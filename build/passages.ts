import { readFileSync } from 'node:fs'
import { findPairs, type FoundPairs } from '../src-shared/analyses/similarity/all-pairs.ts'
import { buildIndex } from '../src-shared/analyses/similarity/pair-index.ts'
import { fitTfidf } from '../src-shared/analyses/similarity/tfidf.ts'
import { sharedData } from './shared-data.ts'

/** A public table of passages, read without our own readers. */
export function passageTable(name: 'furioso-stanzas' | 'genres'): { labels: string[]; texts: string[] } {
  const lines = readFileSync(sharedData('passages', `${name}.tsv`), 'utf8').trimEnd()
  const rows = lines.split('\n').slice(1)
  return { labels: rows.map((row) => row.split('\t')[1]), texts: rows.map((row) => row.split('\t')[2]) }
}

/** From strings to pairs, as the peers are timed. */
export function pairsAmong(texts: string[], threshold: number): FoundPairs {
  const index = buildIndex(fitTfidf(texts).vectors, threshold)
  return findPairs({ index, border: null, top: null, bothWays: false }, { from: 0, to: texts.length })
}
