// Times the real application, each run with an empty library. It starts itself again under a display.
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, loadavg, tmpdir } from 'node:os'
import { join } from 'node:path'
import { Application } from '../../e2e/application.ts'
import { median } from '../../src-shared/bench/summary.ts'
import { ensureElectron } from '../setup/electron.ts'
import { buildApp, run } from '../setup/programs.ts'
import { virtualDisplay } from '../setup/system-packages.ts'
import { hasSharedData, NO_SHARED_DATA } from '../shared-data.ts'
import { timeConcordance } from './concordance.ts'
import { COMMEDIA, ITALIAN } from './corpora.ts'

const RUNS = 5
/** Nobody chooses a folder sooner after the window has opened. */
const CHOOSING_MILLISECONDS = 1000

type Timings = Record<string, number>

/** The most that each may take, in milliseconds. */
const TARGETS: Timings = {
  'Commedia: first canto on screen': 2000,
  '20 MB: longest stall of the window': 100,
  '20 MB: longest stall of the main process': 100,
  '20 MB: first page of a concordance': 200,
}

/** Runs in the window and in the main process. A stall is the time between two turns of a timer that is always due. */
function watchStalls(): void {
  const watch = Object.assign(globalThis, { longestStall: 0 })
  let last = performance.now()
  setInterval(() => {
    watch.longestStall = Math.max(watch.longestStall, performance.now() - last)
    last = performance.now()
  }, 5)
}

const longestStall = (): number => Reflect.get(globalThis, 'longestStall')

/** Runs in the window: the time of the frame after the one that first drew the element. */
async function whenDrawn(selector: string): Promise<number> {
  const frame = (): Promise<number> => new Promise(requestAnimationFrame)
  while (!document.querySelector(selector)) await new Promise((resolve) => setTimeout(resolve, 10))
  await frame().then(frame)
  return Date.now()
}

async function commedia(app: Application): Promise<Timings> {
  const start = Date.now()
  await app.openFolder(COMMEDIA)
  const readable = (await app.page.evaluate(whenDrawn, '.set-text .verse')) - start
  await app.settled()
  return { 'Commedia: first canto on screen': readable, 'Commedia: read and counted': Date.now() - start }
}

async function prose(app: Application): Promise<Timings> {
  await Promise.all([app.page.evaluate(watchStalls), app.electron.evaluate(watchStalls)])
  const start = Date.now()
  await app.openFolder(ITALIAN)
  // Playwright's own searches of the page would count as stalls, so the waiting is done inside it.
  await app.page.evaluate(whenDrawn, '.set-text')
  await app.page.evaluate(whenDrawn, 'nav:not(:has([role=progressbar]))')
  return {
    '20 MB: read and counted': Date.now() - start,
    '20 MB: longest stall of the window': await app.page.evaluate(longestStall),
    '20 MB: longest stall of the main process': await app.electron.evaluate(longestStall),
  }
}

async function cancelling(app: Application): Promise<Timings> {
  await app.openFolder(ITALIAN)
  await app.page.evaluate(whenDrawn, '.set-text')
  const start = await app.page.evaluate(() => {
    document.querySelector<HTMLElement>('.progress button')!.click()
    return Date.now()
  })
  return { '20 MB: cancelled': (await app.page.evaluate(whenDrawn, 'nav:not(:has([role=progressbar]))')) - start }
}

async function inNewApplication(scenario: (app: Application) => Promise<Timings>): Promise<Timings> {
  const app = new Application(mkdtempSync(join(tmpdir(), 'terzina-')))
  await app.start()
  try {
    await app.page.waitForTimeout(CHOOSING_MILLISECONDS)
    return await scenario(app)
  } finally {
    await app.electron.close()
    rmSync(app.home, { recursive: true })
  }
}

async function measure(): Promise<boolean> {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}. Median and worst of ${RUNS} runs, in ms.`,
  )
  let allMet = true
  for (const scenario of [commedia, prose, cancelling, timeConcordance]) {
    const runs: Timings[] = []
    while (runs.length < RUNS) runs.push(await inNewApplication(scenario))
    for (const name of Object.keys(runs[0])) {
      const times = runs.map((timings) => Math.round(timings[name]))
      const [worst, target] = [Math.max(...times), TARGETS[name]]
      const verdict = target ? `  ${worst <= target ? 'within' : 'MISSES'} ${target}` : ''
      console.log(`${name.padEnd(44)}${String(median(times)).padStart(7)}${String(worst).padStart(7)}${verdict}`)
      allMet &&= !target || worst <= target
    }
  }
  return allMet
}

if (!hasSharedData) {
  console.log(NO_SHARED_DATA)
} else if (process.argv.includes('--measure')) {
  process.exitCode = (await measure()) ? 0 : 1
} else {
  const { env } = ensureElectron()
  buildApp()
  process.exitCode = run([...virtualDisplay(), process.execPath, import.meta.filename, '--measure'], { env }) ? 0 : 1
}
