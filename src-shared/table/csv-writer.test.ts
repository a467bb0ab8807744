import { stringify } from 'csv-stringify/sync'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { FORMULA } from './csv-writer.ts'
import { csvRows } from './csv.ts'

function plainly(rows, excel) {
  const text = (given) => {
    const cell = typeof given === 'string' ? given.replaceAll('\0', '\ufffd').replaceAll('\x1b', '\ufffd') : given
    if (typeof cell === 'string') return FORMULA.test(cell) ? `'${cell}` : cell
    return typeof cell === 'number' && excel ? String(cell).replace('.', ',') : String(cell ?? '')
  }
  return stringify(
    rows.map((row) => row.map(text)),
    { delimiter: excel ? ';' : ',', record_delimiter: excel ? '\r\n' : '\n', quoted_match: /[;\t\r\n]|,(?!\d)/ },
  ).toWellFormed()
}

it('writes what csv-stringify writes', () => {
  const unit = fc.constantFrom(
    ...'ab1,;"\t\r\n =+-@＝è«’𝔞\u00a0\u2003\u3000\u1680\ufeff\v\0\x1b',
    '\ud800',
    'x'.repeat(3000),
  )
  const cell = fc.oneof(fc.string({ unit, maxLength: 5 }), fc.integer(), fc.double(), fc.boolean(), fc.constant(null))
  const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 4 })
  const property = fc.property(rows, fc.boolean(), (table, excel) => {
    expect(csvRows(table, { excel })).toBe(plainly(table, excel))
  })
  fc.assert(property, { seed: 1321, numRuns: 2000 })
})
