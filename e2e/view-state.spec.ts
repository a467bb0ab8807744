import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { VIEWS } from '../src-shared/contract/views.ts'
import type { Application } from './application.ts'
import { expect, folderWith, test } from './fixture.ts'

const FIRST =
  'Nel mezzo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.\n'
const SECOND =
  'Lo giorno se n’andava, e l’aere bruno\ntoglieva li animai che sono in terra\nda le fatiche loro; e io sol uno\n'
const CANTOS = `Canto I\n\n${FIRST}\nCanto II\n\n${SECOND}`

const chosenIn = (app: Application, side: string) =>
  app.page.getByRole('group', { name: side, exact: true }).locator('select option:checked')

test('Compare and Similar keep their sides over Back, F5 and a restart, until a text is gone', async ({ app }) => {
  const other = folderWith(app, { 'inferno.txt': CANTOS }, 'other')
  await app.openFolder(other)
  await app.settled()
  await app.openFolder(folderWith(app, { 'one.txt': FIRST, 'two.txt': SECOND }, 'own'))
  await expect(app.work('two')).toBeVisible()
  await app.settled()

  async function choose(side: string) {
    const selects = app.page.getByRole('group', { name: side, exact: true }).locator('select')
    for (const [index, label] of ['other', 'inferno', 'Canto II'].entries())
      await selects.nth(index).selectOption({ label })
  }
  async function expectSides(...chosen: string[]) {
    await app.show('Similar')
    await expect(chosenIn(app, 'The second set')).toHaveText(chosen)
    await app.show('Vocabulary')
    await expect(chosenIn(app, 'B')).toHaveText(chosen)
  }
  await app.show('Similar')
  await app.page.getByRole('checkbox', { name: 'Against' }).check()
  await choose('The second set')
  await app.show('Vocabulary')
  await app.page.getByRole('button', { name: 'Compare', exact: true }).click()
  await choose('B')

  await app.openFolder(other)
  await expect(app.page).toHaveTitle(/^other/)
  writeFileSync(join(other, 'inferno.txt'), CANTOS.replace('nostra', 'mia lunga'))
  await app.menu('refresh-corpus')
  await expect(app.line('mia lunga')).toBeVisible()
  await app.menu('back')
  await expect(app.page).toHaveTitle(/^own/)
  await expectSides('other', 'inferno', 'Canto II')

  await app.restart()
  await expectSides('other', 'inferno', 'Canto II')

  await app.openFolder(other)
  await expect(app.page).toHaveTitle(/^other/)
  await app.electron.evaluate(({ dialog }) => {
    dialog.showMessageBox = async () => ({ response: 0, checkboxChecked: false })
  })
  await app.menu('remove-corpus')
  await expect(app.page).toHaveTitle(/^own/)
  await app.show('Vocabulary')
  await expect(chosenIn(app, 'B')).toHaveText(['own', 'All works'])
  await app.show('Similar')
  await expect(app.page.getByRole('checkbox', { name: 'Against' })).not.toBeChecked()
})

test('every tab is in one row on a laptop, and within two clicks at 200% zoom', async ({ app }) => {
  const { page } = app
  await app.openFolder(folderWith(app, { 'one.txt': FIRST }))
  await app.settled()
  const rows = () =>
    page.getByRole('tab').evaluateAll((tabs) => new Set(tabs.map((tab) => tab.getBoundingClientRect().top)).size)
  await app.resize(1280, 720)
  for (const [index, language] of (['en', 'it'] as const).entries()) {
    await app.menu(`language:${language}`)
    await expect(page.getByRole('tab')).toHaveText(VIEWS.map(({ label }) => label[index]))
    expect(await rows()).toBe(1)
    await page.screenshot({ path: test.info().outputPath(`${language}.png`) })
  }

  await app.resize(1280, 720, 2)
  await app.show('Gruppi')
  await expect(page.getByRole('button', { name: 'Confronta', pressed: true })).toBeVisible()
  expect((await page.locator('main > header').boundingBox())!.height).toBeLessThan(60)
  await page.screenshot({ path: test.info().outputPath('zoom.png') })
  await page.keyboard.press('ArrowRight')
  await expect(page.getByRole('tab', { selected: true })).toBeFocused()
  await expect(page.getByRole('tab', { selected: true })).not.toHaveText('Gruppi')
  await app.show('Testo')
  await page.getByRole('button', { name: 'Confronta' }).click()
  await expect(page.getByRole('tab', { name: 'Simili', selected: false })).toBeVisible()
})

test('Clusters says when its results are for other settings, and has them again after a restart', async ({ app }) => {
  await app.openFolder(folderWith(app, { 'one.txt': CANTOS, 'two.txt': CANTOS.replace('selva', 'valle') }))
  await app.settled()
  await app.show('Clusters')
  const [count, notice] = [
    app.page.getByRole('spinbutton', { name: 'Clusters' }),
    app.page.getByText('the settings have changed'),
  ]
  await count.fill('2')
  await expect(notice).toBeHidden()
  await app.page.getByRole('button', { name: 'Find clusters' }).click()
  await app.page.getByRole('button', { name: 'Each passage' }).waitFor()
  await count.fill('3')
  await expect(notice).toBeVisible()
  await app.show('Text')
  await expect(notice).toBeHidden()
  await app.show('Clusters')
  await app.page.getByRole('button', { name: 'Work them out again' }).click()
  await expect(notice).toBeHidden()
  await app.restart()
  await expect(app.page.getByRole('button', { name: 'Each passage' })).toBeVisible()
})
