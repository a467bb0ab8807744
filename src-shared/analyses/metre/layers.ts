import type { Layer, Sum } from '../../layers/layer.ts'
import { scansion } from '../../layers/scansion.ts'
import { tags } from '../../layers/tags.ts'
import { tokens } from '../../layers/tokens.ts'
import { verseKinds } from '../../layers/verse-kinds.ts'
import { refsOf } from '../../text/citing.ts'
import { wordsOf } from '../../text/word-key.ts'
import { headKey, type ByTag } from '../count-by.ts'
import { rimario, tallyRhymes, type RhymeCount } from './rimario.ts'
import { addTally, tallyMetre, type MetreTally } from './tally.ts'
import { indexEntry, type IndexedVerse } from './verse-index.ts'

const FROM_SCANSION = { version: 1, needs: [scansion], stored: true }

export const metreTally: Sum<MetreTally> = {
  ...FROM_SCANSION,
  name: 'metre tally',
  open: () => (_, layerOf) => tallyMetre(layerOf(scansion)),
  total: (tallies) => tallies.reduce(addTally, tallyMetre()),
}

export const rhymeCounts: Sum<RhymeCount[]> = {
  ...FROM_SCANSION,
  name: 'rhyme counts',
  open: () => (_, layerOf) => tallyRhymes(layerOf(scansion)),
  total: (lists) => rimario(lists.flat()).flatMap(({ key, words }) => words.map((word) => ({ key, ...word }))),
}

export const verseIndex: Layer<IndexedVerse[]> = {
  ...FROM_SCANSION,
  name: 'verse index',
  version: 2,
  open: () => (unit, layerOf) => {
    const refAt = refsOf(unit)
    return layerOf(scansion).map((verse) => indexEntry(verse, unit.lines[verse.parts[0]], refAt(verse.parts[0])))
  },
}

/** The same, with each rhyme word as it is counted. The rhyme stays that of the written word, since it is a sound. */
export const countedVerseIndex: Layer<IndexedVerse[], ByTag> = {
  name: 'counted verse index',
  version: 1,
  needs: [verseIndex, tokens, tags],
  stored: true,
  open: (countBy) => (_, layerOf) => {
    const [{ lines }, { table, ids }] = [layerOf(tokens).printed!, layerOf(tags)]
    // Of a verse that speakers share, the last part is set last.
    const ends = new Map(lines.flatMap(({ isVerse, number, from, to }) => (isVerse && to > from ? [[number, to]] : [])))
    return layerOf(verseIndex).map((verse) => {
      const end = ends.get(verse.line)
      const last = end === undefined ? undefined : table[ids[end - 1]]
      // A rhyme that takes two words, such as `non ci ha`, is no word's, and stays as it is written.
      const isOneWord = last && wordsOf(verse.rhymeWord).length === 1
      return isOneWord ? { ...verse, rhymeWord: headKey(last[countBy]) } : verse
    })
  },
}

/** The library makes the stored layers of a query together, so that with these a unit is scanned once for all of them. */
export const needs = [metreTally, rhymeCounts, verseIndex, verseKinds]
