// The work that is raced against the bare pass. Each call counts the texts so many times over.
import { LetterRunCounter } from '../../src-shared/analyses/ttr/letter-runs.ts'
import { SyllableCounts } from '../../src-shared/syllables/counts.ts'
import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import type { TextDocument } from '../../src-shared/text/document.ts'

export { layOut } from '../../src-shared/text/layout/lay-out.ts'
export { barePass } from './bare-pass.ts'

export function countSyllables(documents: readonly TextDocument[], times: number): void {
  const [syllabifier, counts] = [new Syllabifier(), new SyllableCounts()]
  for (let time = 0; time < times; time++) {
    for (const { text, sections } of documents)
      for (const section of sections) syllabifier.count(text, section, 'word', counts)
  }
  counts.toMap()
}

export function countTokens(files: readonly Uint8Array[], times: number): void {
  const counter = new LetterRunCounter()
  for (let time = 0; time < times; time++) for (const bytes of files) counter.add(bytes)
  counter.tokens()
}
