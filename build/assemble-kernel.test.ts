import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { assembleKernel, fileOf, KERNELS } from './assemble-kernel.ts'

it.each(KERNELS)('has the %s that its source gives', async (kernel) => {
  expect(JSON.parse(await assembleKernel(kernel))).toBe(JSON.parse(readFileSync(fileOf(kernel, 'json'), 'utf8')))
})
