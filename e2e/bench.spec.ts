import { readFileSync } from 'node:fs'
import { SAMPLE } from './application.ts'
import { expect, test } from './fixture.ts'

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
