import { expect, it } from 'vitest'
import kernel from '../src-shared/text/pieces/kernel.json' with { type: 'json' }
import { assembleKernel } from './assemble-kernel.ts'

it('has the kernel that its source gives', async () => {
  expect(await assembleKernel()).toBe(kernel)
})
