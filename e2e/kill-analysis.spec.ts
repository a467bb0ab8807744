import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { selectionOf } from '../src-shared/text/selection.ts'
import { SAMPLE } from './application.ts'
import { expect, folderWith, printed, test } from './fixture.ts'
import { ask, correct, corrected, kill, processesOf } from './library-driver.ts'

const CANTO = readFileSync(join(SAMPLE, 'Dante Alighieri - Inferno.txt'), 'utf8').slice(0, 5000)

test('nothing is lost when the application is killed while it analyses what it has read', async ({ app }) => {
  const folder = folderWith(app, Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`${at}.txt`, CANTO])))
  await ask(app, 'corpus:open', { paths: [folder] })
  await correct(app, 'zuozza')
  // Reading has three tenths of the bar.
  while (((await ask(app, 'activity:list'))[0].progress ?? 0) < 0.35) await app.page.waitForTimeout(5)
  const ended = once(app.electron.process(), 'exit')
  for (const { pid } of await processesOf(app)) kill(pid)
  await ended

  await app.start()
  await app.settled()
  expect(await ask(app, 'corpus:list')).toMatchObject([{ state: 'ready', works: 40, failed: 0, pending: 0 }])
  expect(await corrected(app)).toEqual(['zuozza'])
  const selection = selectionOf({ level: 'corpus', id: 1 })
  const { rows } = await ask(app, 'rimario', { selection, limit: 1000 })
  expect(rows).toEqual(JSON.parse(printed('rimario', folder, '--format', 'json')))
  expect(await ask(app, 'concordance', { selection, search: 'selva oscura' })).toMatchObject({ total: 40 })
})
