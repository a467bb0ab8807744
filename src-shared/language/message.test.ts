import { expect, it } from 'vitest'
import { message, messageOf, PHRASES, Refusal, textOf } from './message.ts'

const namesIn = (text: string): string[] => [...new Set(text.match(/\{\w*\}/g))].sort()

it('gives both languages of every code the same named values', () => {
  for (const [code, [english, italian]] of Object.entries(PHRASES)) {
    expect(namesIn(italian), code).toEqual(namesIn(english))
    expect(namesIn(english), code).not.toContain('{}')
  }
})

it('words a message within a message, after a journey as JSON, and leaves its values as they are', () => {
  const refusal = new Refusal('about', { subject: '$& {cause}.pdf', cause: message('tooManyPages', { limit: 12 }) })
  expect(refusal.message).toBe('$& {cause}.pdf: it has more pages than the limit of 12')
  const arrived = JSON.parse(JSON.stringify(messageOf(refusal)))
  expect(textOf(arrived, 'it')).toBe('$& {cause}.pdf: supera il limite di 12 pagine')
})

it('keeps the words of a foreign error, and the code of a later version', () => {
  expect(textOf(messageOf(new RangeError('hidden')), 'it')).toBe('hidden')
  expect(textOf(JSON.parse('{"code":"later","values":{}}'), 'it')).toBe('later')
})

it('gives each code to one message only', () => {
  const files = Object.values(import.meta.glob('./*-{faults,causes,doubts}.ts', { eager: true }))
  const codes = files.flatMap((file) => Object.values(file).flatMap((phrases) => Object.keys(phrases)))
  expect(codes.length).toBeGreaterThan(100)
  expect(codes.filter((code, at) => codes.indexOf(code) !== at)).toEqual([])
})
