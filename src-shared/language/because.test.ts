import { expect, it } from 'vitest'
import { because, translateCause, type Cause } from './because.ts'
import { FILE_CAUSES } from './file-causes.ts'

it('gives every cause in Italian with its values, alone and after a path', () => {
  for (const [cause, [english, italian]] of Object.entries(FILE_CAUSES)) {
    const values = ['12', '$& (a)'].slice(0, english.split('{}').length - 1)
    const expected = italian.split('{}').reduce((text, piece, n) => text + values[n - 1] + piece)
    const message = because(cause as Cause, ...values)
    expect(italian.split('{}')).toHaveLength(values.length + 1)
    expect(translateCause(message, 'it')).toBe(expected)
    expect(translateCause(`C:\\Rime: sparse.txt: ${message}`, 'it')).toBe(`C:\\Rime: sparse.txt: ${expected}`)
    expect(translateCause(message, 'en')).toBe(message)
  }
})

it.each([
  ['Cannot write a.csv: its folder does not exist.', 'Impossibile scrivere a.csv: la sua cartella non esiste.'],
  ['c.json: correction 2, "words": expected lower case', 'c.json: correzione 2, "words": servono le minuscole'],
  ['a cause that is no longer given: 12', 'a cause that is no longer given: 12'],
])('shows %j as %j', (message, shown) => {
  expect(translateCause(message, 'it')).toBe(shown)
})
