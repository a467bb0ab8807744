// Words as `w`. A synalepha makes one syllable of two words, so the words stand outside and such a syllable is in parts.
import type { Analysis } from '../../../italian/words/analysis.ts'
import type { Lemmas } from '../../../layers/lemmas.ts'
import type { Printed } from '../../../layers/tokens.ts'
import type { Span } from '../../../text/document.ts'
import { element, xmlText } from './xml.ts'

/** Its offsets count from the start of its line. */
export interface LineWord extends Span {
  analysis: Analysis
}

/** By where each line starts. */
export type WordsByLine = ReadonlyMap<number, readonly LineWord[]>

export function wordsByLine({ lines, starts, ends }: Printed, { analyses, analysis }: Lemmas): WordsByLine {
  return new Map(
    lines.map(({ start, from, to }) => [
      start,
      Array.from(analysis.subarray(from, to), (id, at) => ({
        start: starts[from + at] - start,
        end: ends[from + at] - start,
        analysis: analyses[id],
      })),
    ]),
  )
}

/** `inner` gives the XML between two of the line's offsets, for a word's content. */
export function wordElements(
  text: string,
  words: readonly LineWord[],
  inner = (from: number, to: number): string => xmlText(text.slice(from, to)),
): string {
  let [xml, done] = ['', 0]
  for (const { start, end, analysis } of words) {
    const { normal, lemma, pos } = analysis
    xml += xmlText(text.slice(done, start)) + element('w', { lemma, pos, norm: normal }, inner(start, end))
    done = end
  }
  return xml + xmlText(text.slice(done))
}
