import { isText, type Section } from '../text/document.ts'
import { lettersOf, namesIn, passagesOf } from './anchors.ts'
import { topicOf, type Correction } from './correction.ts'
import { formName } from './form-name.ts'
import { groupVerses, verseText } from './verse-reader.ts'

/** Where the words of a correction stand: the offset of their line, or of their first word. */
export interface Bearing {
  correction: Correction
  offset: number
}

/** Finds the verses, sentences and words of a section that the corrections are about. A poem is found by its first verse. */
export function bearingFinder(
  corrections: readonly Correction[],
): (text: string, section: Section) => Generator<Bearing> {
  const [spoken, written] = [new Map<string, Correction[]>(), new Map<string, Correction[]>()]
  for (const correction of corrections) {
    const index = topicOf(correction) === 'lemma corrections' ? written : spoken
    const key = `${correction.scope === 'word' ? 'word' : 'verse'} ${lettersOf(correction.words)}`
    if (!index.get(key)?.push(correction)) index.set(key, [correction])
  }
  const hasWords = corrections.some(({ scope }) => scope === 'word')

  return function* (text, section) {
    const found: Bearing[] = []
    const seek = (index: typeof spoken, key: string, offset: number): void =>
      index.get(key)?.forEach((correction) => found.push({ correction, offset }))
    // Prose counts, as it may be read as verse.
    for (const parts of spoken.size > 0 ? groupVerses(section, isText) : []) {
      const names = namesIn(verseText(text, section.lines, parts))
      const { start } = section.lines[parts[0]]
      for (const [at, name] of hasWords ? names.entries() : []) {
        seek(spoken, `word ${name}`, start)
        if (at > 0) seek(spoken, `word ${names[at - 1]}${name}`, start)
      }
      seek(spoken, `verse ${names.join('')}`, start)
      yield* found.splice(0)
    }
    for (const passage of written.size > 0 ? passagesOf(text, section) : []) {
      for (const { key, start } of hasWords ? passage : []) seek(written, `word ${formName(key)}`, start)
      seek(written, `verse ${passage.map(({ name }) => name).join('')}`, passage[0].start)
      yield* found.splice(0)
    }
  }
}
