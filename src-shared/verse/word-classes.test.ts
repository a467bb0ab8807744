import { expect, it } from 'vitest'
import { prominenceOf, usualKey, wordClassOf } from './word-classes.ts'

it.each([
  ['cum', 'con', 'preposition'],
  ['à', 'ha', 'auxiliary'],
  ['meo', 'mio', 'possessive'],
  ['hor', 'or', 'short adverb'],
  ['selva', 'selva', null],
])('reads %s as %s', (key, usual, wordClass) => {
  expect([usualKey(key), wordClassOf(key)]).toEqual([usual, wordClass])
})

it('lets a preposition bear a stress where it is also a full word', () => {
  expect(['sul', 'sui', 'selva'].map(prominenceOf)).toEqual([0, 1, 2])
})
