// What the handbooks of metre say, as log odds that two vowels are said apart. Training starts from here.
import { CLOSINGS, type Closing } from '../../src-shared/verse/model/vowel-features.ts'

const AFTER: Readonly<Record<Closing, readonly [early: number, classical: number]>> = {
  unstressed: [-5, -6],
  'unstressed pair': [-3, -5],
  oxytone: [2, -1.5],
  'stressed pair': [0.5, -3],
  'stressed diphthong': [1.5, -2],
  clitic: [-3, -5],
  particle: [0, -3],
  'bare particle': [1, -3],
  'bare stressed': [1, -2],
  'stressed monosyllable': [2, -1.5],
  shortened: [0.5, -1.5],
}

const PLACES = ['before', 'first', 'second', 'after'] as const

/** By where the word's stress is: further on, on the first vowel, on the second, or already past. */
const WITHIN: Readonly<Record<string, readonly [before: number, first: number, second: number, after: number]>> = {
  'native diphthong': [-9, -9, -9, -9],
  'spelling i': [-8, -8, -7, -9],
  'Latin hiatus': [-2, -2, -2, -5],
  'i or u that is a full vowel': [1, 1, 1.5, -3.5],
  'falling diphthong': [-5, -4.5, -5, -5],
  'double i': [0, -3.5, 2, -4],
  'unstressed double i': [0, 0, 0, -4],
  'hiatus before the stress': [3.5, 3.5, 3.5, 3.5],
  'hiatus after the stress': [-3, -3, -3, -3],
  'hiatus of strong vowels': [1, 1, 1, -2.5],
  'before a semiconsonant': [5, 5, 5, 5],
}

export function vowelPriors(manner: number): Map<string, number> {
  const priors = new Map<string, number>([['opens semiconsonant', 3.5]])
  for (const closing of CLOSINGS) priors.set(`closes ${closing}`, AFTER[closing][manner])
  for (const [sound, odds] of Object.entries(WITHIN)) {
    for (const [index, place] of PLACES.entries()) {
      for (const end of ['inner', 'final']) priors.set(`pair ${sound}, ${place}, ${end}`, odds[index])
    }
  }
  priors.set('pair hiatus after the stress, first, inner', -1)
  priors.set('pair before a semiconsonant, first, final', 3.5)
  return priors
}
