import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import type { Scansion } from '../../src-shared/verse/scansion.ts'
import { asPoem, syllableLabels, TUNING_VERSES, withoutDiereses } from '../gold.ts'
import { atLeast, reported, type Figure } from './figure.ts'
import { scoreSyllables } from './scorer.ts'

export function scanList(verses: readonly string[], syllabifier: Syllabifier): Scansion[] {
  const { text, sections } = asPoem(verses)
  return syllabifier.scan(text, sections[0])
}

export function syllableFigures(): Figure[] {
  const syllabifier = new Syllabifier()
  const all = syllableLabels()
  const heldOut = all.slice(TUNING_VERSES)
  function score(labels: string[][], edit: (text: string) => string): ReturnType<typeof scoreSyllables> {
    const verses = labels.map((syllables) => edit(syllables.join('')))
    return scoreSyllables(labels, scanList(verses, syllabifier))
  }
  const [whole, printed, stripped] = [score(all, String), score(heldOut, String), score(heldOut, withoutDiereses)]
  return [
    atLeast('Inferno, vowelGroups', whole.vowelGroups, 96),
    atLeast('Inferno, division', whole.division, 95),
    atLeast('Inferno XXV–XXXIV, vowelGroups', printed.vowelGroups, 98),
    atLeast('Inferno XXV–XXXIV, division', printed.division, 97),
    reported('The same without dieresis signs, vowelGroups', stripped.vowelGroups),
    reported('The same without dieresis signs, division', stripped.division),
  ]
}
