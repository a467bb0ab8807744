import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { hasSharedData, NO_SHARED_DATA, sharedData } from '../build/shared-data.ts'
import { SAMPLE } from './application.ts'
import { expect, folderWith, printed, test } from './fixture.ts'

const read = (path: string) => readFileSync(path, 'utf8')

const TERCET = `CANTO PRIMO

Nel mezzo del cammin di nostra vita
mi ritrovai per una selva oscura,
ché la diritta via era smarrita.
`

test('opens a folder, reads a canto, exports its counts, and finds the corpus after a restart', async ({ app }) => {
  const folder = folderWith(app, { 'inferno.txt': TERCET })
  await app.willChoose(folder)
  await app.page.getByRole('button', { name: 'Open folder…' }).click()
  await expect(app.page.locator('.verse .count')).toHaveText(['11', '11', '11'])
  await expect(app.line('selva oscura').locator('.synalepha')).toHaveCount(1)
  await expect(app.line('via era').locator('.dialepha')).toHaveCount(1)

  await app.show('Syllables')
  await expect(app.page.getByRole('definition').first()).toHaveText('33')
  await expect(app.page.getByRole('row').nth(1).getByRole('gridcell')).toHaveText(['ta', '3', '9.091%', '1'])

  const csv = read(await app.exported('Syllable counts (CSV)', 'counts.csv'))
  const rows = csv
    .trimEnd()
    .split('\n')
    .map((row) => row.split(','))
  expect(rows[0]).toEqual(['syllable', 'count', 'frequency', 'rank'])
  expect(rows.slice(1, 6).map(([syllable, count]) => `${syllable} ${count}`)).toEqual([
    'ta 3',
    'di 2',
    'ra 2',
    'ri 2',
    'cam 1',
  ])
  expect(Number(rows[1][2])).toBeCloseTo(3 / 33)
  expect(csv).toBe(printed('syllables', folder))

  // With its folder gone, the corpus can only come from the library.
  await app.settled()
  rmSync(folder, { recursive: true })
  await app.restart()
  await expect(app.page.getByRole('treeitem')).toHaveText(['texts', 'inferno'])
  await expect(app.page.getByRole('definition').first()).toHaveText('33')
  await app.show('Text')
  await expect(app.line('Nel mezzo del cammin')).toBeVisible()
})

test('every export holds what the command line prints', async ({ app }) => {
  await app.openFolder(SAMPLE)
  await app.settled()
  expect(read(await app.exported('Syllable counts (CSV)', 'excel.csv', { excel: true }))).toBe(
    printed('syllables', SAMPLE, '--excel'),
  )
  expect(read(await app.exported('Syllabified text', 'marked.txt'))).toBe(printed('syllabify', SAMPLE))
  expect(read(await app.exported('Scansion (CSV)', 'scan.csv'))).toBe(
    printed('scan', SAMPLE, '--format', 'csv', '--cite'),
  )
  expect(read(await app.exported('Scansion (JSON Lines)', 'scan.jsonl'))).toBe(
    printed('scan', SAMPLE, '--format', 'jsonl'),
  )
  const body = (tei: string) => tei.slice(tei.indexOf('<body'))
  expect(body(read(await app.exported('Scansion (TEI P5)', 'scan.xml')))).toBe(
    body(printed('scan', SAMPLE, '--format', 'tei')),
  )
  expect(body(read(await app.exported('Scansion (TEI P5)', 'words.xml', { lemmas: true })))).toBe(
    body(printed('scan', SAMPLE, '--format', 'tei', '--lemmas')),
  )
  expect(read(await app.exported('Words with their lemmas (CSV)', 'words.csv'))).toBe(printed('tag', SAMPLE, '--cite'))
  expect(read(await app.exported('Words with their lemmas (CoNLL-U)', 'words.conllu'))).toBe(
    printed('tag', SAMPLE, '--format', 'conllu'),
  )
})

test('a file that is read in parts keeps its verse numbers and its counts', async ({ app }) => {
  const verses = read(join(SAMPLE, 'Dante Alighieri - Inferno.txt')).replace(/^.*\n/, '')
  const folder = folderWith(app, { 'long.txt': `CANTO PRIMO\n${verses.repeat(260)}` })
  await app.openFolder(folder)
  await app.settled()
  await expect(app.poem()).toHaveText([/Nel mezzo del cammin/, /^\s*… /])
  expect(
    read(await app.exported('Scansion (CSV)', 'scan.csv')) === printed('scan', folder, '--format', 'csv', '--cite'),
  ).toBe(true)
  expect(read(await app.exported('Syllabified text', 'marked.txt')) === printed('syllabify', folder)).toBe(true)
})

test('the dashboard sorts, filters, exports, and leads to the verses', async ({ app }) => {
  await app.openFolder(SAMPLE)
  await app.settled()
  await app.show('Syllables')
  const { page } = app
  const table = page.getByRole('grid', { name: 'All syllables' })
  const counts = printed('syllables', SAMPLE)
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((row) => row.split(','))

  await table.focus()
  await page.keyboard.press('End')
  await expect(table.getByRole('row').last().getByRole('gridcell').first()).toHaveText(counts.at(-1)![0])
  const whole = await app.saved('all.csv', () =>
    page.getByRole('button', { name: 'Save “All syllables” as CSV' }).click(),
  )
  expect(read(whole)).toBe(printed('syllables', SAMPLE))

  await page.getByLabel('Filter', { exact: true }).fill('SÉL')
  await table.getByRole('button', { name: 'Syllable', exact: true }).click()
  const matching = counts.map(([syllable]) => syllable).filter((syllable) => syllable.includes('sel'))
  await expect(table.locator('.book')).toHaveText(matching.sort())
  await table.getByRole('gridcell', { name: 'sel', exact: true }).click()
  await expect(page.getByRole('complementary').locator('mark')).toHaveCount(
    Number(counts.find(([syllable]) => syllable === 'sel')![1]),
  )

  const png = readFileSync(
    await app.saved('chart.png', () => page.getByRole('button', { name: 'Save “Centiles” as PNG' }).click()),
  )
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 1800, 1000])

  await page.getByRole('button', { name: /esta selva selvaggia/ }).click()
  await expect(page.locator('.chosen .words')).toHaveText('esta selva selvaggia e aspra e forte')
  await expect(page.locator('.found')).toHaveText('sel')
})

test('a file that cannot be read is listed with its cause, and the rest go on', async ({ app }) => {
  await app.openFolder(folderWith(app, { 'a.docx': 'not a document', 'b.txt': TERCET }))
  await expect(app.line('Nel mezzo')).toBeVisible()
  await expect(app.page.getByText('1 file could not be read.')).toBeVisible()
  await app.page.getByRole('button', { name: 'See the files' }).click()
  const cells = app.page.getByRole('row', { name: /a\.docx/ }).getByRole('gridcell')
  await expect(cells.nth(1)).toHaveText('Not read')
  await expect(cells.last()).toHaveText(/\w+ \w+/)
})

test('an export never replaces a source file', async ({ app }) => {
  const folder = folderWith(app, { 'a.txt': TERCET })
  await app.openFolder(folder)
  await app.willSaveAs(join(folder, 'a.txt'))
  await app.menu('export')
  await app.page.getByRole('button', { name: 'Save…' }).click()
  await expect(app.page.getByRole('alert')).toContainText('it is one of the files being read')
  expect(read(join(folder, 'a.txt'))).toBe(TERCET)
  expect(app.errors.splice(0)).toHaveLength(1)
})

test('an import can be cancelled and resumed', async ({ app }) => {
  const FILES = 150
  const folder = folderWith(app, {})
  for (let number = 1; number <= FILES; number++)
    cpSync(join(SAMPLE, 'Dante Alighieri - Inferno.txt'), join(folder, `copy ${number}.txt`))
  await app.openFolder(folder)
  await app.page
    .getByRole('group', { name: 'Reading texts' })
    .getByRole('button', { name: 'Cancel' })
    .dispatchEvent('click')
  await expect(app.page.getByText('The import was stopped')).toBeVisible()
  await expect(app.page.getByRole('progressbar')).toHaveCount(0)
  await app.page.getByRole('button', { name: 'Resume' }).click()
  await expect(app.page.getByText('The import was stopped')).toBeHidden()
  await app.settled()
  await app.show('Files')
  await expect(app.page.getByRole('definition').nth(1)).toHaveText((136 * FILES).toLocaleString('en'))
})

test('the Commedia has its cantos, and the counts of the command line', async ({ app }) => {
  test.skip(!hasSharedData, NO_SHARED_DATA)
  await app.openFolder(sharedData('commedia'))
  await app.settled()
  await app.poem('V Così discesi').click()
  await expect(app.line('Così discesi del cerchio primaio')).toBeVisible()
  expect(read(await app.exported('Syllable counts (CSV)', 'counts.csv'))).toBe(
    printed('syllables', sharedData('commedia')),
  )
  await app.show('Metre')
  await app.page.getByLabel('Work', { exact: true }).selectOption('All works')
  await expect(app.page.getByRole('definition').first()).toHaveText('14,233')
  await app.page
    .getByRole('region', { name: /^Canto by canto/ })
    .getByRole('button', { name: 'Table' })
    .click()
  await expect(app.page.getByText('100 rows')).toBeVisible()
})
