// Small corpora for the tests: each line of a text is a verse, unless it opens with ¶, and a blank line opens a canto.
import fc from 'fast-check'
import type { Line } from '../../text/document.ts'
import type { Query } from './query.ts'
import { sampleOf, type Sample } from './sample.ts'
import { IndexBuilder } from './word-index.ts'

export function sampleFrom(works: Record<string, string>, stopwords: string[] = []): Sample {
  const builder = new IndexBuilder({ keepsText: true })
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
      const file = { documentKey: document, document, language: 'it', author: null, label: document }
      builder.add({ ...file, title: `${at + 1}`, continues: false }, text, lines)
    })
  }
  return sampleOf(builder.index, { own: { it: stopwords }, builtin: false })
}

export function queryFor(text: string, options: Partial<Query> = {}): Query {
  return { text, regex: false, ignoreAccents: false, rhyme: false, ...options }
}

/** Cantos of one long verse, as lists of words from a vocabulary small enough to repeat. */
export const cantos = fc.array(
  fc.array(fc.constantFrom(...'abcdefghijklmnopq'), { minLength: 1, maxLength: 70, size: 'max' }),
  { minLength: 1, maxLength: 4 },
)

export function textOf(words: readonly string[][]): string {
  return words.map((canto) => canto.join(' ')).join('\n\n')
}
