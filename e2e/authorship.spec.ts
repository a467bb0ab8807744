import { readFileSync } from 'node:fs'
import { DISPUTED, KNOWN_WORKS } from './authorship-texts.ts'
import { expect, folderWith, printed, test } from './fixture.ts'
import { atRest } from './tour.ts'

test('attributes a text, leads from a feature to its verses, and exports what the command prints', async ({ app }) => {
  const { page } = app
  const folder = folderWith(app, { ...KNOWN_WORKS, 'disputed.txt': DISPUTED })
  await app.openFolder(folder)
  await app.settled()
  await app.show('Authorship')
  await page
    .getByRole('group', { name: 'Text to attribute' })
    .getByLabel('Work', { exact: true })
    .selectOption('disputed')
  await expect(page.locator('.view dl .value')).toHaveText(['450', '100%'], { timeout: 60_000 })
  await expect(page.getByRole('heading', { name: /most likely Dante Alighieri/ })).toBeVisible()

  await app.menu('with:note')
  const saved = await app.saved('ranking.csv', () => page.getByRole('button', { name: /Ranking.*CSV/ }).click())
  expect(readFileSync(saved, 'utf8')).toBe(printed('attribute', folder, '--quiet'))
  expect(readFileSync(`${saved}.method.txt`, 'utf8')).toContain('method=classifier')

  const [{ count }] = JSON.parse(printed('attribute', folder, '--quiet', '--table', 'features', '--format', 'json'))
  await page.getByRole('grid', { name: 'What weighs most' }).getByRole('gridcell').first().click()
  const panel = page.getByRole('complementary')
  await expect(panel.getByRole('status')).toHaveText(`${count} occurrences`)
  await panel.getByRole('listitem').first().getByRole('button').click()
  await expect(page.locator('.set-text').first()).toBeVisible()

  await app.show('Authorship')
  await page.getByRole('button', { name: 'Reliability' }).click()
  await expect(page.getByRole('gridcell', { name: '100%' })).toHaveCount(4)
  await page.getByRole('button', { name: 'Along the text' }).click()
  await expect(page.getByRole('img', { name: /leading candidates/ })).toBeVisible()
  await atRest(app)
  await page.getByRole('button', { name: 'Tree and map' }).click()
  await page.getByLabel('Method').selectOption('Burrows’s Delta')
  await expect(page.getByRole('img', { name: 'Tree by Burrows’s Delta' })).toBeVisible()
  await expect(page.getByText('10 rows')).toBeVisible()

  await page.getByLabel('One for each').selectOption('genre')
  await expect(page.getByText('It takes verse by two candidates or more')).toBeVisible()
})
