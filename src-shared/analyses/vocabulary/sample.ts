import { languageKey } from '../../text/languages.ts'
import { stopwordsFor, stopwordTest, type StopwordLists } from './stopwords.ts'
import type { IndexedPassage, WordIndex } from './word-index.ts'

/** Some passages of an index, and the words to leave out of them. */
export interface Sample extends WordIndex {
  /** 1 at the id of each stopword of the passage's language. */
  stopped(passage: IndexedPassage): Uint8Array
}

export function sampleOf({ words, passages, stopwordHead }: WordIndex, lists: StopwordLists): Sample {
  const masks = new Map<string, Uint8Array>()
  function stopped({ unit }: IndexedPassage): Uint8Array {
    const { language } = unit.work
    if (!masks.has(language)) {
      const list = stopwordsFor(lists, language)
      const mask = new Uint8Array(words.length)
      const isStopword = list?.length && stopwordTest(list, languageKey(language) === 'it' ? stopwordHead : undefined)
      if (isStopword) words.forEach((word, id) => (mask[id] = Number(isStopword(word))))
      masks.set(language, mask)
    }
    return masks.get(language)!
  }
  return { words, passages, stopwordHead, stopped }
}

/** Stopwords included. */
export function lengthOf(passages: readonly IndexedPassage[]): number {
  return passages.reduce((sum, { tokens }) => sum + tokens.length, 0)
}

/** The words that count, end to end in reading order. */
export function tokensOf({ passages, stopped }: Sample): Uint32Array {
  const kept = new Uint32Array(lengthOf(passages))
  let length = 0
  for (const passage of passages) {
    const [{ tokens }, isStopped] = [passage, stopped(passage)]
    for (let at = 0; at < tokens.length; at++) if (isStopped[tokens[at]] === 0) kept[length++] = tokens[at]
  }
  return kept.subarray(0, length)
}

/** By id. A stopword's is 0. */
export function countsOf({ words, passages, stopped }: Sample): Uint32Array {
  const counts = new Uint32Array(words.length)
  for (const passage of passages) {
    const [{ tokens }, isStopped] = [passage, stopped(passage)]
    for (let at = 0; at < tokens.length; at++) counts[tokens[at]] += 1 - isStopped[tokens[at]]
  }
  return counts
}
