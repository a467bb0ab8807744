import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { strFromU8, unzipSync } from 'fflate'
import { extractText } from 'unpdf'
import { SAMPLE } from './application.ts'
import { folderWith, test } from './fixture.ts'

const INFINITO = readFileSync(join(SAMPLE, "Giacomo Leopardi - L'infinito.txt"), 'utf8')
const ODE = 'Ei fu. Siccome immobile,\ndato il mortal sospiro,\nstette la spoglia immemore\norba di tanto spiro,'
const OCTAVE = `Le donne, i cavallier, l’arme, gli amori,
le cortesie, l’audaci imprese io canto,
che furo al tempo che passaro i Mori
d’Africa il mare, e in Francia nocquer tanto,
seguendo l’ire e i giovenil furori
d’Agramante lor re, che si diè vanto
di vendicar la morte di Troiano
sopra re Carlo imperator romano.`

const pagesOf = async (path: string) => (await extractText(new Uint8Array(readFileSync(path)))).text

test('a teacher edits a poem’s sheet, which follows corrections, outlasts a restart and is saved three ways', async ({
  app,
}) => {
  await app.openFolder(folderWith(app, { 'infinito.txt': INFINITO }))
  await app.settled()
  await app.line('e questa siepe').click()
  await app.page.getByTitle(/^Stress on syllable 6/).click()
  await expect(app.line('e questa siepe').locator('.flag')).toContainText('✎')
  await app.page.getByRole('button', { name: 'Metrical analysis' }).click()
  const sheet = () => app.page.getByRole('region', { name: 'Metrical analysis' })
  await expect(sheet()).toContainText('Il componimento è in endecasillabi sciolti.')
  await expect(sheet().getByRole('row').nth(2)).toContainText('2 4 6 8 10')
  await expect(sheet().getByRole('row').nth(4)).toContainText('↵')

  await sheet().getByRole('button', { name: 'Strike or add' }).press('Enter')
  await sheet().getByLabel('interminati / spazi').press('Space')
  await expect(sheet().getByRole('row').nth(4)).not.toContainText('↵')
  await sheet().getByLabel('Add to “Osservazioni”').fill('La <siepe> & il limite.')
  await app.page.keyboard.press('Enter')
  await expect(sheet().getByLabel('La <siepe> & il limite.')).toBeChecked()
  await sheet().getByLabel('sovrumani / silenzi').click()
  await expect(sheet().locator('.struck')).toHaveCount(2)
  await sheet().getByLabel('sovrumani / silenzi').click()
  await expect(sheet().locator('.struck')).toHaveCount(1)
  await app.page.keyboard.press('Escape')
  await expect(app.page.locator('.set-text')).toBeFocused()

  await app.restart()
  await app.line('Sempre caro').waitFor()
  await app.menu('sheet')
  await sheet().getByLabel('Language of the sheet').selectOption('English')
  await sheet().getByLabel('As an exercise').check()
  await expect(sheet()).toContainText('Answers')
  const saved = (format: string) =>
    app.saved(`sheet.${format}`, () =>
      sheet()
        .getByRole('button', { name: `Save as ${format}` })
        .click(),
    )
  const [exercise, ...answers] = await pagesOf(await saved('PDF'))
  expect(exercise).toMatch(/Sempre caro|S e m p r e/)
  expect(exercise).not.toContain('hendecasyllable')
  const html = readFileSync(await saved('HTML'), 'utf8')
  const docx = strFromU8(unzipSync(readFileSync(await saved('DOCX')))['word/document.xml'])
  for (const text of [answers.join(' ').replace(/\s+/g, ' '), html, docx]) {
    expect(text).toMatch(/Key to the marks.*sovrumani \/ silenzi.*La (<|&lt;)siepe/s)
    expect(text).not.toContain('interminati / spazi')
  }
})

test('the scratch pad sets a pasted title apart, prints, and gives the sheet', async ({ app }) => {
  const { page } = app
  await page.getByRole('button', { name: 'Scan a few verses' }).click()
  await page.getByLabel('Your verses').fill(`Il cinque maggio\n${ODE}`)
  await expect(page.locator('.heading')).toHaveText('Il cinque maggio')
  await expect(page.locator('.verse')).toHaveCount(4)
  await page.getByLabel('The first line is a title').uncheck()
  await expect(page.locator('.verse')).toHaveCount(5)
  await page.getByLabel('The first line is a title').check()
  await expect(page.locator('.verse')).toHaveCount(4)

  const [printed] = await pagesOf(await app.saved('pad.pdf', () => app.menu('save-pdf')))
  expect(printed.replace(/[\s·]/g, '')).toMatch(/Ilcinquemaggio1Eifu.*tantospiro.*endofasyllable.*synalepha/)
  const sheets = await app.electron.evaluateHandle(({ BrowserWindow }) => {
    const [[{ webContents }], sheets] = [BrowserWindow.getAllWindows(), [] as string[]]
    webContents.print = async (_options, done) => {
      sheets.push(await webContents.executeJavaScript('document.querySelector(".handout").textContent'))
      done!(true, '')
    }
    return sheets
  })
  await page.getByRole('button', { name: 'Print…' }).click()
  await expect.poll(() => sheets.evaluate((all) => all[0])).toContain('dato il mortal sospiro')

  await app.menu('sheet')
  await expect(page.getByRole('heading', { name: 'Il cinque maggio' })).toBeVisible()
  await page.getByRole('button', { name: 'Print…' }).click()
  await expect.poll(() => sheets.evaluate((all) => all[1])).toMatch(/Conta 4 versi.*settenari/)
})

test('a student tries first, by keyboard, and is shown where they differ and why', async ({ app }) => {
  const { page } = app
  await page.getByRole('button', { name: 'Scan a few verses' }).click()
  await page.getByRole('button', { name: 'Try first' }).press('Enter')
  await page.getByLabel('Your verses').fill('mi ritrovai per una selva oscura')
  const field = page.getByLabel('Syllables of verse 1')
  await field.fill('mi |ri|tro|vai |per |u|na |sel|va |os')
  await expect(page.locator('.count')).toHaveCount(0)
  await field.press('Enter')
  const result = page.getByRole('form').getByRole('status')
  await expect(result).toContainText('no longer those of the verse')
  await field.pressSequentially('-cu-ra')
  await page.getByLabel('Stress on syllable 3, tro').press('Space')
  await page.getByLabel('Stress on syllable 8, sel').press('Space')
  await page.getByLabel('Stress on syllable 11, cu').press('Space')
  await field.press('Enter')
  await expect(result.getByRole('listitem')).toHaveText([
    /“va \| os”, but “va o” is one syllable.*synalepha/,
    /“os \| cu”, but it parts as “va o \| scu”.*impure s/,
    /“vai” is stressed/,
    /“tro” is not stressed/,
  ])

  await field.fill('mi |ri|tro|vai |per |u|na |sel|va o|scu|ra')
  for (const name of ['3, tro', '4, vai', '10, scu']) await page.getByLabel(`Stress on syllable ${name}`).press('Space')
  await field.press('Enter')
  await expect(result).toContainText('agree with Terzina’s')
})

test('a handout leaves no stanza’s number at the foot of a page', async ({ app }) => {
  const stanzas = Array.from({ length: 20 }, (_, at) => `${at + 1}\n\n${OCTAVE}\n`)
  await app.openFolder(folderWith(app, { 'furioso.txt': `Canto I\n\n${stanzas.join('\n')}` }))
  await app.settled()
  await expect(app.page.locator('.heading', { hasText: /^2$/ })).toHaveCount(1)
  const pages = await pagesOf(await app.saved('canto.pdf', () => app.menu('save-pdf')))
  expect(pages.length).toBeGreaterThan(5)
  for (const [at, page] of pages.entries()) {
    const lines = page.split('\n').filter((line) => line.trim() !== '')
    const number = lines.lastIndexOf(String(at + 1))
    expect(lines.toSpliced(number, 1).at(-1), `page ${at + 1}`).not.toMatch(/^\d+$/)
  }
})
