import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Application } from './application.ts'
import { expect, folderWith, test } from './fixture.ts'
import { correct, corrected, reloading, TERCET, willAgree } from './library-driver.ts'

/** Starts again on a library with a corpus and a correction, whose bytes `alter` has changed. */
async function startOnAltered(app: Application, alter: (bytes: Buffer) => unknown) {
  await app.openFolder(folderWith(app, { 'a.txt': TERCET }))
  await app.settled()
  await correct(app, 'paura')
  await app.electron.close()
  const path = join(app.home, 'data', 'library.sqlite')
  const [sound, altered] = [readFileSync(path), readFileSync(path)]
  alter(altered)
  writeFileSync(path, altered)
  await app.start()
  return { path, sound, altered }
}

function forgetErrors(app: Application, expected: string) {
  expect(app.errors.splice(0).filter((error) => !error.includes(expected))).toEqual([])
}

test('a damaged library is put aside as it is, and rebuilt with its corpus and corrections', async ({ app }) => {
  const { altered } = await startOnAltered(app, (bytes) => bytes.fill(0xff, 8192))
  await expect(app.page.getByRole('alert')).toHaveText([/The library is damaged/])
  await willAgree(app)
  await reloading(app, () => app.page.getByRole('button', { name: 'Rebuild the library…' }).click())
  await expect(app.line('selva oscura')).toBeVisible()
  expect(await corrected(app)).toEqual(['paura'])
  const backups = join(app.home, 'data', 'backups')
  expect(readFileSync(join(backups, readdirSync(backups)[0], 'library.sqlite')).equals(altered)).toBe(true)
  forgetErrors(app, 'is damaged')
})

test('a newer library is refused untouched, and trying again opens one that has been put right', async ({ app }) => {
  const USER_VERSION = 60
  const { path, sound, altered } = await startOnAltered(app, (bytes) => bytes.writeUInt32BE(999, USER_VERSION))
  await expect(app.page.getByRole('alert')).toHaveText([/newer version of Terzina.*Update Terzina/])
  expect(readFileSync(path).equals(altered)).toBe(true)
  writeFileSync(path, sound)
  await reloading(app, () => app.page.getByRole('button', { name: 'Try again' }).click())
  await expect(app.line('selva oscura')).toBeVisible()
  forgetErrors(app, 'newer version')
})
