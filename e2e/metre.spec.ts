import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SAMPLE } from './application.ts'
import { expect, folderWith, printed, test } from './fixture.ts'

const read = (path: string) => readFileSync(path, 'utf8')
const CANTO = read(join(SAMPLE, 'Dante Alighieri - Inferno.txt'))

const records = (path: string) =>
  printed('scan', path, '--format', 'jsonl')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))

test('a correction is undone, flows into counts and exports, travels, and outlives an edit', async ({ app }) => {
  const folder = folderWith(app, { 'inferno.txt': CANTO })
  await app.openFolder(folder)
  await app.settled()
  const verse = () => app.line('mi ritrovai per una selva')
  const button = (name: string | RegExp) => app.page.getByRole('button', { name })
  const uncorrected = read(await app.exported('Syllable counts (CSV)', 'before.csv'))

  await verse().click()
  await expect(app.page.getByRole('list', { name: 'Where vowels meet' })).toContainText('synalepha')
  await button('Split: selva oscura').click()
  await expect(verse().locator('.dialepha')).toHaveCount(1)
  await expect(verse().getByRole('img')).toHaveAccessibleName(/corrected by you/)
  await app.menu('undo')
  await expect(app.page.getByText(/^Undone: “.+”, .+ in the corpus “/)).toBeVisible()
  await expect(verse().locator('.synalepha')).toHaveCount(1)
  await expect(verse().getByRole('img')).toHaveCount(0)
  await app.menu('redo')
  await expect(verse().locator('.dialepha')).toHaveCount(1)

  await app.line('che nel pensier rinova').click()
  await app.page.getByLabel('the word everywhere').check()
  await button(/^Join: paura/).click()
  await expect(app.line('che m’avea di paura').getByRole('img')).toHaveAccessibleName(/corrected by you/)

  const file = await app.saved('corrections.json', () => app.menu('export-corrections'))
  const counts = read(await app.exported('Syllable counts (CSV)', 'after.csv'))
  expect(counts).not.toBe(uncorrected)
  expect(counts).toBe(printed('syllables', folder, '--corrections', file))
  expect(read(await app.exported('Scansion (JSON Lines)', 'scan.jsonl'))).toBe(
    printed('scan', folder, '--format', 'jsonl', '--corrections', file),
  )

  writeFileSync(
    join(folder, 'inferno.txt'),
    CANTO.replace('Nel mezzo', 'Sempre caro mi fu quest’ermo colle\n\nNel mezzo'),
  )
  await app.restart()
  await app.openFolder(folder)
  await app.settled()
  await expect(app.line('Sempre caro')).toBeVisible()
  await expect(verse().locator('.dialepha')).toHaveCount(1)

  await app.show('Metre')
  await button('Corrections').click()
  await button('Remove: paura').click()
  await button(/^Remove: mi ritrovai/).click()
  await expect(app.page.getByText('You have made no corrections')).toBeVisible()
  await app.willChoose(file)
  await button('Import…').click()
  await expect(app.page.getByRole('list', { name: 'Your corrections' }).getByRole('listitem')).toHaveCount(2)

  await app.willChoose(join(folder, 'inferno.txt'))
  await button('Import…').click()
  await expect(app.page.getByRole('alert')).toContainText("inferno.txt: it is not a file of Terzina's corrections")
  expect(app.errors.splice(0)).toHaveLength(1)
})

test('the metre dashboard, the searches and the rimario agree with the scan', async ({ app }) => {
  const corrupt = CANTO.replace('che nel pensier rinova la paura', 'che nel pensier la paura')
  const folder = folderWith(app, { 'a.txt': corrupt, 'b.txt': read(join(SAMPLE, 'Giosue Carducci - San Martino.txt')) })
  const verses = records(join(folder, 'a.txt'))
  const regular = verses.filter(({ irregular }) => !irregular)
  await app.openFolder(folder)
  await app.settled()
  const { page } = app
  const button = (name: string | RegExp) => page.getByRole('button', { name })
  const counted = (count: number) => page.getByRole('status').getByText(new RegExp(`^${count} verses?$`))

  await app.line('mi ritrovai per una selva').click()
  await page.getByText('Verses with the same rhythm').click()
  await expect(
    counted(regular.filter(({ stresses }) => stresses.join() === verses[1].stresses.join()).length),
  ).toBeVisible()

  await app.show('Metre')
  await page.getByLabel('Work', { exact: true }).selectOption('a')
  await expect(page.getByText('Stresses are a model’s estimate')).toBeVisible()
  await page.getByRole('checkbox', { name: 'Compare with' }).check()
  const synalephas = verses.flatMap(({ figures }) => figures).filter(({ name }) => name === 'synalepha').length
  const figures = (work: string) => page.getByRole('region', { name: work, exact: true }).getByRole('button')
  await expect(figures('a').nth(3)).toHaveText(((100 * synalephas) / verses.length).toFixed(1))
  await expect(figures('b').first()).toHaveText('16')

  const byPosition = page.getByRole('region', { name: 'Stress by position' })
  await byPosition.getByRole('button', { name: 'Table' }).click()
  const onSixth = regular.filter(({ stresses }) => stresses.includes(6)).length
  await expect(byPosition.getByRole('row').nth(6).getByRole('gridcell').nth(2)).toHaveText(String(onSixth))
  await byPosition.getByRole('row').nth(6).click()
  await expect(counted(onSixth)).toBeVisible()

  await button('Search by pattern').click()
  for (const position of [4, 7, 10, 6, 6]) await button(`Position ${position}:`).click()
  const dactylic = regular.filter(
    ({ stresses }) => [4, 7, 10].every((at) => stresses.includes(at)) && !stresses.includes(6),
  )
  await expect(page.locator('ol .book')).toHaveText(dactylic.map(({ text }) => text))

  await button('Rimario').click()
  await page.getByLabel('Rhyme or word').fill('smarr')
  await page.getByRole('gridcell', { name: '-ita' }).click()
  await expect(page.getByRole('complementary').locator('mark')).toHaveText(
    verses.filter(({ rhymeKey }) => rhymeKey === 'ita').map(({ rhymeWord }) => rhymeWord),
  )

  await button('Doubtful verses').click()
  await button(/che nel pensier la paura.*too short/).click()
  await expect(page.getByRole('complementary', { name: / 6$/ })).toContainText('Irregular: too short')
})
