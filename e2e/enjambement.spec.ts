import { expect, folderWith, test } from './fixture.ts'

const POEM = `Passa la nave mia per l'alto mare,
e il vento tace sopra l'onda scura;
io guardo il cielo, e vedo le più care
stelle che fanno lume alla paura,

e sento nella notte una lontana
voce che canta, e non so dove sia,
e mi ricordo della dolce e piana
parola che dicevi tu, e la mia

speranza torna come torna il giorno,
e tutto il mare mi sorride intorno.
`

test('marks enjambements, names their words, and lets the user overrule them', async ({ app }) => {
  await app.openFolder(folderWith(app, { 'mare.txt': POEM }))
  const { page } = app
  const verse = app.line('parola che dicevi')
  const hook = () => verse.locator('.words').evaluate((words) => getComputedStyle(words, '::after').borderTopStyle)
  await expect(verse).toHaveAttribute('data-runs-on', 'strong')
  await expect(app.line('Passa la nave')).not.toHaveAttribute('data-runs-on')
  expect(await hook()).toBe('solid')

  await verse.locator('.number').click()
  const panel = page.getByRole('complementary').filter({ hasText: 'mia / speranza' })
  await expect(panel).toContainText('across two stanzas')
  await expect(page.getByLabel('Type of the enjambement')).toHaveValue('noun and adjective')
  await page.screenshot({ path: test.info().outputPath('enjambement.png') })

  await page.getByLabel('Strength of the enjambement').selectOption('none')
  await expect(verse).not.toHaveAttribute('data-runs-on')
  await page.getByLabel('Strength of the enjambement').selectOption('weak')
  await expect(verse).toHaveAttribute('data-runs-on', 'weak')
  await page.getByLabel('Type of the enjambement').selectOption('verb and object')
  await expect(panel).toContainText('corrected by you')

  await app.menu('show:enjambements')
  await expect.poll(hook).toBe('none')
})
