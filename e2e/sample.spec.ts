import { join } from 'node:path'
import { ROOT } from '../build/setup/programs.ts'
import { expect, printed, test } from './fixture.ts'

const rows = (command: string): Record<string, unknown>[] =>
  JSON.parse(printed(command, join(ROOT, 'resources', 'sample'), '--format', 'json'))

test('the sample opens at the Inferno, with dated works of eight centuries and a form for each poem', async ({
  app,
}) => {
  await app.page.getByRole('button', { name: 'Read the sample' }).click()
  await app.settled()
  await expect(app.line('Nel mezzo del cammin')).toBeVisible()
  await expect(app.work('Orlando furioso')).toHaveText([/1516/, /1532/])

  const works = rows('catalogue')
  expect(works.filter(({ author, date }) => !author || !date)).toEqual([])
  expect(new Set(works.map(({ author }) => author)).size).toBe(15)
  expect(new Set(works.map(({ century }) => century))).toEqual(new Set([13, 14, 15, 16, 17, 18, 19, 20]))
  expect(rows('poems').filter(({ form }) => !form)).toEqual([])
})
