import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Application } from './application.ts'
import { expect, folderWith, printed, test } from './fixture.ts'

const stanza = (first: string): string =>
  [first, 'mi ritrovai per una selva oscura,', 'ché la diritta via era smarrita.']
    .map((verse) => `<l>${verse}</l>`)
    .join('')
const tei = (
  author: string,
  title: string,
  date: string,
  body: string = stanza(`Nel mezzo del cammin, ${date}`),
): string =>
  `<TEI><teiHeader><fileDesc><titleStmt><title>${title}</title><author>${author}</author></titleStmt></fileDesc>
  <profileDesc><creation><date>${date}</date></creation></profileDesc></teiHeader><text><body>${body}</body></text></TEI>`
const SONNETS = Array.from(
  { length: 60 },
  (_, at) => `<lg type="sonetto"><head>${at + 101}</head>${stanza(`Amor mi sprona ${at + 101} volte`)}</lg>`,
)
const FILES = {
  'lirici.xml': `<teiCorpus>${tei('Bembo, Pietro', 'Rime', '1530')}${tei('Cavalcanti, Guido', 'Rime', '1290')}</teiCorpus>`,
  'rime.xml': tei('Tasso, Torquato', 'Rime amorose', '1591', `<div>${SONNETS.join('')}</div>`),
  'aminta.xml': tei('Torquato Tasso', 'Aminta', '1573'),
}

async function opened(app: Application): Promise<string> {
  const folder = folderWith(app, FILES)
  await app.openFolder(folder)
  await app.settled()
  return folder
}

const groups = ({ page }: Application) => page.locator('[role=treeitem][data-kind=group]')

test('the left side is the catalogue: grouped, filtered, and down to the poem', async ({ app }) => {
  await opened(app)
  await expect(groups(app)).toHaveText(['Guido Cavalcanti', 'Pietro Bembo', 'Torquato Tasso 2'])
  await app.work('Rime').first().click()
  await expect(app.line('1290')).toBeVisible()
  await expect(app.line('1530')).toHaveCount(0)

  await app.page.getByLabel('Group the works by').selectOption('By century')
  await app.restart()
  await expect(groups(app)).toHaveText(['Duecento', 'Cinquecento 3'])
  await expect(app.line('1290')).toBeVisible()

  await app.page.getByLabel('Filter the works').fill('TASSO amor')
  await expect(app.work()).toHaveText(['Rime amorose Torquato Tasso'])
  for (const key of ['ArrowDown', 'Enter']) await app.page.keyboard.press(key)
  await expect(app.poem().first()).toHaveText('101 Amor mi sprona 101 volte')
  for (const key of ['End', 'ArrowUp', 'Enter']) await app.page.keyboard.press(key)
  await expect(app.line('159 volte')).toBeInViewport()
  await expect(app.poem('159 volte')).toHaveAttribute('aria-selected', 'true')
  await app.page.getByLabel('Filter the works').fill('marino')
  await expect(app.page.getByText('No work matches the filter.')).toBeVisible()
})

test('works are edited one or many at once, stay text, and go back to what their files say', async ({ app }) => {
  const MARKUP = '=1+1 <img src=x>'
  await opened(app)
  await app.menu('edit-catalogue')
  const { page } = app
  const [form, rows] = [page.getByRole('complementary'), page.getByRole('grid').getByRole('row')]
  await form.getByLabel('Title', { exact: true }).fill(MARKUP)
  await form.getByLabel('Siglum').fill('Am.')
  await page.keyboard.press('Enter')
  await expect(app.work(MARKUP)).toBeVisible()
  await expect(form).toContainText('The file says: Aminta')
  await expect(page.locator('#app img')).toHaveCount(0)

  await rows.filter({ hasText: 'Bembo' }).click()
  await rows.filter({ hasText: 'amorose' }).click({ modifiers: ['Shift'] })
  await rows.filter({ hasText: MARKUP }).click({ modifiers: ['ControlOrMeta'] })
  await form.getByLabel('Genre').fill('lirica')
  await form.getByLabel('New field').fill('scuola')
  await form.getByLabel('Its value').fill('petrarchista')
  await form.getByRole('button', { name: 'Apply to 2 works' }).click()
  await expect(rows.filter({ hasText: /lirica.*petrarchista/ })).toHaveText([/Bembo.*1530/, /Tasso.*1591/])
  const csv = await app.saved('catalogue.csv', () => app.menu('export-catalogue'))
  expect(readFileSync(csv, 'utf8')).toContain(`aminta.xml,Torquato Tasso,'${MARKUP},1573,16,,,1,3,Am.,\n`)

  await rows.filter({ hasText: MARKUP }).click()
  await form.getByRole('button', { name: 'Go back to what the file says: Title' }).click()
  await expect(app.work('Aminta')).toBeVisible()
  await form.getByLabel('Date').fill('ieri')
  await page.keyboard.press('Enter')
  await expect(page.getByText('"ieri" is not a date')).toBeVisible()
  await expect(form.getByLabel('Date')).toHaveValue('ieri')
  expect(app.errors.splice(0)).toHaveLength(1)
})

test('the catalogue goes out and comes back as CSV, which the command line reads too', async ({ app }) => {
  const folder = await opened(app)
  const { page } = app
  const csv = readFileSync(await app.saved('out.csv', () => app.menu('export-catalogue')), 'utf8')
  expect(csv).toBe(printed('catalogue', folder))
  const path = join(app.home, 'own.csv')
  async function load(text: string): Promise<void> {
    writeFileSync(path, text)
    await app.willChoose(path)
    await app.menu('import-catalogue')
  }

  await load(csv.replace('Pietro Bembo', 'Gaspara Stampa').replace('1591', 'presto'))
  await expect(page.getByText(/own\.csv.*row 5: "presto" is not a date/)).toBeVisible()
  expect(app.errors.splice(0)).toHaveLength(1)
  await load(csv)
  await expect(page.getByText('0 works were changed')).toBeVisible()
  await load(`${csv.replace('Pietro Bembo', 'Gaspara Stampa')}adone.xml,Marino\n`)
  await expect(page.getByText(/1 work was changed.*1 row matches no work.*adone\.xml/)).toBeVisible()
  await expect(groups(app).first()).toHaveText('Gaspara Stampa')
  const again = await app.saved('again.csv', () => page.getByRole('button', { name: 'Export CSV…' }).click())
  expect(readFileSync(again, 'utf8')).toBe(printed('catalogue', folder, '--catalogue', path))
})
