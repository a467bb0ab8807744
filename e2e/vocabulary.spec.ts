import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { SAMPLE, type Application } from './application.ts'
import { expect, folderWith, printed, test } from './fixture.ts'

const grid = (app: Application, name: string | RegExp) => app.page.getByRole('grid', { name })
const firstRow = (app: Application, name: string | RegExp) => grid(app, name).locator('.body').first()
const goTo = (app: Application, name: string) =>
  app.page.getByRole('group', { name: 'Pages' }).getByRole('button', { name }).click()
const panel = (app: Application) => app.page.getByRole('complementary')

async function open(app: Application, folder: string) {
  await app.openFolder(folder)
  await app.settled()
  await app.show('Vocabulary')
}

async function find(app: Application, text: string) {
  await app.page.getByLabel('Word or phrase').fill(text)
  await app.page.keyboard.press('Enter')
}

test('a concordance is cited, sorted and limited to the rhyme, and leads to the text', async ({ app }) => {
  await open(app, join(SAMPLE, 'Dante Alighieri - Inferno.txt'))
  await find(app, 'selva')
  await expect(firstRow(app, 'Concordance')).toContainText(/Inferno( I)? 2.*per una\s*selva\s*oscura/i)
  await expect(app.page.getByRole('img', { name: 'Dispersion' })).toBeVisible()

  const near = await firstRow(app, 'Collocates').getByRole('gridcell').nth(1).innerText()
  await firstRow(app, 'Collocates').click()
  await expect(panel(app).getByRole('listitem')).toHaveCount(Number(near))

  await app.page.getByLabel('In rhyme').check()
  await find(app, 'stell?')
  await grid(app, 'Concordance').getByRole('button', { name: 'Before' }).click()
  const lines = printed(
    'concordance',
    'stell?',
    join(SAMPLE, 'Dante Alighieri - Inferno.txt'),
    '--rhyme',
    '--sort',
    'left',
    '--cite',
    '--count-by',
    'normal',
  )
  const ref = lines.split('\n')[1].split(',').at(-1)
  await expect(firstRow(app, 'Concordance').getByRole('gridcell').first()).toHaveText(`Inferno ${ref}`)
  const path = await app.saved('lines.csv', () =>
    app.page.getByRole('button', { name: 'Save “Concordance” as CSV' }).click(),
  )
  expect(readFileSync(path, 'utf8')).toBe(lines)
  await firstRow(app, 'Concordance').click()
  await expect(app.line('stell').first()).toBeVisible()
})

test('the word list follows the user’s stopwords, and exports what the command line prints', async ({ app }) => {
  await open(app, SAMPLE)
  await goTo(app, 'Words')
  await expect(firstRow(app, 'Word list')).toContainText(/^e/)
  const path = await app.saved('words.csv', () =>
    app.page.getByRole('button', { name: 'Save “Word list” as CSV' }).click(),
  )
  expect(readFileSync(path, 'utf8')).toBe(printed('vocabulary', 'words', SAMPLE, '--count-by', 'normal'))

  await app.page.getByLabel('Without stopwords').check()
  await app.page.getByRole('button', { name: 'Edit stopwords…' }).click()
  await app.page.getByRole('textbox', { name: 'Stopwords' }).fill('E')
  await app.page.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(firstRow(app, 'Word list')).toContainText(/^che/)
  await app.restart()
  await expect(firstRow(app, 'Word list')).toContainText(/^che/)
})

test('richness, comparison and spread lead to their lines', async ({ app }) => {
  const rows = "label\ttext\nlirica\tl’amore e la luna\nlirica\tla luna\nepica\tle armi e l'amore\n"
  await open(app, folderWith(app, { 'generi.tsv': rows }))
  await goTo(app, 'Spread')
  await app.page.getByLabel('Appears in exactly').fill('2')
  await app.page.keyboard.press('Enter')
  await expect(grid(app, 'Words in exactly 2 of 2').locator('.body')).toHaveText([/^amore/, /^e/, /^l’/])

  await goTo(app, 'Compare')
  await app.page
    .getByRole('group', { name: 'A', exact: true })
    .getByLabel('Canto or section')
    .selectOption('The whole work')
  await app.page.getByRole('group', { name: 'A', exact: true }).getByLabel('Label or author').selectOption('epica')
  await expect(grid(app, 'In common').locator('.body')).toHaveCount(3)
  await expect(grid(app, 'Keywords').locator('.body').filter({ hasText: 'luna' })).toHaveText(/^luna\s*B\s*0\s*2/)
  await grid(app, 'Keywords').getByText('luna').click()
  await expect(panel(app).getByRole('table', { name: 'Forms' })).toHaveText(/^luna.*noun\s*2\s*$/)
  await expect(panel(app).getByRole('status')).toHaveText('2 occurrences')

  await goTo(app, 'Richness')
  await app.page.getByLabel('By', { exact: true }).selectOption('Label')
  await expect(firstRow(app, 'Richness')).toContainText(/^lirica.*MATTR needs 100 words/)
  await firstRow(app, 'Richness').click()
  await expect(grid(app, 'Word list').locator('.body')).toHaveCount(5)
})

test('an expression that never ends is cancelled, or gives way to the next query', async ({ app }) => {
  await open(app, SAMPLE)
  await app.page.getByLabel('Regular expression').check()
  await find(app, '(')
  await expect(app.page.getByRole('alert')).toContainText('unterminated group')

  const searching = app.page.getByRole('group', { name: /^Searching for/ })
  await find(app, '(.*.*)*#')
  await searching.getByRole('button', { name: 'Cancel' }).click()
  await expect(app.page.getByRole('alert')).toContainText('The work was cancelled')
  await app.page.getByRole('button', { name: 'Try again' }).click()
  await expect(searching).toBeVisible()
  await find(app, '^nel mezzo')
  await expect(firstRow(app, 'Concordance')).toContainText('del cammin')
  await expect(searching).toHaveCount(0)
})
