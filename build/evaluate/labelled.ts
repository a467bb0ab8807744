import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import { IctusModel } from '../../src-shared/verse/model/ictus-model.ts'
import { shippedModels } from '../../src-shared/verse/model/models.ts'
import type { Scansion } from '../../src-shared/verse/scansion.ts'
import { asPoem, stressLabels, syllableLabels, TUNING_VERSES, withoutDiereses, type StressLabel } from '../gold.ts'
import { trainIctus } from '../train/ictus.ts'
import { atLeast, reported, type Figure } from './figure.ts'
import { scoreStresses, scoreSyllables } from './scorer.ts'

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

/** The shipped model has seen all the labels, so each test gets a model of its own. */
function heldOut(training: StressLabel[], test: StressLabel[]): { exact: number; f1: number; confidence: number } {
  const models = shippedModels()
  const syllabifier = new Syllabifier([], { ...models, ictus: new IctusModel(trainIctus([training], models)) })
  const scanned = scanList(
    test.map(({ text }) => text),
    syllabifier,
  )
  const confidence = (100 * scanned.reduce((sum, verse) => sum + verse.confidence, 0)) / scanned.length
  return { ...scoreStresses(test, scanned), confidence }
}

export function stressFigures(): Figure[] {
  const inferno = stressLabels('inferno')
  const dante = heldOut(inferno.slice(0, TUNING_VERSES), inferno.slice(TUNING_VERSES))
  const petrarca = heldOut(inferno, stressLabels('petrarca'))
  return [
    atLeast('Inferno XXV–XXXIV, exact', dante.exact, 78),
    atLeast('Inferno XXV–XXXIV, f1', dante.f1, 96.5),
    reported('Inferno XXV–XXXIV, mean confidence', dante.confidence),
    atLeast('Petrarca, exact', petrarca.exact, 72),
    reported('Petrarca, f1', petrarca.f1),
  ]
}
