import { ESLint } from 'eslint'
import { expect, it } from 'vitest'

it.each([
  ['src-shared/text/document.ts', './unit.ts', ['This import closes a circle.']],
  ['src-shared/text/new.ts', '../verse/correction.ts', [expect.stringContaining('points up')]],
  ['src-main/library/new.ts', '../app/throttle.ts', [expect.stringContaining('points up')]],
  ['src-main/app/new.ts', '../library/paths.ts', []],
])('judges an import in %s of %s', async (filePath, target, expected) => {
  const [{ messages }] = await new ESLint().lintText(`export type * from '${target}'\n`, { filePath })
  expect(messages.map(({ message }) => message)).toEqual(expected)
})
