// A walk through everything that the window can show.
import { expect } from '@playwright/test'
import { VIEWS, type ViewId } from '../src-shared/contract/views.ts'
import type { Application } from './application.ts'

/** What a view needs before it has something to show. The corpus must hold the word "selva". */
const FIRST_STEPS: Partial<Record<ViewId, (app: Application) => Promise<void>>> = {
  async reader(app) {
    await app.line('selva').first().click()
    await app.page.getByText('Confidence', { exact: true }).waitFor()
    await app.page.getByText('Set the metre, caesura').evaluate((one) => (one.closest('details')!.open = true))
  },
  async frequency({ page }) {
    await page.getByRole('gridcell').first().click()
    await page.getByRole('complementary').getByRole('listitem').first().waitFor()
  },
  async metre({ page }) {
    await page.getByRole('button', { name: 'Overview' }).click()
    await page.getByRole('definition').getByRole('button').first().click()
    await page.getByRole('complementary').getByRole('listitem').first().waitFor()
  },
  async vocabulary({ page }) {
    await page.getByRole('button', { name: 'Concordance', exact: true }).click()
    await page.getByLabel('Word or phrase').fill('selva')
    await page.keyboard.press('Enter')
    await page.getByRole('grid', { name: 'Concordance' }).waitFor()
  },
  async clusters({ page }) {
    await page.getByRole('spinbutton', { name: 'Clusters' }).fill('2')
    await page.getByRole('button', { name: 'Find clusters' }).click()
    await page.getByRole('button', { name: 'Each passage' }).waitFor()
  },
  proofread: ({ page }) => page.getByRole('listbox').waitFor({ timeout: 60_000 }),
  async scratch({ page }) {
    await page.getByRole('textbox').fill('=1+1 <script>alert(1)</script> la selva oscura')
    await page.locator('.set-text .line').waitFor()
  },
}

export async function atRest({ page }: Application): Promise<void> {
  await page.locator('.view').first().waitFor()
  // Twice, since one answer often leads to the next request.
  for (let round = 0; round < 2; round++) {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50))))
    await expect(page.locator('[aria-busy="true"], [role="progressbar"], .waiting')).toHaveCount(0, { timeout: 60_000 })
  }
}

async function tourClassroom(app: Application, visit: (name: string) => Promise<void>): Promise<void> {
  const press = (name: string) => app.page.getByRole('button', { name, exact: true }).click()
  await press('Try first')
  await app.page.getByLabel('Syllables of verse 1').fill('=1+1 <script>a|lert(1)</script> la sel|va |oscura')
  await press('Check')
  await press('Terzina’s reading')
  await visit('Try first')
  await press('Try first')
  await app.menu('sheet')
  await app.page.getByLabel('As an exercise').check()
  await app.page.getByText('Soluzioni').waitFor()
  await visit('Metrical analysis')
  await press('Strike or add')
  await visit('Metrical analysis, being edited')
  await press('‹ Back to the text')
}

/** Calls `visit` on each page of each view, and in each of the shell's dialogs. */
export async function tour(app: Application, visit: (name: string) => Promise<void>): Promise<void> {
  const { page } = app
  for (const { id, label } of VIEWS) {
    await app.show(label[0])
    await atRest(app)
    await FIRST_STEPS[id]?.(app)
    await atRest(app)
    await visit(label[0])
    if (id === 'scratch') await tourClassroom(app, visit)
    const others = page.getByRole('group', { name: /^Pages/ }).locator('[aria-pressed="false"]')
    for (const name of await others.allInnerTexts()) {
      await page
        .getByRole('group', { name: /^Pages/ })
        .getByRole('button', { name, exact: true })
        .click()
      await atRest(app)
      await visit(`${label[0]}, ${name}`)
    }
  }
  for (const command of ['export', 'palette', 'glossary', 'settings'] as const) {
    await app.menu(command)
    await page.getByRole('dialog').waitFor()
    await visit(command)
    await page.keyboard.press('Escape')
    await page.getByRole('dialog').waitFor({ state: 'hidden' })
  }
}
