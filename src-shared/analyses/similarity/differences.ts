import { diffArrays } from 'diff'
import type { Span } from '../../text/document.ts'
import type { HeadOf } from '../count-by.ts'

const WORD = /[\p{L}\p{M}\p{N}]+/gu

/**
 * The words of each text that lie outside their longest common sequence. Capitals and punctuation make no difference;
 * accents do. Words that differ side by side on a line make one span.
 */
export function differingWords(left: string, right: string): [Span[], Span[]] {
  const texts = [left, right]
  const words = texts.map((text) => [...text.matchAll(WORD)])
  const [before, after] = words.map((list) => list.map(([word]) => word.normalize().toLowerCase()))
  const spans: [Span[], Span[]] = [[], []]
  const next = [0, 0]
  for (const { added, removed, count } of diffArrays(before, after)) {
    for (const side of added ? [1] : removed ? [0] : [0, 1]) {
      for (const word of added || removed ? words[side].slice(next[side], next[side] + count) : []) {
        const last = spans[side].at(-1)
        const end = word.index + word[0].length
        if (last && /^[ '’]+$/.test(texts[side].slice(last.end, word.index))) last.end = end
        else spans[side].push({ start: word.index, end })
      }
      next[side] += count
    }
  }
  return spans
}

/** The words of `text` that `sought` has too, in any order. As in the weights, a single letter is no word. */
export function sharedWords(sought: string, text: string, headOf: HeadOf = (word) => word): Span[] {
  const wanted = new Set(sought.normalize().toLowerCase().match(WORD)?.map(headOf))
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    const key = word.normalize().toLowerCase()
    return key.length > 1 && wanted.has(headOf(key)) ? { start: index, end: index + word.length } : []
  })
}
