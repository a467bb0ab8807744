import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { hasSharedData, NO_SHARED_DATA, sharedData } from '../build/shared-data.ts'
import { EDITIONS } from './editions.ts'
import { expect, folderWith, printed, test } from './fixture.ts'

async function collate(app, files, first: string, second: string) {
  const folder = folderWith(app, files)
  await app.openFolder(folder)
  await app.settled()
  await app.show('Variants')
  const side = (name: string) => app.page.getByRole('group', { name }).getByLabel('Work', { exact: true })
  await side('First edition').selectOption(first)
  await side('Second edition').selectOption(second)
  return folder
}

const savedRows = async (app) =>
  readFileSync(
    await app.saved('variants.csv', () => app.page.getByRole('button', { name: 'Save “Variants” as CSV' }).click()),
    'utf8',
  )

test('lists the variants, shows each in its stanza, and exports the rows that it lists', async ({ app }) => {
  const folder = await collate(app, EDITIONS, 'first', 'second')
  const rows = app.page.getByRole('grid', { name: 'Variants' }).locator('.body')
  await expect(rows).toHaveText([/Stanza moved/, /oscura.*nera/, /dura/, /Stanza added/, /Stanza dropped/])
  expect(await savedRows(app)).toBe(printed('collate', folder, '--kind', 'wording,added,dropped,moved'))
  await rows.nth(1).click()
  await expect(app.page.getByRole('complementary').locator('mark')).toHaveText(['oscura', 'nera'])

  await app.page.getByLabel('Variants listed').selectOption('Spelling')
  await expect(rows).toHaveCount(4)
  const tei = await app.saved('apparatus.xml', () => app.page.getByRole('button', { name: /TEI apparatus/ }).click())
  expect(readFileSync(tei, 'utf8')).toBe(printed('collate', folder, '--kind', 'spelling', '--format', 'tei'))
  await app.restart()
  await expect(app.page.getByRole('grid', { name: 'Variants' }).locator('.body')).toHaveCount(4)
})

test('lists the episodes that the Furioso gained in 1532 as added', async ({ app }) => {
  test.skip(!hasSharedData, NO_SHARED_DATA)
  test.slow()
  const edition = (year: number) => readFileSync(sharedData('tei', `ariosto-furioso-${year}.xml`))
  await collate(
    app,
    { '1516.xml': edition(1516), '1532.xml': edition(1532) },
    'Orlando Furioso 1516',
    'Orlando Furioso 1532',
  )
  const figure = app.page.locator('dl > div', { hasText: 'Added' }).locator('.value')
  await expect(figure).toBeVisible({ timeout: 400_000 })
  await app.page.getByRole('grid', { name: 'Variants' }).locator('.body', { hasText: 'Wording' }).nth(3).click()
  await expect(app.page.getByRole('complementary').locator('mark').first()).toBeVisible()
  await app.page.screenshot({ path: test.info().outputPath('furioso.png') })
  await figure.click()
  await expect(app.page.getByLabel('Variants listed')).toHaveValue('added')
  const rows = parse(await savedRows(app), { columns: true })
  expect(rows).toHaveLength(Number((await figure.innerText()).replace(/\D/g, '')))
  const added = rows.filter(({ extent }) => extent === 'stanza').map(({ second_ref }) => second_ref)
  // Olimpia, the Rocca di Tristano, Marganorre, and Leone.
  expect(added).toEqual(expect.arrayContaining(['IX 22', 'X 20', 'XI 67', 'XXXII 80', 'XXXVII 43', 'XLV 60']))
  expect(added.filter((ref) => /^(I|II|V|XIX) \d$/.test(ref))).toEqual([])
})
