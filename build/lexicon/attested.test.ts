import { expect, it } from 'vitest'
import file from '../../resources/lexicon/lexicon.json' with { type: 'json' }
import { Lexicon } from '../../src-shared/italian/lexicon.ts'
import { SELVA } from '../../src-shared/syllables/testing/poems.ts'
import { shippedModels } from '../../src-shared/verse/model/models.ts'
import { Rulings } from '../../src-shared/verse/rulings.ts'
import { VerseReader } from '../../src-shared/verse/verse-reader.ts'
import { sayPoem } from '../fit-poem.ts'
import { attestedStresses } from './attested.ts'
import { packAttestations } from './train.ts'

const lexicon = new Lexicon({ ...file, attested: packAttestations(new Map()) })
const reader = new VerseReader({ lexicon, vowels: shippedModels().vowels }, new Rulings([]))
const selva = SELVA.split('\n').filter(Boolean)
const heard = (...verses) => attestedStresses([sayPoem([...selva, ...verses, ...selva], reader)], lexicon)

it('takes the stress that rhymes', () => {
  const couplet = ['e si levava il canto del marbile', 'sopra la riva placida e gentile']
  expect(reader.read('marbile').tokens[0].word.stresses[0].at).toBe(1)
  expect(heard(...couplet, ...couplet).get('marbile')).toEqual({ usual: 4, other: -1 })
})

it('takes the stress that gives its verses a 6th', () => {
  const known = Array(40).fill('e risplende la tavola lontana')
  expect(reader.read('zambreto').tokens[0].word.stresses[0].at).toBe(5)
  expect(heard(...known, ...Array(3).fill('e risplende la zambreto lontana')).get('zambreto')?.usual).toBe(1)
})

it('leaves alone the words that verse agrees with', () => {
  expect([...heard().keys()]).toEqual([])
})

it('gives back through the lexicon what it packed', () => {
  const packed = new Lexicon({ ...file, attested: packAttestations(new Map([['zambreto', { usual: 1, other: 5 }]])) })
  expect(packed.attestedStress('zambreto')).toEqual({ usual: 1, other: 5 })
  expect([packed.attestedStress('zambre'), lexicon.attestedStress('zambreto')]).toEqual([undefined, undefined])
})
