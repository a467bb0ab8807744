import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { extractText } from 'unpdf'
import { EVENT_CHANNEL, REQUEST_CHANNEL } from '../src-shared/contract/bridge.ts'
import { SAMPLE } from './application.ts'
import { expect, folderWith, test } from './fixture.ts'

const INFERNO = join(SAMPLE, 'Dante Alighieri - Inferno.txt')
const TERCET =
  'Nel mezzo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.\n'
const SECOND =
  'Lo giorno se n’andava, e l’aere bruno\ntoglieva li animai che sono in terra\nda le fatiche loro; e io sol uno\n'
const sha256 = (data: string | Buffer) => createHash('sha256').update(data).digest('hex')

test('a term leads to the glossary, and a canto is saved as a handout', async ({ app }) => {
  const { page } = app
  await app.openFolder(INFERNO)
  await app.settled()
  await app.line('Nel mezzo del cammin').click()
  await page.getByRole('link', { name: 'a maiore' }).click()
  await expect(page.getByRole('dialog').locator(':focus')).toContainText('main inner stress on the 6th')
  await page.keyboard.press('Escape')

  await app.menu('theme:dark')
  const path = await app.saved('canto.pdf', () => app.menu('save-pdf'))
  await test.info().attach('handout', { path })
  const { text, totalPages } = await extractText(new Uint8Array(readFileSync(path)), { mergePages: true })
  expect(totalPages).toBeGreaterThan(2)
  expect(text.replace(/[\s·]/g, '')).toMatch(/Nelmezzodelcammin.*tennidietro.*synalepha/)
  expect(text).not.toContain('Open folder')
  await expect(page.locator('.handout')).toHaveCount(0)

  await app.menu('language:it')
  await page.getByRole('link', { name: 'sinalefe' }).first().click()
  await expect(page.getByRole('dialog').locator(':focus')).toContainText('una sola sillaba')
})

test('goes back and forward, runs a command by name, and returns to a corpus where it was left', async ({ app }) => {
  const { page } = app
  const tab = page.getByRole('tab', { selected: true })
  const cantos = `Canto I\n\n${TERCET}\nCanto II\n\n${SECOND}`
  await app.openFolder(folderWith(app, { 'inferno.txt': cantos }, 'Inferno'))
  await app.settled()
  await app.menu('next-section')
  await expect(app.line('Lo giorno se n')).toBeVisible()
  await app.menu('palette')
  await page.getByRole('combobox', { name: 'Commands' }).fill('syllables')
  await page.keyboard.press('Enter')
  await expect(tab).toHaveText('Syllables')

  await app.menu('back')
  await expect(tab).toHaveText('Text')
  await page.getByRole('button', { name: 'Back', exact: true }).click()
  await expect(app.line('Nel mezzo del cammin')).toBeVisible()
  await app.menu('forward')
  await expect(app.line('Lo giorno se n')).toBeVisible()

  await app.electron.close()
  await app.start(folderWith(app, { 'a.txt': TERCET }))
  await expect(app.page).toHaveTitle(/^texts/)
  await expect(app.line('Nel mezzo del cammin')).toBeVisible()
  await app.menu('open-recent')
  const corpora = app.page.getByRole('dialog').getByRole('option')
  await expect(corpora).toHaveText([/texts/, /Inferno/])
  await corpora.last().click()
  await expect(app.line('Lo giorno se n')).toBeVisible()
})

test('an export carries a note of its method, and marks do not split a word', async ({ app }) => {
  const files = { 'a.txt': TERCET, 'b.txt': 'ma sapïenza, amore e virtute,\ne sua nazion sarà tra feltro e feltro.\n' }
  await app.openFolder(folderWith(app, files))
  await app.settled()
  await app.menu('export')
  await app.page.getByLabel('With a note of method').check()
  const path = await app.saved('counts.csv', () => app.page.getByRole('button', { name: 'Save…' }).click())
  const note = readFileSync(`${path}.method.txt`, 'utf8')
  const sums = Object.values(files).map((text) => `${sha256(text)}\n`)
  expect(note).toContain(`counts.csv (SHA-256 ${sha256(readFileSync(path))})`)
  expect(note).toContain(`Corpus SHA-256: ${sha256(sums.sort().join(''))}`)
  expect(note).toMatch(/Terzina \d.*mode=auto.*Corrections in force: 0/s)

  await expect(app.line('diritta').locator('.syneresis')).toHaveCount(1)
  expect(await app.line('diritta').ariaSnapshot()).toContain('la diritta via era')

  const save = (name: string, button: string) => app.saved(name, () => app.page.getByLabel(button).click())
  await app.show('Syllables')
  await app.page.getByLabel('Filter', { exact: true }).fill('ra')
  const table = await save('table.csv', '“All syllables” as CSV')
  expect(readFileSync(`${table}.method.txt`, 'utf8')).toMatch(/Covers: texts\n.*mode=auto, filter=ra/)
  await app.show('Metre')
  await app.page.getByRole('checkbox', { name: 'Compare with' }).check()
  await expect(app.page.getByText('Irregular', { exact: true })).toHaveCount(2)
  const chart = await save('chart.png', '“Stress by position: endecasillabo” as PNG')
  const chartNote = readFileSync(`${chart}.method.txt`, 'utf8')
  expect(chartNote).toContain(`chart.png (SHA-256 ${sha256(readFileSync(chart))})`)
  expect(chartNote).toContain(`Files (b):\n${sha256(files['b.txt'])}  b.txt\n`)
  await app.menu('with:note')
  expect(existsSync(`${await save('bare.png', '“Stress by position: endecasillabo” as PNG')}.method.txt`)).toBe(false)
})

test('prints the whole canto, and says so when printing fails', async ({ app }) => {
  await app.openFolder(INFERNO)
  await app.settled()
  await app.line('Nel mezzo del cammin').waitFor()
  // In place of the system's dialog: it keeps what the printer would get, and then ends as it is told.
  const printer = await app.electron.evaluateHandle(({ BrowserWindow }) => {
    const [{ webContents }] = BrowserWindow.getAllWindows()
    const printer = { sheets: [] as string[], failure: '' }
    webContents.print = async (_options, done) => {
      printer.sheets.push(await webContents.executeJavaScript('document.querySelector(".handout").textContent'))
      done!(printer.failure === '', printer.failure)
    }
    return printer
  })
  for (const [index, failure] of ['', 'Print job canceled', 'No printers available'].entries()) {
    await printer.evaluate((printer, failure) => void (printer.failure = failure), failure)
    await app.menu('print')
    await expect.poll(() => printer.evaluate(({ sheets }) => sheets.at(-1) && sheets.length)).toBe(index + 1)
    await expect(app.page.locator('.handout')).toHaveCount(0)
  }
  expect(await printer.evaluate(({ sheets }) => sheets[0])).toMatch(/Nel mezzo del cammin.*tenni dietro.*synalepha/s)
  await expect(app.page.getByText('Nothing was printed')).toHaveText([/No printers available/])
  expect(app.errors.splice(0)).toHaveLength(1)
})

test('says so when a corpus that was opened from outside cannot be shown', async ({ app }) => {
  await app.electron.evaluate(
    ({ BrowserWindow, ipcMain }, [requests, events]) => {
      ipcMain.removeHandler(requests)
      ipcMain.handle(requests, (_event, name) =>
        name === 'corpus:list'
          ? { kind: 'failed', message: { code: 'verbatim', values: { text: 'The disk is gone' } } }
          : { kind: 'done' },
      )
      BrowserWindow.getAllWindows()[0].webContents.send(events, 'corpus:opened', 1)
    },
    [REQUEST_CHANNEL, EVENT_CHANNEL],
  )
  await expect(app.page.getByText('The disk is gone')).toBeVisible()
  expect(app.errors.splice(0)).not.toEqual([])
})
