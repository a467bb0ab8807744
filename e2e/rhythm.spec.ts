import { readFileSync } from 'node:fs'
import type { Application } from './application.ts'
import { expect, folderWith, printed, test } from './fixture.ts'
import { BOOKS } from './rhythm-texts.ts'
import { atRest } from './tour.ts'

async function picture(app: Application, name: string) {
  await atRest(app)
  await app.page.screenshot({ path: test.info().outputPath(`${name}.png`) })
}

test('rhythm, a word and a scheme are followed across poets and centuries, down to their verses', async ({ app }) => {
  test.slow()
  const { page } = app
  const folder = folderWith(app, BOOKS)
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const panel = page.getByRole('complementary')
  await app.openFolder(folder)
  await app.settled()
  await app.resize(1500, 1150)
  await app.show('Metre')
  await page.getByLabel('Work', { exact: true }).selectOption('All works')
  await button('Rhythm').click()
  await page.getByLabel('Test against').selectOption('Lapo Antico')

  const flags = [folder, '--by', 'author', '--versus', 'Lapo Antico', '--quiet']
  const rows = JSON.parse(printed('metre', ...flags, '--format', 'json'))
  const seventh = rows.find(({ group, position }) => group === 'Ugo Tardo' && position === 7)
  const cell = page
    .getByRole('table')
    .getByRole('row', { name: /^Ugo Tardo/ })
    .getByRole('cell')
    .nth(7)
  await expect(page.getByText('* differs from Lapo Antico')).toBeVisible()
  await expect(cell).toContainText(`${seventh.low.toFixed(1)}–${seventh.high.toFixed(1)}`)
  await expect(page.getByText('Verses left out as not Italian: 4.')).toBeVisible()
  await cell.getByRole('button', { name: seventh.percent.toFixed(1) }).click()
  await expect(panel.getByRole('listitem')).toHaveCount(seventh.verses)
  await picture(app, 'table')

  await app.menu('with:note')
  const file = await app.saved('rhythm.csv', () => button('Save “Counts and tests” as CSV').click())
  expect(readFileSync(file, 'utf8')).toBe(printed('metre', ...flags))
  expect(readFileSync(`${file}.method.txt`, 'utf8')).toMatch(
    /bootstrap of poems.*Seed: 1.*scanner’s error.*not Italian: 4/s,
  )

  await page.getByLabel('Table of rhythm').selectOption('Forms')
  await page.getByLabel('What to plot').selectOption('sonnet')
  const chart = page.getByRole('img', { name: 'Forms over time: sonnet' })
  await atRest(app)
  await chart.click({ position: { x: 80, y: 100 } })
  const works = page.getByRole('grid', { name: 'Works: Trecento' })
  await works.getByRole('row', { name: /Rime antiche/ }).click()
  await expect(panel.getByRole('listitem')).toHaveCount(14)
  await picture(app, 'time')

  await button('Repertory').click()
  await page.getByLabel('Work', { exact: true }).selectOption({ label: 'Sonetto' })
  await page.getByRole('row', { name: /ABBA ABBA CDE CDE.*Sonetto/ }).click()
  await expect(panel).toContainText('First used by Lapo Antico (1310).')
  await expect(panel.getByRole('row')).toHaveText([/Date/, /Lapo Antico/, /Cino Solo/, /Ugo Tardo/])
  await picture(app, 'repertory')

  await app.show('Vocabulary')
  await page.getByLabel('Work', { exact: true }).selectOption('All works')
  await page.getByLabel('Word or phrase').fill('pensoso')
  await page.keyboard.press('Enter')
  const word = page.getByRole('region', { name: 'Over time' })
  await word.getByLabel('Step of time').selectOption('by date')
  await picture(app, 'word')
  await word.getByRole('button', { name: 'Table' }).click()
  await expect(word.getByRole('row')).toHaveText([/Period/, /^1310/, /^1390/, /^1530/])
  await word.getByRole('row', { name: /^1530/ }).click()
  await page
    .getByRole('grid', { name: 'Works: 1530' })
    .getByRole('row', { name: /Rime nuove/ })
    .click()
  await expect(panel.getByRole('listitem')).toHaveText([/Solo et? pensoso/])
})
