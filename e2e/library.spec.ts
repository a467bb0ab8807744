import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, folderWith, test } from './fixture.ts'
import { ask, correct, corrected, reloading, TERCET, willAgree } from './library-driver.ts'

const ENGLISH = 'It was the best of times, it was the worst of times, it was the age of wisdom and of the rest.\n'

test('the report says how each file was read, warns of another language, and takes overrides', async ({ app }) => {
  const { page } = app
  const files = { 'a.txt': ENGLISH, 'b.txt': Buffer.from(TERCET, 'latin1'), 'desktop.ini': '[x]', 'c.doc': 'x' }
  await app.openFolder(folderWith(app, files))
  await app.settled()
  await expect(page.getByText('This text is not in Italian (English).')).toBeVisible()
  await app.show('Syllables')
  await expect(page.getByText('1 of these works is not in Italian (English).')).toBeVisible()
  await app.menu('export')
  await expect(page.getByRole('dialog')).toContainText('not in Italian')
  await page.keyboard.press('Escape')

  await app.show('Files')
  const row = (name: string) => page.getByRole('row').filter({ hasText: name })
  const verses = (name: string) => row(name).getByRole('gridcell').nth(6)
  await expect(row('desktop.ini')).toContainText('Skipped')
  await expect(row('c.doc')).toContainText(/Not read.*DOCX/)
  await expect(verses('b.txt')).toHaveText('3')
  await row('b.txt').click()
  const panel = page.getByRole('complementary')
  await panel.getByLabel('Read as').selectOption('Prose')
  await panel.getByLabel('Encoding').selectOption('Mac Roman')
  await panel.getByLabel('Label').fill('sacro')
  await panel.getByRole('button', { name: 'Apply' }).click()
  await expect(row('b.txt')).toContainText(/Read.*Mac Roman.*sacro/)
  await expect(verses('b.txt')).toHaveText('0')
  await panel.getByRole('button', { name: 'Show the text' }).click()
  await expect(app.line('chÈ la diritta')).toBeVisible()

  await app.show('Files')
  await row('a.txt').click()
  await expect(panel).toContainText('a.txt')
  await panel.getByLabel('Language').selectOption('Italian')
  await panel.getByRole('button', { name: 'Apply' }).click()
  await expect(row('a.txt')).toContainText(/Text.*UTF-8Italian/)
  await panel.getByRole('button', { name: 'Show the text' }).click()
  await expect(app.line('best of times')).toBeVisible()
  await expect(page.locator('.foreign')).toHaveCount(0)
})

test('the report and the notices give a cause in the language of the window', async ({ app }) => {
  const folder = folderWith(app, { 'a.txt': TERCET, 'b.csv': 'id,text\n1,uno, due\n' })
  await app.openFolder(folder)
  await app.settled()
  await app.show('Files')
  const row = app.page.getByRole('row').filter({ hasText: 'b.csv' })
  await expect(row).toContainText('row 1 has more cells')
  await app.menu('language:it')
  await expect(row).toContainText('la riga 1 ha più celle')

  await app.willChoose(join(folder, 'a.txt'))
  await app.menu('import-corrections')
  await expect(app.page.getByText('a.txt: non è un file di correzioni di Terzina')).toBeVisible()
  app.errors.length = 0
})

test('a corpus is read without its folder, and is relinked, refreshed, renamed and removed', async ({ app }) => {
  const folder = folderWith(app, { 'a.txt': TERCET })
  await app.openFolder(folder)
  await app.settled()
  renameSync(folder, join(app.home, 'moved'))
  await app.restart()
  const { page } = app
  await expect(app.line('selva oscura')).toBeVisible()
  await app.show('Files')
  await expect(page.getByText(`${folder} is no longer there`)).toBeVisible()

  mkdirSync(join(app.home, 'wrong'))
  await app.willChoose(join(app.home, 'wrong'))
  await app.menu('relink-corpus')
  await expect(page.getByRole('alert')).toContainText('holds none of this corpus’s files')
  expect(app.errors.splice(0)).toHaveLength(1)
  await app.willChoose(join(app.home, 'moved'))
  await app.menu('relink-corpus')
  await expect(page.getByText('is no longer there')).toBeHidden()
  await app.settled()
  folderWith(app, { 'b.txt': TERCET }, 'moved')
  await app.menu('refresh-corpus')
  await expect(page.getByRole('treeitem')).toHaveText([/texts/, /a/, /b/])

  await app.menu('rename-corpus')
  await page.getByRole('dialog').getByLabel('Name').fill('Terzine')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('treeitem').first()).toContainText('Terzine')
  await willAgree(app)
  await app.menu('remove-corpus')
  await expect(page.getByRole('button', { name: 'Read the sample' })).toBeVisible()
  expect(readFileSync(join(app.home, 'moved', 'a.txt'), 'utf8')).toBe(TERCET)
})

test('the library is backed up and restored, and neither takes another file for a backup', async ({ app }) => {
  const source = join(folderWith(app, { 'a.txt': TERCET }), 'a.txt')
  await app.openFolder(join(source, '..'))
  await app.settled()
  await correct(app, 'paura')
  const backup = await app.saved('all.terzina', () => app.menu('back-up-library'))
  for (const path of [source, join(app.home, 'data', 'library.sqlite')]) {
    await app.willSaveAs(path)
    await app.menu('back-up-library')
    await expect(app.page.getByText(`Cannot write ${path}`)).toBeVisible()
  }
  await willAgree(app)
  await app.willChoose(source)
  await app.menu('restore-library')
  await expect(app.page.getByText('is not a Terzina library')).toBeVisible()
  expect(app.errors.splice(0)).toHaveLength(3)
  expect(readFileSync(source, 'utf8')).toBe(TERCET)

  await app.menu('remove-corpus')
  await app.page.getByRole('button', { name: 'Read the sample' }).click()
  await correct(app, 'beato')
  await app.willChoose(backup)
  await reloading(app, () => app.menu('restore-library'))
  await expect(app.line('selva oscura')).toBeVisible()
  expect(await ask(app, 'corpus:list')).toMatchObject([{ name: 'texts', verses: 3 }])
  expect(await corrected(app)).toEqual(['paura'])
})

test('a second launch hands its folder to the first window, and brings that forward', async ({ app }) => {
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide())
  const executable = await app.electron.evaluate(() => process.execPath)
  const second = spawn(executable, [...app.flags, folderWith(app, { 'a.txt': TERCET })], { stdio: 'ignore' })
  expect(await once(second, 'exit')).toEqual([0, null])
  await expect(app.line('selva oscura')).toBeVisible()
  expect(
    await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().map((one) => one.isVisible())),
  ).toEqual([true])
})
