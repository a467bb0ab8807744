import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SAMPLE } from './application.ts'
import { expect, folderWith, test } from './fixture.ts'
import { ask, TERCET } from './library-driver.ts'

test('times the engines, keeps the run, compares it with another, and can be cancelled', async ({ app }) => {
  test.slow()
  const { page } = app
  const run = page.getByRole('button', { name: 'Run', exact: true })
  const runs = page.getByLabel('Run shown').locator('option')
  await app.openFolder(SAMPLE)
  await app.settled()
  await app.show('Benchmark')
  await page.getByLabel('Workers').fill('1 2')
  await page.getByLabel('Sizes').fill('1 2')
  await page.getByLabel('Repeats').fill('1')
  await run.click()
  await expect(page.getByText(/Fastest for this corpus: .* Every trial gave the same result/)).toBeVisible({
    timeout: 150_000,
  })
  for (const name of ['Time of each phase', 'Speed-up', 'Time against size', 'Throughput', 'Peak memory']) {
    await expect(page.getByRole('img', { name })).toBeVisible()
  }
  const path = await app.saved('run.json', () =>
    page
      .locator('.sheet')
      .getByRole('button', { name: /^Export/ })
      .click(),
  )
  const exported = JSON.parse(readFileSync(path, 'utf8'))
  expect(exported).toMatchObject({ agree: true, plan: { sizes: [1, 2] }, machine: { cores: expect.any(Number) } })
  expect(exported.cases).toHaveLength(6)

  await page.getByRole('checkbox', { name: 'Parallel', exact: true }).uncheck()
  await page.getByLabel('Sizes').fill('1')
  await run.click()
  await expect(runs).toHaveCount(2, { timeout: 60_000 })
  await page.getByLabel('Compare with').selectOption({ index: 1 })
  await expect(page.getByRole('img', { name: 'The two runs' })).toBeVisible()

  await page.getByLabel('Repeats').fill('50')
  await run.click()
  await page.getByRole('button', { name: /^Cancel/ }).click()
  await expect(run).toBeEnabled()
  await expect(runs).toHaveCount(2)
})

test('a run outlasts a change of corpus and a disk that refuses it, and is removed only after asking', async ({
  app,
}) => {
  const { page } = app
  await app.openFolder(folderWith(app, { 'a.txt': TERCET }, 'first'))
  await app.settled()
  await app.openFolder(folderWith(app, { 'b.txt': TERCET }, 'second'))
  await expect(page).toHaveTitle(/^second/)
  writeFileSync(join(app.home, 'data', 'benchmarks'), 'A file in the way of the folder')
  await app.show('Benchmark')
  await page.getByRole('checkbox', { name: 'Parallel', exact: true }).uncheck()
  await page.getByLabel('Sizes').fill('1')
  await page.getByRole('button', { name: 'Run', exact: true }).click()
  await page.getByRole('combobox', { name: 'Corpus' }).selectOption('first')
  const runs = page.getByLabel('Run shown').locator('option')
  await expect(runs).toHaveText([/second$/], { timeout: 120_000 })
  await expect(page.getByRole('alert')).toContainText('so export it')
  expect(app.errors.splice(0)).toHaveLength(1)
  const path = await app.saved('run.json', () => page.getByRole('button', { name: 'Export run…' }).click())
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({ corpus: 'second', agree: true })

  const asked = await app.electron.evaluateHandle(({ dialog }) => {
    const asked = { times: 0 }
    dialog.showMessageBox = async () => ({ response: asked.times++ === 0 ? 1 : 0, checkboxChecked: false })
    return asked
  })
  await page.getByRole('button', { name: 'Remove…' }).click()
  await expect.poll(() => asked.jsonValue()).toEqual({ times: 1 })
  expect(await ask(app, 'bench:list')).toHaveLength(1)
  await page.getByRole('button', { name: 'Remove…' }).click()
  await expect(runs).toHaveCount(0)
})
