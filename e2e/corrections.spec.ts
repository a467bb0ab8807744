import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SAMPLE, type Application } from './application.ts'
import { expect, folderWith, printed, test } from './fixture.ts'

const read = (path: string) => readFileSync(path, 'utf8')
const CANTO = read(join(SAMPLE, 'Dante Alighieri - Inferno.txt'))
const scanned = (...words: string[]) =>
  printed('scan', '--format', 'jsonl', ...words)
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))

async function opened(app: Application) {
  const folder = folderWith(app, { 'Inferno.txt': CANTO })
  await app.openFolder(folder)
  await app.settled()
  const panel = app.page.getByRole('complementary').last()
  const button = (name: string | RegExp) => app.page.getByRole('button', { name })
  const entries = app.page.getByRole('list', { name: 'Your corrections' }).getByRole('listitem')
  async function listCorrections() {
    await app.show('Metre')
    await app.page.getByRole('button', { name: 'Corrections', exact: true }).click()
  }
  return { folder, panel, button, entries, listCorrections }
}

test('a verse and a poem are corrected, and the command line obeys the same file', async ({ app }) => {
  const { folder, panel, button } = await opened(app)
  const verse = app.line('mi ritrovai per una selva')
  await verse.click()
  await panel.getByText('Set the metre, caesura, rhyme or form').click()
  const list = (name: string) => panel.getByRole('combobox', { name, exact: true })
  await list('Metre').selectOption('settenario')
  await expect(panel).toContainText('No reading makes it a settenario')
  await list('Metre').selectOption('dodecasillabo')
  await expect(verse.locator('.count')).toHaveText('12')
  await list('Metre').selectOption('As found')
  await expect(verse.locator('.count')).toHaveText('11')
  await list('Caesura').selectOption('after “selva” (9)')
  await expect(panel).toContainText('after syllable 9')
  await list('Rhyme letter').selectOption('A')
  await expect(verse.locator('.rhyme')).toHaveText('A')
  await app.menu('undo')
  await expect(verse.locator('.rhyme')).toHaveText('B')
  await expect(list('Rhyme letter').locator(':checked')).toHaveText('As found')

  await button('Form and metre').click()
  await expect(list('Form')).toBeFocused()
  await list('Form').selectOption('quatrains')
  await expect(app.page.locator('.running-head')).toContainText('quatrains')
  await list('Expected metre').selectOption('settenario')
  await expect(verse.getByRole('img')).toHaveAccessibleName(/too long/)
  await list('Also expected').selectOption('endecasillabo')
  await expect(verse.getByRole('img')).toHaveAccessibleName('corrected by you')

  const file = await app.saved('corrections.json', () => app.menu('export-corrections'))
  expect(scanned(folder, '--corrections', file)[1]).toMatchObject({ caesura: 9, form: 'quatrains', corrected: true })
  expect(read(await app.exported('Scansion (JSON Lines)', 'scan.jsonl'))).toBe(
    printed('scan', folder, '--format', 'jsonl', '--corrections', file),
  )
})

test('a rival is accepted, and checked verses are counted in the view, the table and the note', async ({ app }) => {
  const { folder, panel, button } = await opened(app)
  const verses = scanned(folder)
  const { text, alternative } = verses.find((verse) => verse.alternative)
  await app.line(text).click()
  await button('Accept this reading').click()
  await expect(panel.getByText(alternative.stresses.join(' '), { exact: true })).toBeVisible()
  await panel.getByLabel('I have checked this verse').check()
  await expect(app.line(text).getByRole('img')).toHaveAccessibleName('corrected by you, checked by you')

  await app.line(verses[20].text).click()
  await expect(panel.getByLabel('I have checked this verse')).not.toBeChecked()
  await app.menu('check-verse')
  await expect(app.line(verses[20].text).getByRole('img')).toHaveAccessibleName(/checked by you/)

  await app.menu('with:note')
  const counts = await app.exported('Syllable counts (CSV)', 'counts.csv')
  await expect(() => expect(read(`${counts}.method.txt`)).toContain(`checked: 2 of ${verses.length}\n`)).toPass()
  const file = await app.saved('corrections.json', () => app.menu('export-corrections'))
  expect(JSON.parse(printed('metre', folder, '--format', 'json', '--corrections', file))[0].checked).toBe(2)

  await app.show('Metre')
  const figure = app.page.locator('dl > div', { hasText: 'Checked' })
  await expect(figure).toContainText(`${(200 / verses.length).toFixed(1)}%`)
  await figure.getByRole('button', { name: '2' }).click()
  await expect(panel.locator('ol .book')).toHaveCount(2)
})

test('the list words every kind of correction, cites it and opens it', async ({ app }) => {
  const { button, entries, listCorrections } = await opened(app)
  const verse = { scope: 'verse', words: 'mi ritrovai per una selva oscura' }
  const poem = { scope: 'poem', words: 'nel mezzo del cammin di nostra vita', last: verse.words, verses: 2 }
  const kinds = [
    [{ ...verse, action: 'split', at: 26 }, /Split: this verse.*I 2/],
    [{ ...verse, action: 'lemma', at: 3, lemma: 'ritrovarsi' }, /Lemma “ritrovarsi”: here.*I 2/],
    [{ scope: 'word', words: 'paura', action: 'group', head: 'timore' }, /under “timore”.*I 6.*I 15.*I 19.*and 2 more/],
    [{ ...verse, action: 'enjambement', strength: 'weak', type: 'preposition' }, /Weak enjambement: preposition.*I 2/],
    [{ ...verse, action: 'metre', metre: 'dodecasillabo' }, /Metre: dodecasillabo.*I 2/],
    [{ ...verse, action: 'caesura', at: 12 }, /Caesura after “ritrovai”.*I 2/],
    [{ ...verse, action: 'rhyme', letter: null }, /Unrhymed.*I 2/],
    [{ ...poem, action: 'form', form: 'couplets' }, /Form: couplets.*I 1/],
    [{ ...poem, action: 'expect', metres: ['settenario'] }, /Expected metre: settenario.*I 1/],
    [{ scope: 'verse', words: 'sempre caro mi fu', action: 'checked' }, /Checked.*not in the library/],
  ] as const
  const file = join(app.home, 'all.json')
  const corrections = kinds.map(([correction]) => correction).toReversed()
  writeFileSync(file, JSON.stringify({ format: 'terzina-corrections', version: 2, corrections }))
  await app.willChoose(file)
  await app.menu('import-corrections')
  await listCorrections()
  await app.page.getByLabel('Also list the checked verses (1)').check()
  await expect(entries).toHaveText(kinds.map(([, wording]) => wording))

  await button(/I 15$/).click()
  await expect(app.line('che m’avea di paura').locator('.found').first()).toBeInViewport()
  await app.menu('language:it')
  await expect(app.page.getByRole('list', { name: 'Le tue correzioni' })).toContainText('Raggruppata sotto «timore»')
})

test('a slow double click on a correcting button acts once', async ({ app }) => {
  const { button, entries, listCorrections } = await opened(app)
  const { mouse } = app.page
  /** The second click comes when the first has had its effect, and another button lies under the pointer. */
  async function doubleClick(name: string | RegExp, effect: () => Promise<void>) {
    await button(name).or(app.page.getByTitle(name)).first().click()
    await effect()
    await mouse.down({ clickCount: 2 })
    await mouse.up({ clickCount: 2 })
  }
  const verse = app.line('mi ritrovai per una selva')
  await verse.click()
  await doubleClick('Split: selva oscura', () => expect(button('Join: selva oscura')).toBeVisible())
  await doubleClick('Stress on syllable 1,', () => expect(entries).toHaveCount(2))
  await app.line('che nel pensier rinova').click()
  await button(/^Join: paura/).dblclick()
  await listCorrections()
  await expect(entries).toHaveText([/Join: this verse/, /(?<!Un)[sS]tress: this verse/, /Split: this verse/])
  await doubleClick(/^Remove/, () => expect(entries).toHaveCount(2))
  await app.menu('undo')
  await expect(entries).toHaveCount(3)
})

test('a ruling on the layout says where it is, and opens there', async ({ app }) => {
  const { button, listCorrections } = await opened(app)
  await app.line('E come quei che con lena').click()
  await app.menu('layout:split-poem')
  await expect(app.line('Nel mezzo del cammin')).toHaveCount(0)
  await app.menu('previous-section')
  await listCorrections()
  await app.page
    .getByRole('list', { name: 'Layout rulings' })
    .locator(button(/^Inferno/))
    .click()
  await expect(app.line('E come quei che con lena').locator('.found').first()).toBeInViewport()
})
