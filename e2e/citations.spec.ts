import { expect, folderWith, test } from './fixture.ts'

const octave = (n: number) =>
  `<lg type="ottava" n="${n}">${[...'abcdefgh'].map((letter) => `<l>Nel mezzo del cammin di nostra vit${letter}</l>`).join('')}</lg>`
const POEM = `<TEI><teiHeader><fileDesc><titleStmt><title>Il &lt;b&gt;cammino</title><author>Ugo Bassi</author></titleStmt></fileDesc></teiHeader>
<text><body>${[23, 24].map((n) => `<div type="canto" n="${n}">${octave(129)}${octave(130)}</div>`).join('')}</body></text></TEI>`

test('shows the edition’s numbers, and copies verses with their citation', async ({ app }) => {
  await app.openFolder(folderWith(app, { 'poem.xml': POEM }))
  await app.settled()
  const { page } = app
  const verses = page.locator('.set-text .verse .words')
  const clipboard = () => expect.poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText()))
  await expect(page.locator('.number.round')).toHaveText(['129', '130'])
  await expect(page.locator('.running-head')).toContainText('Ugo Bassi · Il <b>cammino')

  await verses.nth(2).click()
  const panel = page.getByRole('complementary', { name: 'Il <b>cammino XXIII 129, 3' })
  await expect(panel.locator('h2 cite')).toHaveText('Il <b>cammino')
  await page.getByRole('button', { name: 'Copy citation' }).click()
  await clipboard().toBe('Nel mezzo del cammin di nostra vitc\n(Ugo Bassi, Il <b>cammino XXIII 129, 3)')

  await verses.evaluateAll((all) => getSelection()!.setBaseAndExtent(all[7], 0, all[8], all[8].childNodes.length))
  await app.menu('copy-citation')
  await clipboard().toMatch(/vith\n\nNel .* vita\n\(Ugo Bassi, Il <b>cammino XXIII 129, 8-130, 1\)$/)
  await page.evaluate(() =>
    document.addEventListener('paste', (event) => (document.title = event.clipboardData!.getData('text/html'))),
  )
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.paste())
  await expect(page).toHaveTitle(/<i[^>]*>Il &lt;b&gt;cammino<\/i>/)
})
