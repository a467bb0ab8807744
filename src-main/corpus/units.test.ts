import fc from 'fast-check'
import { expect, it } from 'vitest'
import { layOut } from '../../src-shared/text/layout/lay-out.ts'
import { UnitCutter } from './units.ts'

const TERCET =
  'Nel mezzo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.\n'
const cutter = () => new UnitCutter({ path: '/a/b.txt', name: 'b.txt', folder: 'a', size: 0, modified: 0 }, {})
const reading = (text: string) => ({
  document: layOut(text),
  language: 'it',
  title: null,
  author: null,
  label: 'a',
  passages: null,
  works: [],
  workNumbers: [1],
})

it('cuts at the start of a printed line', () => {
  const texts = [`\r\n\n  CANTO I\n\n${TERCET}`, `  CANTO II\n\n${TERCET}`]
  expect(
    cutter()
      .cut(reading(texts.join('')), 0)
      .map(({ text }) => text),
  ).toEqual(texts)
})

it('gives units whose texts join to the file, each with its own lines', () => {
  const piece = fc.constantFrom(TERCET, '\n', '  CANTO II\n', '\r\n', '12\n', ' ')
  const property = fc.property(fc.array(piece), (pieces) => {
    const { text, sections } = layOut(pieces.join(''))
    const units = cutter().cut(reading(text), 0)
    expect(units.map((unit) => unit.text).join('')).toBe(text)
    expect(units.flatMap((unit) => unit.lines.map(({ start, end }) => unit.text.slice(start, end)))).toEqual(
      sections.flatMap(({ lines }) => lines.map(({ start, end }) => text.slice(start, end))),
    )
  })
  fc.assert(property, { seed: 1 })
})

it('says once that a unit continues another, and how far that had come', () => {
  const file = cutter()
  const parts = [`CANTO I\n\n${TERCET}`, TERCET, `${TERCET}\nCANTO II\n\n${TERCET}`]
  const units = parts.flatMap((text, part) => file.cut(reading(text), part))
  expect(units.map(({ title, before }) => [title, before?.verses])).toEqual([
    ['CANTO I', undefined],
    ['CANTO I', 3],
    ['CANTO I', 6],
    ['CANTO II', undefined],
  ])
})
