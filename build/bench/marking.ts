// The work that is raced against hyphen. Each call starts with an empty cache of words.
import { insertMarks } from '../../src-shared/syllables/marks.ts'
import type { Mode } from '../../src-shared/syllables/mode.ts'
import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import { layOut } from '../../src-shared/text/layout/lay-out.ts'
import { readPoem } from '../../src-shared/verse/poem.ts'

export function mark(texts: readonly string[], mode: Mode): void {
  const syllabifier = new Syllabifier()
  for (const text of texts) {
    const document = mode === 'word' || mode === 'rules' ? { text, sections: [] } : layOut(text)
    insertMarks(text, syllabifier.syllableEnds(document, mode), '#')
  }
}

export function scan(texts: readonly string[]): void {
  const syllabifier = new Syllabifier()
  for (const text of texts) for (const section of layOut(text).sections) readPoem(syllabifier.scan(text, section))
}
