import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import axe from 'axe-core'
import { whyNoSpark } from '../src-main/engines/spark/installation.ts'
import type { Answer } from '../src-shared/contract/bridge.ts'
import type { MessageName } from '../src-shared/contract/contract.ts'
import { message } from '../src-shared/language/message.ts'
import { SAMPLE, type Application } from './application.ts'
import { expect, printed, test } from './fixture.ts'

const scope = { level: 'corpus', id: 1 }
const selection = { scopes: [scope], where: [] }
const rows = { sortBy: null, descending: false, offset: 0, limit: 1000 }
const passages = { selection, unit: 'stanza' }
const clustering = { ...passages, k: 3, seed: 1 }
const ANALYSES: [MessageName, unknown][] = [
  ['syllables', { selection, mode: 'auto', filter: '', ...rows }],
  ['metre:summary', { selection, metreName: null }],
  ['vocabulary words', { selection, size: 2, ...rows }],
  ['similar:summary', { ...passages, threshold: 0.3, top: 2 }],
  ['cluster:summary', clustering],
  ['spell:findings', { selection, dictionary: { builtIn: true, lists: [], corpora: [] }, skip: 0 }],
]
const SUBMIT = /SparkSubmit .*--master local\[2\]/

/** The ids of the application's own descendants whose command lines match. */
function running(app: Application, pattern: RegExp): number[] {
  const listing = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' })
  const all = [...listing.matchAll(/^ *(\d+) +(\d+) (.*)$/gm)]
  const family = new Set([app.electron.process().pid])
  for (const member of family) for (const [, id, parent] of all) if (Number(parent) === member) family.add(Number(id))
  return all.filter(([, id, , words]) => family.has(Number(id)) && pattern.test(words)).map(([, id]) => Number(id))
}

async function answerTo(app: Application, name: MessageName, request: unknown): Promise<Answer<unknown>> {
  return app.page.evaluate(({ name, request }) => window.terzina.ask(name, request as never), { name, request })
}

/** The time of each stage is left out. */
async function answers(app: Application): Promise<Answer<unknown>[]> {
  const all = await Promise.all(ANALYSES.map(([name, request]) => answerTo(app, name, request)))
  return JSON.parse(JSON.stringify(all, (key, value) => (key === 'timings' ? undefined : value)))
}

async function correct(app: Application): Promise<void> {
  const add = [{ scope: 'word', words: 'selva oscura', at: 6, action: 'split' }]
  expect(await answerTo(app, 'corrections:change', { add, withdraw: [], restore: [] })).toMatchObject({ kind: 'done' })
}

async function choose(app: Application, engine: string, more = async () => {}): Promise<void> {
  await app.menu('settings')
  await app.page.getByRole('radio', { name: engine }).check()
  await more()
  await app.page.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(app.page.getByRole('dialog')).toBeHidden()
}

test('analyses on Spark as on this computer, cancels a job, and says what to install', async ({ app }) => {
  const missing = whyNoSpark()
  test.skip(missing !== null, missing ?? '')
  test.slow()
  const [texts, shared] = ['texts', 'shared'].map((name) => join(app.home, name))
  cpSync(SAMPLE, texts, { recursive: true })
  const canto = readFileSync(join(SAMPLE, 'Dante Alighieri - Inferno.txt'), 'utf8')
  // Long enough for a second chunk.
  writeFileSync(join(texts, 'Copie.txt'), `${canto.replace('mezzo', 'rnezzo')}\n`.repeat(21))
  mkdirSync(shared)

  await choose(app, 'Spark', async () => {
    await expect(app.page.getByText('Spark and Java are installed')).toBeVisible()
    await app.page.getByLabel('Workers').fill('2')
    await app.page.getByLabel('Shared folder').fill(join(shared, 'absent'))
    await app.page.keyboard.press('Enter')
    await expect(app.page.getByRole('alert')).toContainText('There is no folder')
    await app.willChoose(shared)
    await app.page.getByRole('button', { name: 'Choose…' }).click()
    await expect(app.page.getByLabel('Shared folder')).toHaveValue(shared)
    await app.page.evaluate(axe.source)
    const { violations } = await app.page.evaluate(() => (window as unknown as { axe: typeof axe }).axe.run('dialog'))
    expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([])
  })
  await app.openFolder(texts)
  await app.settled()
  expect(running(app, SUBMIT)).toHaveLength(1)
  expect(readdirSync(shared)).toHaveLength(1)
  expect(readFileSync(await app.exported('Syllable counts (CSV)', 'counts.csv'), 'utf8')).toBe(
    printed('syllables', texts),
  )

  const override = { corpusId: 1, documentId: 3, wholeFolder: false, change: { kind: 'prose' } }
  expect(await answerTo(app, 'file:overrule', override)).toMatchObject({ kind: 'done' })
  await app.settled()
  // From here on the texts can come only from the library.
  rmSync(texts, { recursive: true })
  await correct(app)
  await choose(app, 'Spark', async () => void (await app.page.getByLabel('Strategy').selectOption('min-communication')))
  const onSpark = await answers(app)
  expect(onSpark).toMatchObject(ANALYSES.map(() => ({ kind: 'done' })))

  // With its executors held still, the job cannot end before it is cancelled.
  const executors = running(app, /executor\.js/)
  expect(executors.length).toBeGreaterThan(0)
  for (const id of executors) process.kill(id, 'SIGSTOP')
  try {
    const cancelled = answerTo(app, 'cluster:summary', { ...clustering, seed: 2 })
    const activity = app.page.getByRole('group', { name: 'Clustering passages' })
    await expect(activity.getByRole('progressbar')).toHaveAttribute('aria-valuenow', /\d/)
    await activity.getByRole('button', { name: 'Cancel' }).click()
    expect(await cancelled).toEqual({ kind: 'cancelled' })
    await expect.poll(() => running(app, SUBMIT), { timeout: 60_000 }).toEqual([])
  } finally {
    spawnSync('kill', ['-KILL', ...executors.map(String)])
  }
  await expect.poll(() => readdirSync(shared)).toEqual([])

  // The stored results must be made again, and come out as they were.
  await answerTo(app, 'corrections:change', { add: [], withdraw: [1], restore: [] })
  await answerTo(app, 'corrections:change', { add: [], withdraw: [], restore: [1] })
  const { env } = process
  process.env = { ...env, SPARK_HOME: shared, JAVA_HOME: shared }
  await app.restart().finally(() => (process.env = env))
  // That they fail shows that none was worked out here. The words owe nothing to a correction of scansion, and stay stored.
  const refusal = message('withoutSpark', { causes: [message('need:spark'), message('need:java')] })
  expect(await answers(app)).toEqual(
    ANALYSES.map(([name], at) => (name === 'vocabulary words' ? onSpark[at] : { kind: 'failed', message: refusal })),
  )
  await app.menu('settings')
  await expect(app.page.getByRole('alert')).toContainText(/pip install pyspark.*Java 17/)
  await app.page.getByRole('button', { name: 'Use all cores instead' }).press('Enter')
  await expect(app.page.getByRole('radio', { name: 'All cores' })).toBeFocused()
  await app.page.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(app.page.getByRole('dialog')).toBeHidden()
  expect(await answers(app)).toEqual(onSpark)
})
