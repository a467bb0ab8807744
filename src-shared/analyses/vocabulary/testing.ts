// Small corpora for the tests: each line of a text is a verse, unless it opens with ¶, and a blank line opens a canto.
import fc from 'fast-check'
import { tokensOf } from '../../layers/tokens.ts'
import { workFacts } from '../../text/catalogue/work-facts.ts'
import type { Line } from '../../text/document.ts'
import { Vocabulary } from '../../text/vocabulary.ts'
import { sampleOf, type Sample } from './sample.ts'
import type { Search } from './search-terms.ts'
import type { IndexedPassage } from './word-index.ts'

export function sampleFrom(works: Record<string, string>, stopwords: string[] = []): Sample {
  const [vocabulary, passages] = [new Vocabulary(), [] as IndexedPassage[]]
  for (const [document, whole] of Object.entries(works)) {
    whole.split('\n\n').forEach((text, at) => {
      const lines = Array.from(text.matchAll(/(¶?)(.+)/g), ({ 0: line, 1: sign, index }): Line => {
        return {
          kind: sign ? 'prose' : 'verse',
          start: index + sign.length,
          end: index + line.length,
          opensBlock: true,
        }
      })
      const work = {
        ...workFacts({}),
        key: document,
        id: document,
        number: 1,
        name: document,
        fields: {},
        document,
        title: document,
        label: document,
        language: 'it',
        folder: null,
        statedLanguage: null,
      }
      const unit = { work, id: 0, position: at, path: [], title: `${at + 1}`, text, lines }
      passages.push({ ...tokensOf(unit, vocabulary), unit })
    })
  }
  return sampleOf({ words: vocabulary.words, passages }, { own: { it: stopwords }, builtin: false })
}

export function queryFor(search: string, options: Partial<Search> = {}): Search {
  return { search, regex: false, ignoreAccents: false, rhyme: false, countBy: 'written', ...options }
}

/** Cantos of one long verse, as lists of words from a vocabulary small enough to repeat. */
export const cantos = fc.array(
  fc.array(fc.constantFrom(...'abcdefghijklmnopq'), { minLength: 1, maxLength: 70, size: 'max' }),
  { minLength: 1, maxLength: 4 },
)

export function textOf(words: readonly string[][]): string {
  return words.map((canto) => canto.join(' ')).join('\n\n')
}
