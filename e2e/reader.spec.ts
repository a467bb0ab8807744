import { SAMPLE, type Application } from './application.ts'
import { expect, folderWith, test } from './fixture.ts'

const clipboard = (app: Application) =>
  expect.poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText()))

async function openSample(app: Application) {
  await app.openFolder(SAMPLE)
  await app.settled()
  await app.line('Nel mezzo').waitFor()
}

test('shows the marks that are asked for, in each mode', async ({ app }) => {
  await openSample(app)
  const { page } = app
  const verse = app.line('mi ritrovai per una selva')
  const dot = () =>
    verse
      .locator('.cut')
      .first()
      .evaluate((piece) => getComputedStyle(piece, '::after').content)
  expect(await dot()).toContain('·')
  await app.menu('show:marks')
  await expect.poll(dot).toBe('none')

  await expect(verse.locator('.ictus')).toHaveText(['vai', 'sel', 'scu'])
  await expect(verse.locator('.rhyme')).toHaveText('B')
  await page.getByRole('button', { name: 'Metres' }).click()
  await expect(verse.locator('.metre')).toHaveText('endecasillabo')
  await page.getByRole('button', { name: 'Grid' }).click()
  await expect(verse.locator('.cell')).toHaveText('mi|ri|tro|vai|per|u|na|sel|va o|scu|ra,'.split('|'))

  await page.getByRole('combobox', { name: 'Mode' }).selectOption('Word')
  await expect(verse.locator('.count')).toHaveText('12')
  await page.getByRole('combobox', { name: 'Mode' }).selectOption('Rules')
  await expect(app.line('ché la diritta via').locator('.count')).toHaveText('10')
})

test('finds, goes to a verse, turns cantos and copies, by keyboard', async ({ app }) => {
  await openSample(app)
  const { page } = app
  await app.menu('go-to-verse')
  await expect(page.getByLabel('Go to verse')).toBeFocused()
  await page.keyboard.type('100\n')
  await expect(page.locator('.chosen .number')).toHaveText('100')
  await expect(page.locator('.chosen')).toBeInViewport()
  await page.keyboard.press('ArrowDown')
  await expect(page.getByRole('complementary', { name: /^Inferno.* 101$/ })).toBeVisible()
  await page.keyboard.press('ArrowRight')
  await expect(app.line('Solo e pensoso i più')).toBeInViewport()
  await app.menu('previous-section')
  await expect(app.line('Nel mezzo')).toBeInViewport()

  await app.menu('find')
  await expect(page.getByLabel('Find in the corpus')).toBeFocused()
  await page.keyboard.type("QUEST'ERMO\n")
  await expect(page.locator('.chosen .words')).toHaveText('Sempre caro mi fu quest’ermo colle,')
  await expect(page.getByRole('search')).toContainText('1 of 1')
  await page.keyboard.press('Escape')
  await app.menu('copy-marked')
  await clipboard(app).toBe('Sem#pre# ca#ro# mi# fu# que#st’er#mo# col#le,')

  await page.evaluate(() => {
    const [first, second] = document.querySelectorAll('.verse')
    getSelection()!.setBaseAndExtent(first, 0, second, second.childNodes.length)
  })
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.copy())
  await clipboard(app).toBe('Sempre caro mi fu quest’ermo colle,\ne questa siepe, che da tanta parte')

  await page.getByRole('tree').focus()
  for (const key of ['End', 'Enter']) await page.keyboard.press(key)
  await expect(app.line('San Lorenzo')).toBeVisible()
})

test('the scratch pad scans as one types, with no corpus and in Italian too', async ({ app }) => {
  const { page } = app
  await page.getByRole('button', { name: 'Scan a few verses' }).click()
  await page.getByLabel('Your verses').pressSequentially('Sempre caro mi fu')
  await expect(page.locator('.count')).toHaveText('6')
  await page.getByLabel('Your verses').pressSequentially(" quest'ermo colle")
  await expect(page.locator('.count')).toHaveText('11')
  await app.line('Sempre').click()
  await expect(page.getByRole('complementary')).toContainText('endecasillabo piano, a maiore')
  await page.getByTitle(/^Stress on syllable 4/).click()
  await expect(page.locator('.flag')).toContainText('✎')

  await app.menu('language:it')
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Taccuino')
  await expect
    .poll(() => app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById('find')!.label))
    .toBe('Trova…')
})

test('markup and formulas in a text or a name stay text, and the page has no powers', async ({ app }) => {
  const verses = [
    '=1+1 nel mezzo del cammin di vita',
    '<script>alert(1)</script> la selva oscura',
    'ché la diritta via era smarrita.',
  ]
  await app.openFolder(folderWith(app, { '=1+1 #1.txt': `${verses.join('\n')}\n` }))
  await expect(app.page.locator('.words')).toHaveText(verses)
  await expect(app.work()).toHaveText('=1+1 #1')
  await expect(app.page.locator('#app script')).toHaveCount(0)

  expect(await app.page.evaluate(() => [location.protocol, 'require' in window, 'process' in window])).toEqual([
    'terzina:',
    false,
    false,
  ])
  const refused = await app.page.evaluate(() => window.terzina.ask('corpus:works', { corpusId: 'one' } as never))
  expect(refused).toMatchObject({
    kind: 'failed',
    message: { values: { text: expect.stringContaining('was refused') } },
  })
})

test('a dropped folder is opened', async ({ app }) => {
  const folder = folderWith(app, { 'verso.txt': 'Sempre caro mi fu quest’ermo colle,\n' })
  const input = await app.page.context().newCDPSession(app.page)
  const data = { items: [], files: [folder], dragOperationsMask: 1 }
  await input.send('Input.dispatchDragEvent', { type: 'dragEnter', x: 300, y: 300, data })
  await expect(app.page.getByText('Drop to open')).toBeVisible()
  for (const type of ['dragOver', 'dragOver', 'drop'] as const)
    await input.send('Input.dispatchDragEvent', { type, x: 310, y: 310, data })
  await expect(app.line('Sempre caro')).toBeVisible()
})

test('explains a word of prose, by mouse and by keyboard', async ({ app }) => {
  const { page } = app
  const prose = `Tavola dell’uomo, paura. ${'E così ogni sera tornava a casa per la strada che costeggia il lago. '.repeat(4)}`
  await app.openFolder(folderWith(app, { 'prosa.txt': prose }))
  await app.settled()
  const panel = (word: string) => page.getByRole('complementary', { name: word })
  await page.locator('.prose .cut', { hasText: 'uo' }).first().click()
  await expect(panel('dell’uomo').getByRole('term')).toHaveText(['del | l’uo', 'l’uo | mo'])
  await expect(panel('dell’uomo').getByRole('definition')).toHaveText([/elision/, /single consonant/])
  await page.keyboard.press('ArrowRight')
  await expect(panel('paura')).toContainText('hiatus before the stress')
  expect((await page.locator('.found').allTextContents()).join('')).toBe('paura')
  await page.keyboard.press('Escape')
  await expect(page.getByRole('complementary')).toHaveCount(0)
  await page.keyboard.press('Enter')
  await expect(panel('Tavola')).toContainText('3 syllables, with the stress on syllable 1 (sdrucciola)')
})

test('says why a verse has its metre', async ({ app }) => {
  await openSample(app)
  const { page } = app
  await app.menu('go-to-verse')
  await page.keyboard.type('4\n')
  await page.getByText('Why this metre').click()
  const panel = page.getByRole('complementary', { name: /^Inferno.* 4$/ })
  await expect(panel).toContainText('Here the poem expects: endecasillabo.')
  await expect(panel).toContainText('It needs another on 4 or 6.')
  await expect(panel).toContainText('A word’s stress on the 5th')
  await app.menu('go-to-verse')
  await page.keyboard.type('11\n')
  await expect(page.locator('.chosen .number')).toHaveText('11')
  const why = page.locator('details', { hasText: 'Why this metre' })
  if ((await why.getAttribute('open')) === null) await why.locator('summary').click()
  await expect(why.getByRole('list')).toContainText('A dialepha that is not certain: sonno a')
})
