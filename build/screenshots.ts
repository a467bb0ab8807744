// Takes the pictures of the user's guide, from the sample corpus. It starts itself again under a display.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Application } from '../e2e/application.ts'
import { atRest } from '../e2e/tour.ts'
import { ensureElectron } from './setup/electron.ts'
import { buildApp, ROOT, run } from './setup/programs.ts'
import { virtualDisplay } from './setup/system-packages.ts'

const [WIDTH, HEIGHT] = [1320, 740]
/** Charts are drawn a turn after their figures arrive. */
const DRAWING_MILLISECONDS = 1500

/** By the picture's name. Each goes on from the one before. */
const SCENES: Record<string, (app: Application) => Promise<void>> = {
  async screenshot(app) {
    await app.line('la diritta via').click()
    await app.page.getByText('Confidence', { exact: true }).waitFor()
  },
  async 'window-grid'(app) {
    await app.work('Solo e pensoso').click()
    for (const command of ['show:stresses', 'show:grid', 'theme:dark'] as const) await app.menu(command)
    await app.line('deserti campi').waitFor()
  },
  async 'window-syllables'(app) {
    await app.menu('theme:light')
    await app.page.getByRole('treeitem', { level: 1 }).click()
    await app.show('Syllables')
  },
  async 'window-metre'(app) {
    await app.show('Metre')
    await app.page.locator('dl > div', { hasText: 'Dialepha' }).getByRole('button').click()
  },
  async 'window-concordance'(app) {
    await app.show('Vocabulary')
    await app.page.getByLabel('Word or phrase').fill('pens*')
    await app.page.keyboard.press('Enter')
    await app.page.getByRole('img', { name: 'Dispersion' }).waitFor()
  },
}

async function takeAll(): Promise<void> {
  const app = new Application(mkdtempSync(join(tmpdir(), 'terzina-')))
  await app.start()
  try {
    await app.resize(WIDTH, HEIGHT)
    await app.menu('theme:light')
    await app.menu('open-sample')
    await app.settled()
    for (const [name, arrange] of Object.entries(SCENES)) {
      await arrange(app)
      await app.page.mouse.move(0, 0)
      await atRest(app)
      await app.page.waitForTimeout(DRAWING_MILLISECONDS)
      await app.page.screenshot({ path: join(ROOT, 'docs', `${name}.png`) })
    }
  } finally {
    await app.electron.close()
    rmSync(app.home, { recursive: true })
  }
}

if (process.argv.includes('--take')) {
  await takeAll()
} else {
  const { env } = ensureElectron()
  buildApp()
  process.exitCode = run([...virtualDisplay(), process.execPath, import.meta.filename, '--take'], { env }) ? 0 : 1
}
