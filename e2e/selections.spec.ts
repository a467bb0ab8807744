import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Locator } from '@playwright/test'
import { SAMPLE, type Application } from './application.ts'
import { expect, folderWith, printed, test } from './fixture.ts'

const sample = (name: string) => readFileSync(join(SAMPLE, `${name}.txt`), 'utf8')
const SONNET = sample('Francesco Petrarca - Solo e pensoso').trim().split('\n').filter(Boolean).slice(-14)
const TERCET = ['Chiare, fresche et dolci acque,', 'ove le belle membra', 'pose colei che sola a me par donna;']

const poem = (n: number, lines: string[]) =>
  `<div type="poesia" n="${n}"><head>${n}</head>${lines.map((line) => `<l>${line}</l>`).join('')}</div>`
const book = (author: string, year: number, poems: string[]) =>
  `<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>Rime</title><author>${author}</author></titleStmt></fileDesc>` +
  `<profileDesc><creation><date>${year}</date></creation></profileDesc></teiHeader><text><body>${poems.join('')}</body></text></TEI>`

async function openPoets(app: Application): Promise<string> {
  const folder = folderWith(app, {
    'bembo.xml': book('Pietro Bembo', 1530, [poem(1, SONNET), poem(2, TERCET.slice(1)), poem(3, SONNET)]),
    'Dante Alighieri - Inferno.txt': sample('Dante Alighieri - Inferno'),
    'petrarca.xml': book('Francesco Petrarca', 1374, [poem(35, SONNET), poem(126, TERCET)]),
    'tasso.xml': book('Torquato Tasso', 1591, [poem(1, SONNET), poem(2, SONNET)]),
  })
  await app.openFolder(folder)
  await app.settled()
  return folder
}

const dialogOf = (app: Application) => app.page.getByRole('dialog', { name: 'Selection' })

async function addCondition(dialog: Locator, field: string, relation: string, values: string): Promise<void> {
  await dialog.getByRole('button', { name: 'Add a condition' }).click()
  const row = dialog.getByRole('group', { name: /^Condition/ }).last()
  await row.getByLabel('Field').selectOption(field)
  await row.getByLabel('Is or is not').selectOption({ label: relation })
  await row.getByLabel('Values').fill(values)
}

test('a selection gives the figures of --where, is exported under its name, and outlasts a restart', async ({
  app,
}) => {
  const folder = await openPoets(app)
  await app.show('Syllables')
  await app.page.getByRole('button', { name: 'New selection' }).click()
  const dialog = dialogOf(app)
  await dialog.getByLabel('Name').fill('Cinquecento')
  await addCondition(dialog, 'century', 'is', 'late')
  await expect(dialog).toContainText('Write a century as 16')
  await expect(dialog.getByRole('button', { name: 'Save and use' })).toBeDisabled()
  await dialog.getByLabel('Values').fill('12')
  await expect(dialog).toContainText('This selection is empty')
  await dialog.getByLabel('Values').fill('16')
  await addCondition(dialog, 'form', 'is', 'sonnet')
  await addCondition(dialog, 'author', 'is not', 'Tasso')
  const covered = '1 work, 28 verses: century is 16; form is sonnet; author is not Tasso.'
  await expect(dialog).toContainText(covered, { timeout: 30_000 })
  await dialog.getByRole('button', { name: 'Save and use' }).click()
  await expect(app.page.getByRole('tabpanel')).toContainText(covered)

  await app.restart()
  const { page } = app
  await expect(page.getByRole('tabpanel')).toContainText(covered, { timeout: 30_000 })
  const path = await app.saved('counts.csv', async () => {
    await app.menu('export')
    await page.getByRole('dialog').getByLabel('With a note of method').check()
    await page.getByRole('dialog').getByRole('button', { name: 'Save…' }).click()
  })
  const where = ['century=16', 'form=sonnet', 'author!=Tasso']
  expect(readFileSync(path, 'utf8')).toBe(
    printed('syllables', folder, '--format', 'csv', ...where.flatMap((one) => ['--where', one])),
  )
  expect(readFileSync(`${path}.method.txt`, 'utf8')).toContain(
    `Covers: Cinquecento\nTexts: texts\nConditions: ${where.join('; ')}\n`,
  )

  await app.electron.evaluate(({ dialog }, home) => {
    dialog.showSaveDialog = async (...given: unknown[]) => {
      const { defaultPath } = given[1] as { defaultPath: string }
      return { canceled: false, filePath: `${home}/${defaultPath.split(/[\\/]/).at(-1)}` }
    }
  }, app.home)
  await page.getByRole('button', { name: 'Save “Centiles” as PNG' }).click()
  await expect(page.getByText(`Saved as ${app.home}/Cinquecento (${where.join('; ')}) - Centiles.png`)).toBeVisible()

  await page.getByRole('button', { name: 'Change…' }).click()
  await dialogOf(app).getByRole('button', { name: 'Remove…' }).click()
  await dialogOf(app).getByRole('button', { name: 'Remove', exact: true }).click()
  await expect(page.getByLabel('Work', { exact: true }).locator(':checked')).toHaveText('All works')
})

test('one side of a comparison takes works and poems, and tells of a member that is gone', async ({ app }) => {
  const folder = await openPoets(app)
  const [{ page }, dialog] = [app, dialogOf(app)]
  await app.show('Metre')
  await page.getByRole('checkbox', { name: 'Compare with' }).check({ timeout: 30_000 })
  const side = page.getByRole('group', { name: 'Compare with' })
  await side.getByRole('button', { name: 'New selection' }).click()
  await dialog.getByLabel('Name').fill('Anthology')
  await dialog.getByLabel('These works and poems').check()
  await dialog.getByRole('checkbox', { name: 'Torquato Tasso, Rime' }).check()
  await dialog.getByRole('button', { name: 'Poems of Francesco Petrarca, Rime' }).click()
  await dialog.getByRole('checkbox', { name: 'Chiare, fresche' }).check()
  await expect(dialog).toContainText('2 works, 31 verses.')
  await dialog.getByRole('button', { name: 'Save and use' }).click()
  await expect(page.getByRole('heading', { name: 'Anthology' })).toBeVisible()

  rmSync(join(folder, 'tasso.xml'))
  await app.menu('refresh-corpus')
  await expect(side).toContainText(
    '1 work, 3 verses. Not in the library now, and so not counted: Torquato Tasso, Rime.',
  )
})

test('the palette, Go to Verse and Find reach a verse, or say that there is none', async ({ app }) => {
  await openPoets(app)
  const { page } = app
  const chosen = page.locator('.chosen .words')
  async function type(words: string): Promise<void> {
    await app.menu('palette')
    await expect(page.getByRole('combobox', { name: 'Commands' })).toBeFocused()
    await page.keyboard.type(words)
  }

  await type('inf 1 100\n')
  await expect(chosen).toContainText('Molti son li animali')
  await type('inf 1 200')
  await expect(page.getByRole('dialog')).toContainText(/There is no 200 in Inferno.*136\./)
  await page.keyboard.press('Escape')
  await type('chiare fresche\n')
  await expect(chosen).toHaveText(TERCET[0])

  await app.menu('go-to-verse')
  await expect(page.getByLabel('Go to verse')).toBeFocused()
  await page.keyboard.type('35\n')
  await expect(page.getByRole('alert')).toHaveText(
    'There is no 35 in Francesco Petrarca, Rime 126, which ends at 126, 3.',
  )
  await page.keyboard.type(', 2\n')
  await expect(chosen).toHaveText(SONNET[1])

  await app.menu('find')
  await expect(page.getByLabel('Find in the corpus')).toBeFocused()
  await page.keyboard.type('chiare fresche et dolci acque ove\n')
  await expect(chosen).toHaveText(TERCET[0])

  await app.show('Syllables')
  await type('bembo\n')
  await expect(page.getByRole('tabpanel')).toContainText('1 work, 30 verses: author is Pietro Bembo.')
})

test('every view takes a selection, and says what to do with an empty one', async ({ app }) => {
  await openPoets(app)
  const [{ page }, dialog] = [app, dialogOf(app)]
  const view = page.getByRole('tabpanel')
  await app.menu('new-selection')
  await dialog.getByLabel('Name').fill('Mistyped')
  await addCondition(dialog, 'author', 'is', 'Taso')
  await dialog.getByRole('button', { name: 'Save and use' }).click()
  for (const name of ['Syllables', 'Metre', 'Similar', 'Clusters', 'Proofread', 'Vocabulary']) {
    await app.show(name)
    await expect(view).toContainText(
      'No work here meets “author is Taso”: check the spelling. This selection is empty.',
    )
  }

  await view.getByRole('button', { name: 'Compare', exact: true }).click()
  await page.getByRole('group', { name: 'A', exact: true }).getByRole('button', { name: 'Change…' }).click()
  await dialog.getByLabel('Values').fill('Tasso')
  await dialog.getByRole('button', { name: 'Save and use' }).click()
  await expect(view).toContainText('1 work, 28 verses: author is Tasso.')
  await expect(view.getByRole('heading', { name: 'Keywords' })).toBeVisible()
})
