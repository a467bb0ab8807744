// The part of the library's benchmark that needs a display.
import { cpSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { Application } from '../../e2e/application.ts'
import { findSources } from '../../src-main/corpus/find-sources.ts'
import { sharedData } from '../shared-data.ts'
import { memoryOf, watched, type Memory } from './application-costs.ts'
import { COMMEDIA } from './corpora.ts'
import { report } from './on-display.ts'

/** In milliseconds. */
export interface Visit {
  start: number
  canto: number
  dashboard: number
  memory: Memory
}

export interface LibraryRuns {
  small: Visit[]
  large: Visit[]
  importing: { milliseconds: number; textMegabytes: number; libraryMegabytes: number; memory: Memory[] }
}

const ROUNDS = 7
const MEGABYTES = 200

async function megabytesIn(folder: string): Promise<number> {
  return (await findSources([folder])).sources.reduce((sum, { size }) => sum + (size ?? 0), 0) / 1e6
}

/** One corpus, so that the dashboard covers all of it. The Commedia comes first. */
async function fill(home: string, megabytes: number): Promise<LibraryRuns['importing']> {
  const texts = join(home, 'texts')
  cpSync(COMMEDIA, join(texts, 'commedia'), { recursive: true })
  for (let copy = 1; (await megabytesIn(texts)) < megabytes; copy++) {
    cpSync(sharedData('languages', 'text'), join(texts, `more ${copy}`), { recursive: true })
  }
  const app = new Application(home)
  await app.start()
  const start = performance.now()
  await app.openFolder(texts)
  const memory: Memory[] = []
  await watched(app, memory, app.settled())
  const milliseconds = performance.now() - start
  await app.electron.close()
  const libraryMegabytes = statSync(join(home, 'data', 'library.sqlite')).size / 1e6
  return { milliseconds, memory, libraryMegabytes, textMegabytes: await megabytesIn(texts) }
}

/** Runs in the window: clicks, if there is a label to click, and gives the time until the target has been drawn. */
async function untilDrawn({
  click,
  target,
  words,
}: {
  click?: string
  target: string
  words: string
}): Promise<number> {
  const find = (selector: string, text: string): HTMLElement | undefined =>
    [...document.querySelectorAll<HTMLElement>(selector)].find(({ textContent }) =>
      textContent!.replace(/\s+/g, ' ').includes(text),
    )
  const until = async (selector: string, text: string): Promise<HTMLElement> => {
    const deadline = performance.now() + 60_000
    while (!find(selector, text)) {
      if (performance.now() > deadline) throw new Error(`No ${selector} with "${text}" was drawn in a minute.`)
      await new Promise((resolve) => setTimeout(resolve, 2))
    }
    return find(selector, text)!
  }
  const control = click === undefined ? null : await until('[role=tab], [role=treeitem]', click)
  const start = performance.now()
  control?.click()
  await until(target, words)
  for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame)
  return performance.now() - start
}

async function visit(home: string): Promise<Visit> {
  const app = new Application(home)
  const launched = performance.now()
  await app.start()
  const { page } = app
  await page.evaluate(untilDrawn, { target: '.set-text', words: 'Nel mezzo' })
  const start = performance.now() - launched
  const canto = await page.evaluate(untilDrawn, {
    click: 'V Così discesi del cerchio primaio',
    target: '.set-text',
    words: 'Così discesi',
  })
  const dashboard = await page.evaluate(untilDrawn, { click: 'Syllables', target: '[role=gridcell]', words: 'e' })
  const memory = await memoryOf(app)
  // The next visit starts at the first page again.
  await page.evaluate(() => localStorage.clear())
  await app.electron.close()
  return { start, canto, dashboard, memory }
}

const [small, large] = ['small', 'large'].map((name) => join(process.argv[2], name))
await fill(small, 0)
const runs: LibraryRuns = { importing: await fill(large, MEGABYTES), small: [], large: [] }
for (let round = 0; round < ROUNDS; round++) {
  runs.small.push(await visit(small))
  runs.large.push(await visit(large))
}
report(runs)
