import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { ECHO_TEXTS } from './echo-texts.ts'
import { expect, folderWith, printed, test } from './fixture.ts'

const rowsIn = (text: string) => parse<Record<string, string>>(text, { columns: true, bom: true })

test('finds echoes, keeps and dismisses them, and exports those kept', async ({ app }) => {
  const folder = folderWith(app, ECHO_TEXTS)
  await app.openFolder(folder)
  await app.settled()
  const { page } = app
  await app.show('Echoes')
  const cards = page.getByRole('article')
  await expect(cards).toHaveCount(4)
  await expect(cards.first()).toContainText('same place in the verse · same rhythm')
  await expect(cards.first().locator('mark').first()).toHaveText('e stride il gufo tra i cipressi')

  await cards.first().getByRole('button', { name: 'Keep' }).click()
  await cards.first().getByLabel('Note').fill('=1+1 <b>già</b> nel commento')
  await cards.last().getByRole('button', { name: 'Dismiss' }).click()
  await expect(cards.last().getByRole('button', { name: 'Dismiss' })).toHaveAttribute('aria-pressed', 'true')
  await page.screenshot({ path: test.info().outputPath('search.png') })
  const all = await app.saved('all.csv', () => page.getByRole('button', { name: /as CSV/ }).click())
  expect(rowsIn(readFileSync(all, 'utf8'))).toMatchObject(rowsIn(printed('echoes', folder)))
  expect(rowsIn(readFileSync(all, 'utf8')).map(({ verdict }) => verdict)).toEqual(['kept', '', '', 'dismissed'])
  await page.getByLabel('Hide those dismissed').check()
  await expect(cards).toHaveCount(3)

  await page.getByRole('button', { name: 'Your echoes' }).click()
  await expect(cards).toHaveCount(1)
  await expect(cards.getByLabel('Note')).toHaveValue('=1+1 <b>già</b> nel commento')
  const kept = await app.saved('kept.csv', () => page.getByRole('button', { name: /as CSV/ }).click())
  expect(rowsIn(readFileSync(kept, 'utf8'))).toMatchObject([
    { work: 'Veglie', source_work: 'Notturni', source_ref: '2', note: "'=1+1 <b>già</b> nel commento" },
  ])

  await cards.getByRole('button', { name: 'Veglie' }).click()
  await app.line('cipressi antichi').locator('.number').click()
  await page.getByText('Sources and heirs').click()
  const [sources, heirs] = ['Likely sources', 'Heirs'].map((name) => page.getByRole('region', { name }))
  await expect(sources).toContainText('cipressi neri')
  await expect(sources.getByRole('button', { name: 'Keep' })).toHaveAttribute('aria-pressed', 'true')
  await expect(heirs).toContainText('un gufo stride ancora')
  await heirs.scrollIntoViewIfNeeded()
  await page.screenshot({ path: test.info().outputPath('reader.png') })
})
