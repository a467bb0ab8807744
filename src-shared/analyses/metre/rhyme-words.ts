// Each verse's rhyme with its last word, as that is counted. The rhyme stays that of the written word, since it is a sound.
import type { Layer } from '../../layers/layer.ts'
import { entryMaker, type Index, type Postings, type Sought } from '../../layers/postings.ts'
import { scansion } from '../../layers/scansion.ts'
import { tags } from '../../layers/tags.ts'
import { tokens } from '../../layers/tokens.ts'
import { wordsOf } from '../../text/word-key.ts'
import { headKey, type ByTag, type CountBy } from '../count-by.ts'
import type { RhymeCount } from './rimario.ts'

const written: Layer<string[]> = {
  name: 'written rhyme words',
  version: 1,
  needs: [scansion],
  open: () => (_, layerOf) => layerOf(scansion).map(({ rhymeWord }) => rhymeWord),
}

const countedAs = (countBy: ByTag): Layer<string[]> => ({
  name: `${countBy} rhyme words`,
  version: 1,
  needs: [scansion, tokens, tags],
  open: () => (_, layerOf) => {
    const [{ lines }, { table, ids }] = [layerOf(tokens).printed!, layerOf(tags)]
    // Of a verse that speakers share, the last part is set last.
    const ends = new Map<number, number>()
    for (const { isVerse, number, from, to } of lines) if (isVerse && to > from) ends.set(number, to)
    return layerOf(scansion).map(({ line, rhymeWord }) => {
      const end = ends.get(line)
      // A rhyme that takes two words, such as `non ci ha`, is no word's, and stays as it is written.
      const isOneWord = end !== undefined && (/^[a-z]+$/.test(rhymeWord) || wordsOf(rhymeWord).length === 1)
      return isOneWord ? headKey(table[ids[end - 1]][countBy]) : rhymeWord
    })
  },
})

export const rhymeWords: Record<CountBy, Layer<string[]>> = {
  written,
  normal: countedAs('normal'),
  lemma: countedAs('lemma'),
}

const indexOf = (countBy: CountBy): Index => ({
  name: `rhymes by ${countBy} word`,
  version: 1,
  needs: [scansion, rhymeWords[countBy]],
  stored: true,
  isIndex: true,
  open() {
    const entries = entryMaker()
    return (_, layerOf) => {
      const words = layerOf(rhymeWords[countBy])
      return entries(layerOf(scansion).map(({ rhymeKey }, at) => [`${rhymeKey}\t${JSON.stringify(words[at])}`]))
    }
  },
})

export const rhymeIndex: Record<CountBy, Index> = {
  written: indexOf('written'),
  normal: indexOf('normal'),
  lemma: indexOf('lemma'),
}

export const endingIn = (word: string): Sought => ({ containing: [`\t${JSON.stringify(word)}`] })

export function rhymeCountsIn(files: readonly Postings[]): RhymeCount[] {
  const counts = new Map<string, number>()
  for (const { keys, starts } of files)
    keys.forEach((key, at) => counts.set(key, (counts.get(key) ?? 0) + starts[at + 1] - starts[at]))
  return Array.from(counts, ([both, count]) => {
    const [key, word] = both.split('\t')
    return { key, word: JSON.parse(word), count }
  })
}
