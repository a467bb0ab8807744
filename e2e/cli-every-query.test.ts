// Every query of the registry, from both sources and on every engine. A new one joins by its parameters' examples.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, it } from 'vitest'
import { useEngine } from '../src-main/app/task-engine.ts'
import { answerQuery, writeQuery } from '../src-main/app/tasks/queries.ts'
import { Desk } from '../src-main/app/testing/desk.ts'
import { Invocation } from '../src-main/cli/resources.ts'
import { findSources } from '../src-main/corpus/find-sources.ts'
import { fileSource } from '../src-main/corpus/text-source.ts'
import type { Engine } from '../src-main/engines/engine.ts'
import { parallelEngine } from '../src-main/engines/parallel.ts'
import { Runner } from '../src-main/engines/runner.ts'
import { sequentialEngine } from '../src-main/engines/sequential.ts'
import { whyNoSpark } from '../src-main/engines/spark/installation.ts'
import { SparkEngine } from '../src-main/engines/spark/spark.ts'
import { threadWorkers } from '../src-main/engines/threads.ts'
import { writeTo } from '../src-main/export/output.ts'
import type { Query } from '../src-shared/analyses/query.ts'
import { allAnalyses } from '../src-shared/analyses/registry.ts'
import { parseCondition, selectionOf, type Condition } from '../src-shared/text/selection.ts'
import type { Correction } from '../src-shared/verse/correction.ts'
import { SAMPLE, terzina } from './command-line.ts'

const sequential = sequentialEngine()
const ENGINES: Record<string, Engine> = {
  sequential,
  parallel: parallelEngine(threadWorkers(new URL('../src-main/cli/worker.ts', import.meta.url)), 2),
  spark: new SparkEngine({ bundle: fileURLToPath(new URL('../dist/cli', import.meta.url)), workers: 2 }),
}
afterAll(() => Promise.all(Object.values(ENGINES).map((engine) => engine.close())))

const FIRST = 'nel mezzo del cammin di nostra vita'
const CORRECTIONS: Correction[] = [
  { scope: 'word', words: 'selva oscura', at: 6, action: 'split' },
  { scope: 'word', words: 'paura', action: 'group', head: 'timore' },
  { scope: 'verse', words: FIRST, action: 'checked' },
  { scope: 'verse', words: 'chè la diritta via era smarrita', action: 'metre', metre: 'dodecasillabo' },
  {
    scope: 'poem',
    words: FIRST,
    last: 'che nel pensier rinova la paura',
    verses: 6,
    action: 'form',
    form: 'sesta rima',
  },
]
const CANTO = readFileSync(join(SAMPLE, 'Dante Alighieri - Inferno.txt'), 'utf8')
const MORE = {
  'more/misread.txt': CANTO.replace('mezzo', 'rnezzo').replace('stelle', 'stel1e'),
  'more/prose.txt':
    'CAPITOLO I\n\n' +
    'Era la selva oscura, e l’amore non trovava la via del colle né la luce delle stelle. '.repeat(6),
  'more/rows.tsv': 'id\tlabel\ttext\na\tlirica\tSolo e pensoso i più deserti campi\nb\t\tla selva oscura e l’amore\n',
}

const queries = (await allAnalyses()).flatMap((analysis) => Object.entries(analysis.queries))
const examplesOf = ({ parameters }: Query) =>
  Object.fromEntries(
    Object.entries(parameters).flatMap(([key, { example }]) => (example === undefined ? [] : [[key, example]])),
  )
/** Each query that writes, in each of its formats. */
const files = queries.flatMap(([name, query]) =>
  query.write
    ? (query.parameters.format?.choices ?? [undefined]).map((format) => ({
        name,
        query,
        given: { ...examplesOf(query), ...(format && { format }) },
      }))
    : [],
)
const titleOf = ({ name, given }: (typeof files)[0]) => `${name} ${given.format ?? ''}`

/** Two corpora, so that a query that compares has its two sides. */
async function imported(engine: Engine) {
  const desk = new Desk()
  const paths = ['sample', 'more'].map((name) => join(desk.texts, name))
  desk.write(MORE)
  cpSync(SAMPLE, paths[0], { recursive: true })
  useEngine({ engine })
  await desk.library.changeCorrections({ add: CORRECTIONS, withdraw: [], restore: [] })
  const ids = [await desk.open(paths[0]), await desk.open(paths[1])]
  return { desk, paths, selection: selectionOf(...ids.map((id) => ({ level: 'corpus', id }) as const)) }
}

async function fromFiles(
  paths: string[],
  { query, given }: (typeof files)[0],
  engine: Engine,
  chunkBytes?: number,
  where: Condition[] = [],
) {
  const invocation = new Invocation({ quiet: true })
  const selection = { ...invocation.select(paths), where }
  const values = Object.fromEntries(
    Object.entries(query.parameters).map(([key, one]) => [key, given[key] ?? one.default]),
  )
  await invocation.resolve(query.parameters, values)
  const source = fileSource((await findSources(invocation.paths)).corpora, {
    corrections: CORRECTIONS,
    once: query.readsFilesOnce,
  })
  const run = new Runner({ source, engine, chunkBytes }, query.needs).on(selection)
  const pieces: Buffer[] = []
  await writeTo(
    async (data) => void pieces.push(Buffer.from(data)),
    (output) => query.write!(run, values, output),
  )
  return Buffer.concat(pieces).toString()
}

async function fromLibrary(
  { desk, selection }: Awaited<ReturnType<typeof imported>>,
  { name, given }: (typeof files)[0],
) {
  const path = join(desk.home, 'written')
  writeFileSync(path, '')
  await writeQuery(desk.library, { name, request: { selection, ...given }, draft: path, path })
  return readFileSync(path, 'utf8')
}

/** What only the window asks for, without the times that it took. */
async function answers({ desk, selection }: Awaited<ReturnType<typeof imported>>) {
  const all: Record<string, string> = {}
  for (const [name, query] of queries.filter(([, { answer }]) => answer)) {
    const answer = await answerQuery(desk.library, { name, request: { selection, ...examplesOf(query) } })
    all[name] = JSON.stringify(answer, (key, value) => (key === 'timings' ? undefined : value))
  }
  return all
}

it('prints through the command line what the window exports', { timeout: 600_000 }, async () => {
  const library = await imported(sequential)
  const corrections = join(library.desk.home, 'corrections.json')
  writeFileSync(corrections, JSON.stringify({ format: 'terzina-corrections', version: 2, corrections: CORRECTIONS }))
  for (const file of files.filter(({ query }) => query.help)) {
    const flags = Object.entries(file.given).flatMap(([key, value]) => {
      const [flag] = file.query.parameters[key].flag!.split(' ')
      return flag.startsWith('<') ? [String(value)] : value === true ? [flag] : [flag, String(value)]
    })
    const corrected = ['--corrections', corrections]
    const { stdout, status } = terzina([...file.name.split(' '), ...flags, ...corrected, ...library.paths])
    expect.soft([status, stdout], titleOf(file)).toEqual([0, await fromLibrary(library, file)])
  }
})

it.for(Object.keys(ENGINES))(
  'gives the same bytes from files and from the library, on %s',
  { timeout: 1_200_000 },
  async (name, { skip }) => {
    if (name === 'spark') skip(whyNoSpark() !== null, whyNoSpark() ?? '')
    const expectedAnswers = await answers(await imported(sequential))
    const library = await imported(ENGINES[name])
    for (const file of files) {
      const expected = await fromFiles(library.paths, file, sequential)
      expect(expected.trimEnd(), titleOf(file)).toContain('\n')
      expect
        .soft(await fromFiles(library.paths, file, ENGINES[name], 9000), `${titleOf(file)} from files`)
        .toBe(expected)
      expect.soft(await fromLibrary(library, file), `${titleOf(file)} from the library`).toBe(expected)
    }
    expect(await answers(library)).toEqual(expectedAnswers)
  },
)

it.each(['metre=endecasillabo', 'form!=sonnet', 'work!=rows'])(
  'gives the same bytes from files and from the library where %s, with citations',
  { timeout: 600_000 },
  async (condition) => {
    const [library, where] = [await imported(sequential), [parseCondition(condition)!]]
    const chosen = { ...library, selection: { ...library.selection, where } }
    for (const plain of files.filter(({ given }) => given.format !== 'json')) {
      const file = { ...plain, given: { ...plain.given, ...(plain.query.parameters.cite && { cite: true }) } }
      const expected = await fromFiles(library.paths, file, sequential, undefined, where)
      expect.soft(await fromLibrary(chosen, file), titleOf(file)).toBe(expected)
    }
  },
)
