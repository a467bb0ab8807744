import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import axe from 'axe-core'
import { parse } from 'csv-parse/sync'
import { Application } from './application.ts'
import { folderWith, test as withApp } from './fixture.ts'
import { tour } from './tour.ts'

const NAME = '=1+1 <script>'
const SCRIPT = '<script>alert(1)</script>'
const POEM = `=1+1 nel mezzo del cammin di vita
${SCRIPT} la selva oscura,
ché la diritta via era smarrita.

Ahi quanto a dir qual era è cosa dura
esta selva selvaggia e aspra e forte
che nel pensier rinova la paura!

Tant’ è amara che poco è più morte;
ma per trattar del ben ch’i’ vi trovai,
dirò de l’altre cose ch’i’ v’ho scorte.
`

/** Has Chromium log all that its network stack does, from the start. */
class LoggedApplication extends Application {
  readonly netLog = join(this.home, 'net.json')

  override get flags(): string[] {
    return [`--log-net-log=${this.netLog}`, ...super.flags]
  }
}

/** The theme changes only colours, so the other rules are run once. */
async function seriousFindings(app: Application): Promise<string[]> {
  const findings: string[] = []
  for (const theme of ['light', 'dark'] as const) {
    await app.menu(`theme:${theme}`)
    await app.page.waitForFunction((theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches, theme)
    const options: axe.RunOptions = { preload: false, resultTypes: ['violations'] }
    if (theme === 'dark') options.runOnly = ['color-contrast', 'link-in-text-block']
    const { violations } = await app.page.evaluate(async (options) => {
      const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(options)
      return { violations }
    }, options)
    for (const { id, impact, nodes } of violations) {
      if (impact !== 'serious' && impact !== 'critical') continue
      findings.push(`${theme}, ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)
    }
  }
  return findings
}

/** Runs in the window: what is cut off, squeezed, or reached only by scrolling sideways. A table may scroll. */
function layoutFaults(): string[] {
  const all = (selector: string) => [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility())
  const faults = (fault: string, elements: Element[]) =>
    elements.map((one) => `${fault}: ${one.outerHTML.slice(0, 90)}`)
  const isOutside = (one: Element) => {
    const { left, right } = one.getBoundingClientRect()
    return left < -1 || right > innerWidth + 1
  }
  const lineHeight = (one: Element) => parseFloat(getComputedStyle(one).lineHeight)
  return [
    ...faults(
      'scrolls sideways',
      all('html, .view, .sheet, .aside, dialog').filter((one) => one.scrollWidth > one.clientWidth + 1),
    ),
    ...faults('cut off', all(':is(button, select, input, canvas):not([role=grid] *, table *)').filter(isOutside)),
    ...faults(
      'squeezed',
      all('.sheet').filter((one) => one.clientWidth < 420 || one.clientHeight < 80),
    ),
    ...faults(
      'verse turned over',
      all('.verse > .words').filter((one) => !/[<=]/.test(one.textContent) && one.clientHeight > 1.5 * lineHeight(one)),
    ),
  ]
}

function expectNoFormula(path: string): string {
  const text = readFileSync(path, 'utf8')
  const cells = (parse(text) as string[][]).flat()
  expect.soft(cells.filter((cell) => /^\s*[=+@]/.test(cell))).toEqual([])
  return text
}

test('every view passes axe in both themes, asks nothing of the network, and keeps markup as text', async () => {
  test.skip(process.platform === 'win32', 'Windows allows no < in a file name')
  test.setTimeout(600_000)
  const app = new LoggedApplication(mkdtempSync(join(tmpdir(), 'terzina-')))
  const folder = folderWith(app, { [`${NAME}.txt`]: POEM, 'copy.txt': POEM.replace('mezzo', 'rnezzo') }, NAME)
  await app.start()
  const { page } = app
  page.setDefaultTimeout(30_000)
  const [requests, alerts]: string[][] = [[], []]
  page.on('request', (request) => requests.push(request.url()))
  page.on('dialog', (dialog) => void (alerts.push(dialog.message()), dialog.dismiss()))
  let tables = 0

  try {
    // Node's own connections pass Chromium by.
    const sockets = await app.electron.evaluateHandle(() => {
      const opened = { count: 0 }
      process.getBuiltinModule('node:diagnostics_channel').subscribe('net.client.socket', () => opened.count++)
      return opened
    })
    await page.evaluate(axe.source)
    expect.soft(await seriousFindings(app), 'Welcome').toEqual([])
    await app.openFolder(folder)
    await app.settled()
    await app.work(NAME).click()
    await expect(page.locator('.words').nth(1)).toHaveText(`${SCRIPT} la selva oscura,`)

    await tour(app, async (name) => {
      expect.soft(await seriousFindings(app), name).toEqual([])
      await expect.soft(page.locator('body script'), name).toHaveCount(0)
      if (await page.getByRole('dialog').isVisible()) return
      for (const button of await page.getByRole('button', { name: /as CSV$|^Each passage/ }).all()) {
        if (await button.isEnabled()) expectNoFormula(await app.saved(`${tables++}.csv`, () => button.click()))
      }
    })
    expect(tables).toBeGreaterThan(5)

    expectNoFormula(await app.exported('Syllable counts (CSV)', 'counts.csv'))
    expect(expectNoFormula(await app.exported('Scansion (CSV)', 'scan.csv'))).toContain(`'${NAME}.txt`)
    const exported = async (kind: string, name: string) => readFileSync(await app.exported(kind, name), 'utf8')
    expect((await exported('Syllabified text', 'text.txt')).replaceAll('#', '')).toContain(POEM)
    const records = (await exported('Scansion (JSON Lines)', 'scan.jsonl')).trim().split('\n')
    expect(records.map((record) => JSON.parse(record).document)).toContain(`${NAME}.txt`)
    const tei = await page.evaluate(
      (xml) => {
        const parsed = new DOMParser().parseFromString(xml, 'text/xml')
        return {
          strays: parsed.querySelectorAll('script, parsererror').length,
          text: parsed.documentElement.textContent,
        }
      },
      await exported('Scansion (TEI P5)', 'scan.xml'),
    )
    expect(tei).toEqual({ strays: 0, text: expect.stringContaining(SCRIPT) })
    expect(await sockets.evaluate(({ count }) => count)).toBe(0)
  } finally {
    await app.electron.close()
  }

  expect([...alerts, ...app.errors]).toEqual([])
  expect(new Set(requests.map((url) => new URL(url).protocol))).toEqual(new Set(['terzina:']))
  const [, events] = readFileSync(app.netLog, 'utf8').split('"events":')
  expect(events.match(/"(?:url|host)":"[^"]*"/g)).toBeNull()
  rmSync(app.home, { recursive: true, force: true })
})

for (const zoom of [1, 2]) {
  withApp(`every view holds at 1024 by 700, at ${100 * zoom}% zoom`, async ({ app }) => {
    withApp.setTimeout(300_000)
    const expectItHolds = async (name: string) => expect.soft(await app.page.evaluate(layoutFaults), name).toEqual([])
    await app.resize(1024, 700, zoom)
    await expectItHolds('Welcome')
    await app.openFolder(folderWith(app, { 'a.txt': POEM, 'copy.txt': POEM.replace('mezzo', 'rnezzo') }))
    await app.settled()
    await tour(app, async (name) => {
      await expectItHolds(name)
      if (name === 'Text') await expect.soft(app.page.locator('.chosen')).toBeInViewport()
      if (/^(Text|Syllables|Metre)$/.test(name))
        await expect.soft(app.page.getByRole('complementary')).toBeInViewport({ ratio: 0.9 })
    })
    if (zoom > 1) await app.page.getByRole('button', { name: 'Library' }).click()
    await expect(app.page.getByRole('treeitem', { name: 'copy' })).toBeInViewport()
  })
}
