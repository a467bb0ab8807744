import { expect, it } from 'vitest'
import recorded from '../resources/fingerprints.json' with { type: 'json' }
import { fingerprintOf } from '../src-shared/version.ts'
import { modelFingerprints } from './fingerprints.ts'

it('has recorded the models that ship (else run node build/fingerprints.ts)', () => {
  expect(recorded).toEqual(modelFingerprints())
})

it.each(Object.keys(recorded))('has another fingerprint when %s changes', (path) => {
  expect(fingerprintOf({ ...recorded, [path]: '0badcafe' })).not.toBe(fingerprintOf(recorded))
})
