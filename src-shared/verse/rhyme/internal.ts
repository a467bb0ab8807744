import type { Span } from '../../text/document.ts'
import { lastWord, type VerseEnds } from './verse-ends.ts'

/** A word inside a verse that rhymes with a verse's end. The span is in the verse's text. */
export interface InternalRhyme extends Span {
  /** The end that it echoes: of the verse before (the rimalmezzo), of its own, or of the next. */
  offset: -1 | 0 | 1
  /** That verse's letter in lower case, if it has one. */
  rhyme: string | null
}

const OFFSETS = [-1, 0, 1] as const
const NONE: readonly InternalRhyme[] = Object.freeze([])

/** Shorter words, such as `mia` and `poi`, rhyme everywhere by chance. */
const SHORTEST_WORD = 4

/** Only a word that bears an ictus counts, and a word merely repeated does not. `poem` bounds the verses heard. */
export function internalRhymes(
  ends: VerseEnds,
  index: number,
  poem: Span,
  letters: readonly (string | null)[],
): readonly InternalRhyme[] {
  const { words, stresses } = ends.verses[index]
  const lastStress = stresses[stresses.length - 1]
  let found = NONE
  for (const offset of OFFSETS) {
    const other = index + offset
    const echoed = other >= poem.start && other < poem.end ? lastWord(ends.verses[other]) : undefined
    if (echoed === undefined || echoed.rhyme.length < 2) continue
    const { key } = ends.sounds[other]
    for (let at = 0; at < words.length - 1; at++) {
      const word = words[at]
      if (word.letters.length < SHORTEST_WORD || (word.rhyme !== key && word.rhyme !== echoed.rhyme)) continue
      if (word.letters === echoed.letters || word.position >= lastStress || !stresses.includes(word.position)) continue
      if (found.some(({ start }) => start === word.start)) continue
      const rhyme = { start: word.start, end: word.end, offset, rhyme: letters[other]?.toLowerCase() ?? null }
      found = [...found, rhyme].sort((a, b) => a.start - b.start)
    }
  }
  return found
}
