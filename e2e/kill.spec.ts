import { once } from 'node:events'
import { copyFileSync, existsSync, mkdtempSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { seeded } from '../build/random.ts'
import { SAMPLE, type Application } from './application.ts'
import { expect, folderWith, printed, test } from './fixture.ts'
import { ask, correct, corrected, kill, processesOf } from './library-driver.ts'

const MOMENTS = 20
const FILES = 60
const CANTO = readFileSync(join(SAMPLE, 'Dante Alighieri - Inferno.txt'), 'utf8').slice(0, 5000)

/** Each edition changes every file. A file's last line says which it is, so half of one cannot pass for a whole. */
const textOf = (name: string, edition: number) => `${CANTO}\n\n${CANTO}\n\n${name} ${edition}\n`
const NAMES = Array.from({ length: FILES }, (_, n) => `${n}.txt`)

/** Waits until so many more files have been read or counted. False if the import ends first. */
function advance(app: Application, steps: number) {
  return app.page.evaluate(async (steps) => {
    for (let last: number | null | undefined; steps > 0; await new Promise((resolve) => setTimeout(resolve, 2))) {
      const [corpora, activities] = await Promise.all([
        window.terzina.ask('corpus:list', undefined),
        window.terzina.ask('activity:list', undefined),
      ])
      if (corpora.kind !== 'done' || activities.kind !== 'done') continue
      if (corpora.value[0].state !== 'importing') return false
      const progress = activities.value.at(0)?.progress ?? null
      if (last !== undefined && progress !== last) steps--
      last = progress
    }
    return true
  }, steps)
}

/** Looks at a copy, so that it is the application that recovers the log. True if the import was unfinished. */
function checkRemains(app: Application, corrections: string[]) {
  const copy = join(mkdtempSync(join(app.home, 'copy-')), 'library.sqlite')
  for (const suffix of ['', '-wal']) {
    const file = join(app.home, 'data', `library.sqlite${suffix}`)
    if (existsSync(file)) copyFileSync(file, copy + suffix)
  }
  const database = new Sqlite(copy)
  const all = (sql: string) => database.prepare(sql).pluck().all()
  expect(all('PRAGMA integrity_check')).toEqual(['ok'])
  expect(all('PRAGMA foreign_key_check')).toEqual([])
  expect(all('SELECT words FROM correction ORDER BY id')).toEqual(corrections)
  expect(all(`SELECT cause FROM document WHERE status = 'failed' OR status = 'read' AND sections = 0`)).toEqual([])
  const texts = database.prepare<[], { name: string; text: string }>(
    `SELECT name, group_concat(text, '' ORDER BY section.position) AS text
     FROM document JOIN section ON document_id = document.id JOIN section_text ON section_id = section.id GROUP BY name`,
  )
  for (const { name, text } of texts.all()) expect(text).toBe(textOf(name, Number(/\d+(?=\n$)/.exec(text))))
  const [state] = all('SELECT state FROM corpus')
  database.close()
  expect(state).not.toBe('paused')
  return state === 'importing'
}

test(`nothing is lost when a worker and then the application are killed, at ${MOMENTS} moments`, async ({ app }) => {
  test.setTimeout(1_200_000)
  const random = seeded(4)
  const upTo = (most: number) => 1 + Math.floor(random() * most)
  const corrections: string[] = []
  let [edition, folder, isUnfinished] = [0, '', false]

  for (let moments = 0, round = 0; moments < MOMENTS; round++) {
    expect(round, 'too many kills came after the import had ended').toBeLessThan(2 * MOMENTS)
    const [first, second, lag] = [upTo(8), upTo(8), upTo(20)]
    if (!isUnfinished) {
      edition++
      folder = folderWith(app, Object.fromEntries(NAMES.map((name) => [name, textOf(name, edition)])))
      await ask(app, 'corpus:open', { paths: [folder] })
    }
    // One time in four it is the library's process, which takes every worker with it.
    const victim = round % 4 === 3 ? 'Terzina library' : 'Terzina import'
    if (await advance(app, first)) kill((await processesOf(app)).find(({ name }) => name === victim)!.pid)
    const wentOn = await advance(app, 1 + second)
    // It bears on no word of the text, so the counts must still be those of the command line.
    corrections.push(`zuo${'z'.repeat(round + 1)}a`)
    await correct(app, corrections.at(-1)!)
    const processes = await processesOf(app)
    await new Promise((resolve) => setTimeout(resolve, lag))
    const ended = once(app.electron.process(), 'exit')
    for (const { pid } of processes) kill(pid)
    await ended
    isUnfinished = checkRemains(app, corrections)
    if (wentOn && isUnfinished) moments++
    await app.start()
  }

  await app.settled()
  expect(await ask(app, 'corpus:list')).toMatchObject([{ state: 'ready', works: FILES, failed: 0, pending: 0 }])
  expect(await corrected(app)).toEqual(corrections)
  expect(readFileSync(await app.exported('Syllable counts (CSV)', 'counts.csv'), 'utf8')).toBe(
    printed('syllables', folder),
  )
})
