import { expect, it } from 'vitest'
import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import { IctusModel } from '../../src-shared/verse/model/ictus-model.ts'
import { shippedModels, shippedTags } from '../../src-shared/verse/model/models.ts'
import { asPoem } from '../gold.ts'
import { labelledVerses, trainIctus } from './ictus.ts'

const VERSE = 'io canto la mia terra e la sua gente'
const { lexicon, vowels } = shippedModels()

function trained(stresses) {
  const poem = { set: 'own', verses: Array(60).fill(VERSE), stresses: Array(60).fill(stresses) }
  return trainIctus(labelledVerses([poem], { lexicon, vowels }), shippedTags())
}

it.each([[[2, 6, 10]], [[1, 2, 5, 6, 9, 10]]])('ships a model that scans as it was taught: %j', (stresses) => {
  const ictus = new IctusModel(trained(stresses), shippedTags())
  const { text, sections } = asPoem([VERSE])
  expect(new Syllabifier([], { lexicon, vowels, ictus }).scan(text, sections[0])[0].stresses).toEqual(stresses)
})

it('gives the same bytes each time', () => {
  expect(trained([2, 6, 10])).toEqual(trained([2, 6, 10]))
})
