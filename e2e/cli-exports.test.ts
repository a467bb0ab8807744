import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { countSyllables, scan, syllabify } from '../src-shared/index.ts'
import { records, SAMPLE, terzina } from './command-line.ts'

const input = readdirSync(SAMPLE)
  .map((name) => readFileSync(join(SAMPLE, name), 'utf8'))
  .join('\n\n')
const printed = (...words: string[]) => terzina([...words, '-'], { input }).stdout

it('syllabify gives what the command prints', () => {
  expect(syllabify(input)).toBe(printed('syllabify'))
  expect(syllabify(input, { mode: 'word', separator: ',' })).toBe(printed('syllabify', '--mode=word', '--separator=,'))
})

it('scan gives what the command prints', () => {
  expect(scan(input)).toEqual(records(printed('scan', '--format=jsonl')).map(({ document, ...verse }) => verse))
})

it('countSyllables gives what the command prints', () => {
  expect(countSyllables(input, { mode: 'rules' })).toEqual(
    JSON.parse(printed('syllables', '--mode=rules', '--format=json')),
  )
})

it('takes an empty text', () => {
  expect([syllabify(''), scan(''), countSyllables('')]).toEqual(['', [], []])
})

it('says what is wrong with an argument', () => {
  expect(() => scan(Buffer.from('vita'))).toThrow('must be a string')
  expect(() => countSyllables('vita', { mode: 'words' })).toThrow('one of auto, verse, word, rules')
  expect(() => scan('vita', { as: 'poem' })).toThrow('one of verse, prose')
  expect(() => syllabify('vita', { separator: '' })).toThrow('cannot be empty')
})
