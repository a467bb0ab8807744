import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { hasSharedData, NO_SHARED_DATA, sharedData } from '../build/shared-data.ts'
import { NO_TEST_MODEL, testModel } from '../build/test-model.ts'
import { expect, folderWith, printed, test } from './fixture.ts'

const A = 'Nel mezzo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.\n'
const B =
  'Ahi quanto a dir qual era è cosa dura\nesta selva selvaggia e aspra e forte\nche nel pensier rinova la paura!\n'
const C = 'Io non so ben ridir com’ i’ v’intrai,\ntant’ era pien di sonno a quel punto\nche la verace via abbandonai.\n'
const D =
  'Ma poi ch’i’ fui al piè d’un colle giunto,\nlà dove terminava quella valle\nche m’avea di paura il cor compunto,\n'
const EDITIONS = {
  'first.txt': [A, B, C].join('\n'),
  'second.txt': [C, A.replace('diritta', 'dritta'), D, B].join('\n'),
}
const TABLE = `id,label,text
s1,sea,the ship sails on the sea
s2,sea,a ship sails over the sea
s3,food,the ship sails on the wide sea
f1,food,bread and cheese for dinner
f2,food,we ate bread and cheese at dinner
`

const figure = (within, label: string) => within.locator('dl > div', { hasText: label }).locator('.value')

test('finds canto I, stanza 3 of the two Furiosos as a pair, and shows how they differ', async ({ app }) => {
  test.skip(!hasSharedData, NO_SHARED_DATA)
  test.slow()
  const { page } = app
  const edition = (year: number) => readFileSync(sharedData('tei', `ariosto-furioso-${year}.xml`))
  await app.openFolder(folderWith(app, { '1516.xml': edition(1516), '1532.xml': edition(1532) }))
  await app.settled()
  await app.show('Similar')
  await page.getByLabel('Count by').selectOption('Written form')
  await page.getByLabel('Passages', { exact: true }).selectOption('Stanzas')
  await page.getByLabel('Work', { exact: true }).selectOption('Orlando Furioso 1516')
  await page.getByLabel('Against').check()
  await expect(figure(page, 'Unmatched in Orlando Furioso 1532')).toBeVisible({ timeout: 60_000 })

  const sides = page.locator('.pair', { hasText: 'Piacciavi generosa' }).locator('figure')
  await expect(sides.getByRole('button')).toHaveText([/1516, I 3$/, /1532, I 3$/])
  await expect(sides.first().locator('mark')).toHaveText(['può', 'debbio'])
  await expect(sides.last().locator('mark')).toHaveText(['puo', 'debbo'])
  await sides.last().getByRole('button').click()
  await expect(app.line('vi debbo')).toBeInViewport()
})

test('shows what was kept, changed, moved and added, and exports the list that it shows', async ({ app }) => {
  const { page } = app
  const folder = folderWith(app, EDITIONS)
  await app.openFolder(folder)
  await app.settled()
  await app.show('Similar')
  await page.getByLabel('Work', { exact: true }).selectOption('first')
  await page.getByLabel('Against').check()
  // By normal spelling, dritta for diritta is no change.
  await expect(page.locator('dl .value')).toHaveText(['3', '3', '0', '1', '0', '1'])
  await page.getByLabel('Count by').selectOption('Written form')
  await expect(page.locator('dl .value')).toHaveText(['3', '2', '1', '1', '0', '1'])

  const saved = async (list: string, format: string) => {
    const button = page.getByRole('button', { name: `Save “${list}” as ${format}` })
    return readFileSync(await app.saved(`${list}.${format}`, () => button.click()), 'utf8')
  }
  const fromCommand = printed('similar', join(folder, 'first.txt'), '--against', folder, '--threshold', '0.5')
  const pairs = JSON.parse(await saved('Pairs', 'JSON')).map(({ a, b, cosine }) => `${a},${b},${cosine}\n`)
  expect(`a,b,cosine\n${pairs.join('')}`).toBe(fromCommand)
  await figure(page, 'Changed').click()
  expect(parse(await saved('Changed', 'CSV'), { columns: true })).toMatchObject([
    { variants: 'diritta', b_variants: 'dritta', work: 'first', ref: '1-3', b_work: 'second', b_ref: '4-6' },
  ])

  await figure(page, 'Moved').click()
  await expect(page.locator('.pair')).toHaveText([/Io non so ben ridir/])
  await figure(page, 'Unmatched in second').click()
  await expect(page.locator('.paged figure')).toHaveText([/Ma poi ch’i’ fui/])
  await page.getByRole('slider').press('End')
  await expect(page.locator('dl .value')).toHaveText(['2', '2', '0', '1', '1', '2'])

  const map = page.getByRole('region', { name: 'Map' })
  await map.getByRole('button', { name: 'Table' }).click()
  await map.getByRole('gridcell', { name: 'first 4-6' }).click()
  await expect(page.getByRole('complementary', { name: 'Cosine 1.000' }).locator('figure')).toHaveText([/Ahi/, /Ahi/])
})

test('finds the like of a verse chosen in the text', async ({ app }) => {
  await app.openFolder(folderWith(app, EDITIONS))
  await app.settled()
  await app.line('la diritta via').click()
  await app.page.getByRole('button', { name: 'Find similar' }).click()
  const found = app.page.locator('.found')
  await expect(found.first()).toHaveText(/^first 3.*1\.000/)
  await expect(found.nth(1).locator('mark')).toHaveText(['ché', 'la', 'dritta', 'via', 'era', 'smarrita'])
})

test('clusters by two representations side by side, and leads from a cell to its passages', async ({ app }) => {
  const { page } = app
  const folder = folderWith(app, { 't.csv': TABLE })
  await app.openFolder(folder)
  await app.settled()
  await app.show('Clusters')
  await page.getByLabel('Beside them').selectOption('Hashed TF-IDF')
  await page.getByRole('spinbutton', { name: 'Clusters' }).fill('2')
  await page.getByRole('button', { name: 'Find clusters' }).click()
  await expect(figure(page, 'Purity')).toHaveText(['80.0%', '80.0%'])

  const tfidf = page.getByRole('region', { name: 'TF-IDF', exact: true })
  await expect(tfidf.getByRole('gridcell', { name: 'k-means' })).toBeVisible()
  const path = await app.saved('clusters.csv', () => tfidf.getByRole('button', { name: 'Each passage' }).click())
  expect(readFileSync(path, 'utf8')).toBe(printed('cluster', folder, '--k', '2', '--cite', '--count-by', 'normal'))
  await tfidf.getByRole('button', { name: '1 33.3%' }).click()
  await expect(page.getByRole('complementary', { name: 'Cluster 1 · food' }).locator('figure')).toHaveText([/wide sea/])

  await page.getByRole('spinbutton', { name: 'Clusters' }).fill('6')
  await page.getByRole('button', { name: 'Find clusters' }).click()
  await expect(tfidf.getByText('There are too few passages')).toBeVisible()
})

test('clusters by an encoder from a folder, and keeps its vectors in the library', async ({ app }) => {
  const model = await testModel()
  test.skip(model === null, NO_TEST_MODEL)
  test.slow()
  const encodingTime = async () => {
    await app.page.getByRole('button', { name: 'Find clusters' }).click()
    await expect(figure(app.page, 'Purity')).toHaveText('80.0%', { timeout: 90_000 })
    return app.page.getByRole('row', { name: 'Encoding' }).innerText()
  }
  await app.openFolder(folderWith(app, { 't.csv': TABLE }))
  await app.settled()
  await app.show('Clusters')
  await app.page.getByLabel('Vectors').selectOption('Sentence encoder')
  await app.page.getByRole('spinbutton', { name: 'Clusters' }).fill('2')
  await app.willChoose(model)
  await app.page.getByRole('button', { name: 'Choose a folder…' }).click()
  await expect(app.page.getByLabel('Model').locator('option:checked')).toContainText('all-MiniLM-L6-v2')
  const first = await encodingTime()
  await app.restart()
  // The time is stored with the vectors, so it would differ if they were made again.
  expect(await encodingTime()).toBe(first)
})
