import fc from 'fast-check'
import { expect, it } from 'vitest'
import { readPoem } from '../poem.ts'
import { FORMS } from './names.ts'
import { versesOf } from './testing/plans.ts'

const CANTO = 'ABA BCB CDC DED EFE FGF GHG HIH IJI J'
const SONNET = 'ABBA ABBA CDE CDE'

function read(plan, start, verses, form) {
  const all = versesOf(plan)
  all[start].ruled = { poem: { form, verses, order: 0 } }
  return readPoem(all)
}

it.each([
  [CANTO, 0, 4, ['ode', 'terza rima']],
  [CANTO, 10, 5, ['terza rima', 'ode', 'terza rima']],
  ['5×ABABABCC', 16, 8, ['ottava rima', 'ode', 'ottava rima']],
  ['5×ABABABCC', 0, 3, ['ode', 'ottava rima']],
  ['4×abCabCcdeeDfF', 0, 13, ['ode', 'canzone']],
  [SONNET, 0, 11, ['ode', null]],
])('leaves the rest of %s its form when verses from %i, %i in all, are given one', (plan, start, verses, forms) => {
  const found = read(plan, start, verses, 'ode').map(({ form }) => form)
  expect(found.filter((form, at) => form !== found[at - 1])).toEqual(forms)
})

it('gives just the chosen verses the form, wherever they cut a poem', () => {
  const plans = fc.constantFrom(CANTO, SONNET, '3×abCabCcdeeDfF', 'xx ababbx cdcddx efeffx', '3×~7a~7a~7b!', '6×AA')
  const property = fc.property(plans, fc.nat(11), fc.nat(20), fc.constantFrom(...FORMS), (plan, start, more, form) => {
    for (const [at, verse] of read(plan, start, more + 1, form).entries()) {
      expect(verse.formReason.code === 'form:ruled').toBe(at >= start && at <= start + more)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
