import fc from 'fast-check'
import { expect, it } from 'vitest'
import { changedWords, emend, emendedOffset, originalStart } from './emendation.ts'
import { placeAfter, placesIn } from './places.ts'

it('moves lines and offsets as rebuilding the text word by word does', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength: 4 })
  fc.assert(
    fc.property(fc.array(fc.tuple(word, fc.option(fc.option(word), { nil: undefined, freq: 2 }))), (words) => {
      const [before, after] = [words.map(([found]) => found), words.map(([found, other]) => other ?? found)]
      const linesOf = (all: string[]) =>
        all.map((own, at) => {
          const start = all.slice(0, at).join('').length + at
          return { kind: 'verse' as const, opensBlock: false, start, end: start + own.length }
        })
      const [old, now] = [linesOf(before), linesOf(after)]
      const emendations = words.flatMap(([found, replacement], at) =>
        replacement === undefined ? [] : { start: old[at].start, found, replacement },
      )
      expect(emend(before.join('\n'), old, emendations)).toEqual({ text: after.join('\n'), lines: now })
      for (const [at, [, replacement]] of words.entries()) {
        expect(emendedOffset(old[at].start, emendations)).toBe(now[at].start)
        expect(originalStart(now[at], emendations)).toBe(replacement === undefined ? old[at].start : null)
      }
    }),
    { seed: 4 },
  )
})

it('counts lines and columns as splitting the text does, wherever it is cut', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '𐌰', '\n', '\r\n') })
  fc.assert(
    fc.property(text, text, (first, second) => {
      const lines = (first + second).split(/\r?\n/)
      const [firstEnd, secondEnd] = [first, second].map((part) => placesIn(part)(part.length))
      expect(placeAfter(firstEnd, secondEnd)).toEqual({ line: lines.length, column: [...lines.at(-1)!].length + 1 })
    }),
    { seed: 5 },
  )
})

it.each([
  ['la mare mia', 'la madre mia', 'mare', 'madre'],
  ['la mia', 'la madre mia', 'la ', 'la madre '],
  ['la la mia', 'la mia', 'la la ', 'la '],
  ['oscura,', 'oscura;', 'oscura,', 'oscura;'],
  ['ama re', 'amare', 'ama re', 'amare'],
])('narrows a change of "%s" into "%s" to whole words', (before, after, found, replacement) => {
  const change = changedWords(before, after)!
  expect([before.slice(change.start, change.end), change.replacement]).toEqual([found, replacement])
})
