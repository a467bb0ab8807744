import { isText, type Section, type Span } from '../text/document.ts'
import { lettersOf, namesIn, passagesOf } from './anchors.ts'
import { topicOf, type Correction } from './correction.ts'
import { formName } from './form-name.ts'
import { groupVerses, verseText } from './verse-reader.ts'

/** Where a correction holds: its verse's first line, its sentence, or its word. */
export interface Bearing extends Span {
  correction: Correction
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
    const seek = (index: typeof spoken, key: string, { start, end }: Span): void =>
      index.get(key)?.forEach((correction) => found.push({ correction, start, end }))
    // Prose counts, as it may be read as verse.
    for (const parts of spoken.size > 0 ? groupVerses(section, isText) : []) {
      const names = namesIn(verseText(text, section.lines, parts))
      const line = section.lines[parts[0]]
      for (const [at, name] of hasWords ? names.entries() : []) {
        seek(spoken, `word ${name}`, line)
        if (at > 0) seek(spoken, `word ${names[at - 1]}${name}`, line)
      }
      seek(spoken, `verse ${names.join('')}`, line)
      yield* found.splice(0)
    }
    for (const passage of written.size > 0 ? passagesOf(text, section) : []) {
      for (const word of hasWords ? passage : []) seek(written, `word ${formName(word.key)}`, word)
      seek(written, `verse ${passage.map(({ name }) => name).join('')}`, {
        start: passage[0].start,
        end: passage[passage.length - 1].end,
      })
      yield* found.splice(0)
    }
  }
}
