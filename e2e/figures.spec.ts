import { expect, folderWith, test } from './fixture.ts'
import { processesOf, TERCET } from './library-driver.ts'

const OUTDATED = 'These figures are out of date'

test('a figure says that it is out of date until the new one has come', async ({ app }) => {
  test.skip(process.platform === 'win32', 'Windows cannot hold a process still.')
  await app.openFolder(folderWith(app, { 'tercet.txt': TERCET }))
  await app.settled()
  await app.line('mi ritrovai').click()
  await app.page.getByRole('button', { name: 'Split: selva oscura' }).click()
  await app.show('Syllables')
  const cell = (name: string) => app.page.getByRole('gridcell', { name, exact: true })
  await expect(cell('o')).toBeVisible()

  const { pid } = (await processesOf(app)).find(({ name }) => name === 'Terzina syllables')!
  process.kill(pid, 'SIGSTOP')
  try {
    await app.menu('undo')
    await expect(app.page.getByText(OUTDATED)).toBeVisible()
    await expect(cell('o')).toBeVisible()
    await app.show('Text')
    await expect(app.page.getByText(OUTDATED)).toBeHidden()
    await app.show('Syllables')
    await expect(app.page.getByText(OUTDATED)).toBeVisible()
  } finally {
    process.kill(pid, 'SIGCONT')
  }
  await expect(app.page.getByText(OUTDATED)).toBeHidden()
  await expect(cell('o')).toBeHidden()
})

test('a drop-down lists only the nearest of very many works', async ({ app }) => {
  const files = Array.from({ length: 1001 }, (_, at) => [`${at}.txt`, TERCET])
  await app.openFolder(folderWith(app, Object.fromEntries(files)))
  await app.settled()
  await app.show('Syllables')
  const options = app.page.getByLabel('Work', { exact: true }).first().locator('option')
  await expect(options.last()).toHaveText(/^For other works/)
  expect(await options.count()).toBeLessThan(210)
})
