import { vowelsOf } from '../../italian/spelling.ts'
import { choiceOf, joinedIn } from '../packed/passage.ts'
import { NEXT, STRESS, STRESSED } from '../packed/word-table.ts'
import type { FittedVerses } from './fitted-verses.ts'

/** Where a last word has two stresses that give the same metre (fìeno, fièno), takes the one that rhymes. */
export function stressForRhyme(fitted: FittedVerses): void {
  const { passage, fits } = fitted
  const { table, choices } = passage
  for (let index = 0; index < fits.length; index++) {
    const { path } = fits[index]
    if (path.last < 0) continue
    const word = fitted.lastWord(index)
    const own = passage.variantAt(path, path.last)
    for (let other = table.firstVariant(word, true); other !== 0; other = table.variants[other + NEXT]) {
      const { variants } = table
      if (
        variants[other + STRESSED] !== variants[own + STRESSED] ||
        variants[other + STRESS] === variants[own + STRESS]
      )
        continue
      if (fitted.hasRhyme(index)) break
      if (!fitted.hasRhyme(index, table.rhymeOf(word, other))) continue
      choices[path.at + path.last] = choiceOf(other, joinedIn(choices[path.at + path.last]))
    }
  }
}

/**
 * Where a verse is left without a rhyme among rhymed ones, the letter of its last word whose stress would give it one
 * (estìmo, beside primo); else -1.
 */
export function stressThatRhymes(fitted: FittedVerses, index: number): number {
  const { verse, path } = fitted.fits[index]
  if (path.last < 0 || verse.corrected || fitted.hasRhyme(index)) return -1
  const { table } = fitted.passage
  const letters = table.lettersOf(fitted.lastWord(index))
  const letter = vowelsOf(letters).find((at) => at < letters.length - 1 && fitted.hasRhyme(index, letters.slice(at)))
  if (letter === undefined || table.wordAt(fitted.lastWord(index)).spelling.accent >= 0) return -1
  return fitted.isAmongRhymed(index, letters.slice(letter)) ? letter : -1
}
