import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import iconv from 'iconv-lite'
import { expect, folderWith, printed, test } from './fixture.ts'
import { DOUBTFUL, EDITION } from './report-texts.ts'

test('the report lists lines left out or in doubt, and an edition is read in a witness', async ({ app }, info) => {
  const { page } = app
  const folder = folderWith(app, {
    'a.tex':
      '\\begin{verse}\nSolo e pensoso i più deserti campi\\\\\nvo mesurando a passi tardi et lenti\n\\end{verse}\n',
    'cieli.txt': iconv.encode('Così cantò: «Regina cœli», e tacque\n', 'latin-9'),
    'edition.xml': EDITION,
    'sonnet.txt': DOUBTFUL,
  })
  await app.openFolder(folder)
  await app.settled()
  await expect(page.getByText('1 file has lines that may have been misread.')).toBeVisible()
  await app.show('Files')
  const row = (name: string) => page.getByRole('row').filter({ hasText: name })
  const panel = page.getByRole('complementary')
  await expect(row('a.tex')).toContainText('LaTeX')
  await expect(row('cieli.txt')).toContainText('Latin-9')
  await expect(row('sonnet.txt')).toContainText('1 line in doubt; left out: 1 heading, 1 line of page furniture')
  await row('sonnet.txt').click()
  await expect(panel.getByLabel('Encoding')).toContainText('ISO-8859-15')
  await expect(panel.getByRole('listitem')).toContainText(/ahi lasso.*line 13.*read as verse, though/)
  await page.screenshot({ path: info.outputPath('report.png') })
  const saved = await app.saved('lines.csv', () => panel.getByRole('button', { name: /CSV/ }).click())
  expect(readFileSync(saved, 'utf8')).toBe(printed('inspect', '--lines', '--cite', join(folder, 'sonnet.txt')))
  await panel.getByLabel('1 line of page furniture').check()
  await panel.getByRole('button', { name: '- 12 -' }).click()
  await expect(page.locator('.set-text .found')).toHaveText('- 12 -')
  await expect(app.line('ahi lasso')).toHaveAttribute('data-doubt', /unlike the verses/)
  await page.screenshot({ path: info.outputPath('reader.png') })

  await app.show('Files')
  await row('edition.xml').click()
  await panel.getByLabel('Witness').selectOption('Urb: Urbinate <366>')
  await panel.getByLabel('For every file').check()
  await panel.getByRole('button', { name: 'Apply' }).click()
  await expect(row('edition.xml')).toContainText('read in witness Urb')
  await app.settled()
  await expect(row('sonnet.txt')).not.toContainText('witness')
  await app.menu('language:it')
  await expect(row('sonnet.txt')).toContainText('1 riga dubbia')
  await page.screenshot({ path: info.outputPath('witness.png') })
  await app.menu('language:en')
  await panel.getByRole('button', { name: 'Show the text' }).click()
  await expect(app.line('selva scura')).toBeVisible()
  await app.menu('export')
  await page.getByLabel('With a note of method').check()
  const counts = await app.saved('counts.csv', () => page.getByRole('button', { name: 'Save…' }).click())
  expect(readFileSync(`${counts}.method.txt`, 'utf8')).toContain('edition.xml  {"witness":"Urb"}')
})
