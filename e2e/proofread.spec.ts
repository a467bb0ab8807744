import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, folderWith, printed, test } from './fixture.ts'

const CLEAN = `Nel mezzo del cammin di nostra vita
mi ritrovai per una selva oscura,
ché la diritta via era smarrita.

Ahi quanto a dir qual era è cosa dura
esta selva selvaggia e aspra e forte
che nel pensier rinova la paura!
`
const SCAN = CLEAN.replace('mezzo', 'rnezzo')
  .replaceAll('selva ', 'sclva ')
  .replace('smarrita', 'smarrlta')
  .replace('cosa', 'zzqqxxkkww')
  .replace('aspra', 'asprra')
  .replace('pensier', 'penzier')
const CORRECTED = CLEAN.replace('aspra', 'asprra').replace('pensier', 'penzier')

test('proofreads by keyboard, and the changes reach the analyses and the exports but not the file', async ({ app }) => {
  const folder = folderWith(app, { 'scan.txt': SCAN })
  await app.openFolder(folder)
  await app.settled()
  await app.show('Proofread')
  const { keyboard } = app.page
  const inHand = app.page.getByRole('listbox').getByRole('option', { selected: true })
  const press = async (key: string, next: string) => {
    await keyboard.press(key)
    await expect(inHand).toContainText(next, { timeout: 30_000 })
  }
  await expect(inHand).toContainText('rnezzo', { timeout: 60_000 })
  await press('Enter', 'sclva')
  await press('a', 'smarrlta')
  await expect(app.page.getByText('Changed in 2 places')).toBeVisible()
  await expect(app.page.getByText('keeps the metre · rhymes with “vita”').first()).toBeVisible()
  await press('i', 'zzqqxxkkww')
  await press('u', 'smarrlta')
  await press('Enter', 'zzqqxxkkww')
  await app.menu('undo')
  await expect(inHand).toContainText('smarrlta')
  await app.menu('redo')
  await expect(inHand).toContainText('✓')
  await press('ArrowDown', 'zzqqxxkkww')
  await keyboard.press('e')
  await keyboard.type('cosa')
  await press('Enter', 'asprra')
  await press('i', 'penzier')
  await press('d', 'In your dictionary')

  await app.restart()
  await app.show('Proofread')
  await expect(app.page.getByText('Nothing is left to check here')).toBeVisible({ timeout: 60_000 })
  await app.page.getByRole('button', { name: 'Changes', exact: true }).click()
  const saved = async (name: string, button: string) =>
    readFileSync(await app.saved(name, () => app.page.getByRole('button', { name: button }).click()), 'utf8')
  expect(await saved('copy.txt', 'Save a corrected copy')).toBe(CORRECTED)
  expect((await saved('changes.csv', 'Save the list')).split('\n').slice(1, -1)).toEqual([
    'scan.txt,1,5,rnezzo,mezzo,,1,,scan,1',
    'scan.txt,2,21,sclva,selva,,2,,scan,2',
    'scan.txt,3,24,smarrlta,smarrita,,3,,scan,3',
    'scan.txt,5,29,zzqqxxkkww,cosa,,4,,scan,4',
    'scan.txt,6,6,sclva,selva,,5,,scan,5',
  ])
  const counts = await app.exported('Syllable counts (CSV)', 'counts.csv')
  expect(readFileSync(counts, 'utf8')).toBe(printed('syllables', join(app.home, 'copy.txt')))
  expect(readFileSync(join(folder, 'scan.txt'), 'utf8')).toBe(SCAN)

  await app.page.getByRole('gridcell', { name: 'rnezzo' }).click()
  await app.page.getByRole('button', { name: 'Withdraw' }).click()
  await app.show('Text')
  await expect(app.line('rnezzo')).toBeVisible()
})

test('checks against a list of the user’s, and against the rest of the corpus', async ({ app }) => {
  await app.openFolder(
    folderWith(app, { 'a.txt': CLEAN.replace('mezzo', 'rnezzo'), 'b.txt': CLEAN.replace('paura', 'vita') }),
  )
  await app.settled()
  await app.show('Proofread')
  const { page } = app
  await page.locator('.toolbar').getByLabel('Work', { exact: true }).selectOption('a')
  await page.getByRole('button', { name: 'Dictionaries' }).click()
  await page.getByLabel('Italian, with old').uncheck()
  await page.getByRole('checkbox', { name: 'texts' }).check()
  await page.getByRole('button', { name: 'Findings', exact: true }).click()
  const findings = page.getByRole('listbox').getByRole('option')
  await expect(findings).toContainText(['rnezzo', 'paura'], { timeout: 60_000 })

  await page.getByRole('button', { name: 'Dictionaries' }).click()
  await app.willChoose(join(folderWith(app, { 'mine.txt': 'paura 3\n' }, 'lists'), 'mine.txt'))
  await page.getByRole('button', { name: 'Add a list' }).click()
  await expect(page.getByRole('checkbox', { name: 'mine.txt' })).toBeChecked()
  await page.getByRole('button', { name: 'Findings', exact: true }).click()
  await expect(findings).toHaveCount(1, { timeout: 30_000 })
})

test('a card undoes its own word, and Undo says what it undid and where', async ({ app }) => {
  await app.openFolder(folderWith(app, { 'scan.txt': SCAN }, 'first'))
  await app.settled()
  await app.show('Proofread')
  const { page } = app
  const options = page.getByRole('listbox').getByRole('option')
  await expect(options.first()).toContainText('rnezzo', { timeout: 60_000 })
  for (const at of [0, 1]) {
    await page.keyboard.press('Enter')
    await expect(options.nth(at)).toContainText('✓')
  }
  await options.first().click()
  await page.getByRole('button', { name: 'Undo U' }).click()
  await expect(page.getByText('Undone: “rnezzo” → “mezzo” · scan 1 · in the corpus “first”')).toBeVisible()
  await expect(options.first()).not.toContainText('✓')
  await expect(options.nth(1)).toContainText('✓')

  await app.openFolder(folderWith(app, { 'other.txt': CLEAN.replace('vita', 'vlta') }, 'second'))
  await expect(app.line('vlta')).toBeVisible()
  await app.show('Proofread')
  await expect(options).toContainText(['vlta'], { timeout: 30_000 })
  await app.menu('undo')
  await expect(page.getByText('Undone: “sclva” → “selva” · scan 2 · in the corpus “first”')).toBeVisible()
  await expect(options.and(page.locator('[aria-selected=true]'))).toContainText('sclva', { timeout: 30_000 })
})

test('corrects a word that is no finding, and saves copies of the whole corpus', async ({ app }) => {
  await app.openFolder(folderWith(app, { 'a.txt': CLEAN.replace('via era', 'mia era'), 'b.txt': CLEAN }))
  await app.settled()
  const { page } = app
  await app.line('mia era').click()
  await app.menu('correct-text')
  await page.getByLabel('Change to').fill('ché la diritta via era smarrita.')
  await page.keyboard.press('Enter')
  await expect(app.line('via era')).toBeVisible()
  await app.menu('undo')
  await expect(page.getByText('Undone: “mia” → “via” · a 3')).toBeVisible()
  await expect(app.line('mia era')).toBeVisible()
  await app.menu('redo')
  await expect(app.line('via era')).toBeVisible()

  await app.show('Proofread')
  await page.getByRole('button', { name: 'Changes', exact: true }).click()
  await app.willChoose(app.home)
  await page.getByRole('button', { name: 'Save corrected copies' }).click()
  const folder = join(app.home, 'texts - corrected')
  await expect(page.getByText(`Saved as ${folder}`)).toBeVisible()
  for (const name of ['a.txt', 'b.txt']) expect(readFileSync(join(folder, name), 'utf8')).toBe(CLEAN)
})
