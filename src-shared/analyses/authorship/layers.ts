import type { Layer, LayerOf } from '../../layers/layer.ts'
import { scansion } from '../../layers/scansion.ts'
import { tags, type TaggedWord } from '../../layers/tags.ts'
import { tokens } from '../../layers/tokens.ts'
import { refsOf } from '../../text/citing.ts'
import type { Span } from '../../text/document.ts'
import type { Unit } from '../../text/unit.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import { cite, type Citation } from '../citation.ts'
import { FeatureTable, type Feature } from './families.ts'
import { featureFinder } from './features.ts'

export interface VerseFeatures {
  /** The units of a chunk share one. */
  table: Feature[]
  /** Places in `table`, verse after verse. */
  ids: Uint32Array
  /** Each verse's first line in the unit's text, and where its features stop in `ids`. */
  verses: (Span & { ref: string; to: number })[]
}

/** The verses that have words, each with them and with their places among the unit's tokens. */
function* wordedVerses(unit: Unit, layerOf: LayerOf): Generator<[ScannedVerse, TaggedWord[], number[]]> {
  const { table, ids } = layerOf(tags)
  const lines = new Map(layerOf(tokens).printed!.lines.map((line) => [line.start, line]))
  for (const verse of layerOf(scansion)) {
    const places: number[] = []
    for (const part of verse.parts) {
      const { from = 0, to = 0 } = lines.get(unit.lines[part].start) ?? {}
      for (let at = from; at < to; at++) places.push(at)
    }
    if (places.length > 0) yield [verse, places.map((at) => table[ids[at]]), places]
  }
}

export const verseFeatures: Layer<VerseFeatures> = {
  name: 'verse features',
  version: 1,
  needs: [scansion, tokens, tags],
  open() {
    const [table, find] = [new FeatureTable(), featureFinder()]
    return (unit, layerOf) => {
      const [ids, verses, refAt] = [[] as number[], [] as VerseFeatures['verses'], refsOf(unit)]
      for (const [verse, words] of wordedVerses(unit, layerOf)) {
        find(verse, words, (family, feature) => ids.push(table.idOf(family, feature)))
        const { start, end } = unit.lines[verse.parts[0]]
        verses.push({ start, end, ref: refAt(verse.parts[0]), to: ids.length })
      }
      return { table: table.features, ids: Uint32Array.from(ids), verses }
    }
  },
}

/** The verses that have a feature, each with where it starts and how many times it has it. */
export const featureCitations: Layer<{ start: number; times: number; citation: Citation }[], Feature> = {
  name: 'feature citations',
  version: 1,
  needs: [scansion, tokens, tags],
  open(sought) {
    const find = featureFinder()
    return (unit, layerOf) => {
      const [{ starts, ends }, refAt] = [layerOf(tokens).printed!, refsOf(unit)]
      return [...wordedVerses(unit, layerOf)].flatMap(([verse, words, places]) => {
        const marked = new Set<number>()
        let times = 0
        find(verse, words, (family, feature, first, last = first) => {
          if (family !== sought.family || feature !== sought.feature) return
          times++
          if (first !== undefined) for (const at of places.slice(Math.max(0, first), last! + 1)) marked.add(at)
        })
        if (times === 0) return []
        const spans = [...marked].map((at) => ({ start: starts[at], end: ends[at] }))
        const lines = verse.parts.map((part) => unit.lines[part])
        const line = lines.find(({ end }) => spans[0]?.end <= end) ?? lines[0]
        const matches = spans.filter(({ end }) => end <= line.end)
        const [citation] = cite(unit, line, { ref: refAt(verse.parts[0]), verse: verse.line }, matches)
        return [{ start: lines[0].start, times, citation }]
      })
    }
  },
}

export const needs = [verseFeatures, featureCitations]
