import { readFileSync } from 'node:fs'
import type { Application } from './application.ts'
import { expect, folderWith, printed, test } from './fixture.ts'

const POEM = `La donna havea nel core un dolce foco,
e il cor non trova pace in nessun loco;
le donne hanno nei cuori un dolce canto,
e il cor che piange è pieno del suo pianto.
Così mi tiene in guerra il mio signore,
e non so dire quanto duole il cuore.
`

const rows = (app: Application, name: string) => app.page.getByRole('grid', { name }).locator('.body')
const panel = (app: Application) => app.page.getByRole('complementary')
const forms = (app: Application) => panel(app).getByRole('table', { name: 'Forms' }).getByRole('row')
const countBy = (app: Application) => app.page.getByLabel('Count by').filter({ visible: true })

async function open(app: Application) {
  const folder = folderWith(app, { 'rime.txt': POEM })
  await app.openFolder(folder)
  await app.settled()
  return folder
}

async function listWords(app: Application) {
  await app.show('Vocabulary')
  await app.page.getByRole('group', { name: 'Pages' }).getByRole('button', { name: 'Words' }).click()
}

test('the concordance finds every spelling, and a query is built from its menu', async ({ app }) => {
  await open(app)
  await app.show('Vocabulary')
  const query = app.page.getByLabel('Word or phrase')
  await query.fill('cuore')
  await query.press('Enter')
  await expect(rows(app, 'Concordance')).toHaveCount(4)
  await expect(rows(app, 'Forms found')).toHaveText([/^cor.*2$/, /^core.*1$/, /^cuore.*1$/])
  await countBy(app).selectOption('Written form')
  await expect(rows(app, 'Concordance')).toHaveCount(1)

  await query.fill('')
  await app.page.getByLabel('Add a word…').selectOption('Any form of a lemma')
  await app.page.keyboard.type('dolce')
  await app.page.getByLabel('Add a word…').selectOption('noun')
  await expect(query).toHaveValue('[lemma=dolce] [pos=noun]')
  await query.press('Enter')
  await expect(rows(app, 'Concordance')).toHaveText([/dolce foco/, /dolce canto/])

  await query.fill('[pos=thing]')
  await query.press('Enter')
  await expect(app.page.getByRole('alert')).toContainText('is no part of speech')
})

test('one choice serves every view, is remembered, and is noted in an export', async ({ app }) => {
  const folder = await open(app)
  await app.page.evaluate(() => localStorage.setItem('settings', JSON.stringify({ language: 'en', note: true })))
  await app.page.reload()
  await listWords(app)
  await countBy(app).selectOption('Lemma')
  await expect(rows(app, 'Word list').filter({ hasText: /^cuore\s*5/ })).toHaveCount(1)
  const path = await app.saved('words.csv', () =>
    app.page.getByRole('button', { name: 'Save “Word list” as CSV' }).click(),
  )
  expect(readFileSync(path, 'utf8')).toBe(printed('vocabulary', 'words', folder, '--count-by', 'lemma'))
  await expect.poll(() => readFileSync(`${path}.method.txt`, 'utf8')).toContain('countBy=lemma')

  await app.restart()
  await app.show('Metre')
  await app.page.getByRole('group', { name: 'Pages' }).getByRole('button', { name: 'Rimario' }).click()
  await expect(countBy(app)).toHaveValue('lemma')
  await rows(app, 'Rimario').filter({ hasText: 'fuoco' }).click()
  await panel(app).getByLabel('Words').selectOption('fuoco')
  await expect(panel(app).getByRole('listitem')).toHaveText([/dolce foco/])
})

test('a word’s panel lists its forms, corrects one line, and groups forms', async ({ app }) => {
  await open(app)
  await listWords(app)
  await countBy(app).selectOption('Lemma')
  await rows(app, 'Word list')
    .filter({ hasText: /^cuore\s*5/ })
    .click()
  await expect(forms(app)).toHaveText([/^cor.*2$/, /^core.*1$/, /^cuore.*1$/, /^cuori.*1$/])
  await forms(app).first().getByRole('button').click()
  await expect(panel(app).getByRole('listitem')).toHaveCount(2)

  await panel(app).getByRole('button', { name: 'Lemma…' }).first().click()
  await panel(app).getByRole('textbox', { name: 'Lemma' }).fill('cogliere')
  await panel(app).getByRole('button', { name: 'Correct here' }).click()
  await expect(forms(app).first()).toHaveText(/^cor.*1$/)

  await panel(app).getByLabel('Choose “core”').check()
  await panel(app).getByLabel('Lemma or head').fill('affetti')
  await panel(app).getByLabel('Other forms').fill('pianto, pace')
  await panel(app).getByRole('button', { name: 'Group' }).click()
  const group = rows(app, 'Word list').filter({ hasText: /^affetti\s*3/ })
  await expect(group).toHaveCount(1)
  await app.menu('undo')
  await expect(group).toHaveCount(0)
})

test('the reader shows a verse’s lemmas, and corrects one everywhere', async ({ app }) => {
  await open(app)
  await app.line('non trova pace').click()
  await panel(app).getByRole('heading', { name: 'Lemmas' }).click()
  await panel(app)
    .getByRole('button', { name: /^cor cuore/ })
    .click()
  await panel(app).getByText('Forms of “cuore” in this work').click()
  await expect(forms(app)).toHaveCount(4)
  await panel(app).getByRole('textbox', { name: 'Lemma' }).fill('coraggio')
  await panel(app).getByRole('button', { name: 'Correct everywhere' }).click()
  await expect(panel(app).getByRole('button', { name: /^cor coraggio.*corrected/ })).toBeVisible()
  await expect(forms(app)).toHaveText([/^cor.*coraggio.*2$/])
})
