import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Application } from './application.ts'
import { expect, folderWith, printed, test } from './fixture.ts'

const BOOK = `Canto I

Nel mezzo del cammin di nostra vita
mi ritrovai per una selva oscura,
ché la diritta via era smarrita.

Ahi quanto a dir qual era è cosa dura
esta selva selvaggia e aspra e forte
che nel pensier rinova la paura!

Tant’è amara che poco è più morte;
La divina commedia di Dante 7
ma per trattar del ben ch’i’ vi trovai,
dirò de l’altre cose ch’i’ v’ho scorte.

Canto II

Lo giorno se n’andava, e l’aere bruno
toglieva li animai che sono in terra
La divina commedia di Dante 31
da le fatiche loro; e io sol uno
`

const read = (path: string) => readFileSync(path, 'utf8')
const bar = (app: Application) => app.page.getByRole('region', { name: 'Layout of the selected lines' })
const choice = (app: Application, name: string) => bar(app).getByRole('button', { name, exact: true })
const verses = (app: Application, count: number) =>
  expect(app.page.locator('.running-head').first()).toContainText(`${count} verses`)
const picture = (app: Application, name: string) => app.page.screenshot({ path: test.info().outputPath(`${name}.png`) })

async function open(app: Application): Promise<string> {
  const folder = folderWith(app, { 'inferno.txt': BOOK })
  await app.openFolder(folder)
  await app.settled()
  return folder
}

test('a ruling on all lines alike is undone, reaches the command line, and outlives an edit', async ({ app }) => {
  const folder = await open(app)
  const header = () => app.line('La divina commedia')
  await header().click()
  await bar(app).getByLabel('All lines like this one').check()
  await expect(bar(app)).toContainText('2 lines in this file')
  await picture(app, 'alike')
  await choice(app, 'Not text').click()
  await expect(header()).toHaveClass(/furniture/)
  await verses(app, 9)
  await app.menu('undo')
  await expect(header()).not.toHaveClass(/furniture/)
  await app.menu('redo')
  await expect(header()).toHaveClass(/furniture/)

  await app.line('che nel pensier').click()
  await choice(app, 'Note').click()
  await verses(app, 8)
  const file = await app.saved('corrections.json', () => app.menu('export-corrections'))
  const scanned = read(await app.exported('Scansion (JSON Lines)', 'scan.jsonl'))
  expect(scanned).toBe(printed('scan', folder, '--format', 'jsonl', '--corrections', file, '--engine', 'parallel'))
  expect(JSON.parse(printed('inspect', folder, '--format', 'json', '--corrections', file))[0].verses).toBe(11)
  expect(printed('ttr', folder, '--corrections', file)).not.toBe(printed('ttr', folder))

  writeFileSync(join(folder, 'inferno.txt'), BOOK.replace('pensier', 'pensiero').replace('Dante 7', 'Dante 8'))
  await app.menu('refresh-corpus')
  await expect(app.page.getByText('cannot be placed for certain: 1')).toBeVisible()
  await expect(app.line('pensiero')).toHaveClass(/verse/)
  await expect(header()).toHaveClass(/furniture/)
  await app.show('Metre')
  await app.page.getByRole('button', { name: 'Corrections' }).click()
  const list = app.page.getByRole('list', { name: 'Layout rulings' })
  await expect(list.getByRole('listitem')).toHaveText([/Not applied/, /Not text · All lines like this one · 2 lines/])
  await picture(app, 'list')
  await list.getByRole('button', { name: /^Remove: La divina/ }).click()
  await expect(list.getByRole('listitem')).toHaveCount(1)
})

test('lines are chosen by keyboard and by dragging, joined and split, and the reader follows', async ({ app }) => {
  await open(app)
  await app.page.locator('.set-text').focus()
  for (const keys of ['Alt+ArrowDown', 'Alt+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown'])
    await app.page.keyboard.press(keys)
  await expect(bar(app)).toContainText('These 3 lines are')
  await picture(app, 'several')
  await app.menu('layout:prose')
  await expect(app.line('Nel mezzo')).toContainText('smarrita')
  await app.line('Nel mezzo').click()
  await choice(app, 'Verse').click()
  await expect(app.line('mi ritrovai')).not.toContainText('smarrita')

  await app.line('Ahi quanto').locator('.words').dragTo(app.line('esta selva').locator('.words'))
  await expect(bar(app)).toContainText('These 2 lines are')
  await choice(app, 'Join verses').click()
  await expect(app.line('esta selva')).toHaveClass(/continues/)
  await app.line('che nel pensier').click()
  await choice(app, 'Split verses').click()
  await picture(app, 'split')
  await choice(app, 'rinova').click()
  await expect(app.line('rinova')).not.toContainText('pensier')

  await app.line('ma per trattar').click()
  await choice(app, 'Split poems').click()
  await expect(app.line('Nel mezzo')).toHaveCount(0)
  await verses(app, 2)
  await app.menu('undo')
  await expect(app.line('Nel mezzo')).toBeVisible()
  await app.menu('next-section')
  await app.line('toglieva').click()
  await choice(app, 'Join poems').click()
  await expect(app.line('Nel mezzo')).toHaveCount(1)
  await expect(app.line('toglieva')).toBeInViewport()
})
