import { mkdir, readdir, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { app } from 'electron'
import type { BenchNews, BenchRun, Plan } from '../../../src-shared/bench/run.ts'
import type { benchMessages } from '../../../src-shared/contract/bench.ts'
import { writeWhole } from '../../export/whole-file.ts'
import { runCommandLine } from '../command-line.ts'
import { save } from '../save.ts'
import { catalogue } from '../strings.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({
  timing: [(name: string) => `Timing the engines on ${name}`, (name: string) => `Misura dei motori su ${name}`],
  gone: ['This corpus is no longer in the library.', 'Questo corpus non è più nella biblioteca.'],
  failed: [
    (cause: string) => `The benchmark failed: ${cause}`,
    (cause: string) => `La misura non è riuscita: ${cause}`,
  ],
})

/** Runs describe this machine and not the texts, so they lie beside the library and are no part of its backup. */
const runsFolder = (): string => join(app.getPath('userData'), 'benchmarks')
const fileOf = (started: string): string => join(runsFolder(), `${started.replaceAll(':', '-')}.json`)

export const benchHandlers: Handlers<typeof benchMessages> = {
  async 'bench:run'({ corpusId, plan, master }, { importer, activities }) {
    const corpus = await importer.corpus(corpusId)
    if (!corpus) throw new Error(t.gone)
    const words = ['bench', ...flagsOf(plan, master), '--format=json', '--quiet', '--', plan.job, ...corpus.roots]
    const { output, complaint } = await activities.run(t.timing(corpus.name), ({ signal, progress }) =>
      runCommandLine<BenchNews>(words, signal, ({ share }) => progress(share)),
    )
    if (output === '') throw new Error(t.failed(complaint))
    const run: BenchRun = { ...JSON.parse(output), corpus: corpus.name }
    await mkdir(runsFolder(), { recursive: true })
    await writeWhole(fileOf(run.started), `${JSON.stringify(run, null, 2)}\n`)
    return run
  },
  async 'bench:list'() {
    const names = await readdir(runsFolder()).catch(() => [])
    const newestFirst = names
      .filter((name) => name.endsWith('.json'))
      .sort()
      .reverse()
    return (await Promise.all(newestFirst.map(readRun))).filter((run) => run !== null)
  },
  'bench:remove': ({ started }) => rm(fileOf(started), { force: true }),
  'bench:export': ({ started }, services) =>
    save(services, { name: `benchmark ${started.slice(0, 10)}`, extension: 'json' }, async (write) =>
      write(await readFile(fileOf(started))),
    ),
}

function flagsOf({ job: _job, ...choices }: Plan, master: string): string[] {
  const flags = Object.entries(choices).flatMap(([name, value]) => (value === null ? [] : `--${name}=${value}`))
  return master && choices.engines.some((engine) => engine.startsWith('spark'))
    ? [...flags, `--master=${master}`]
    : flags
}

/** A damaged file does not hide the other runs. */
async function readRun(name: string): Promise<BenchRun | null> {
  try {
    const run = JSON.parse(await readFile(join(runsFolder(), name), 'utf8')) as BenchRun
    return run.cases[0].trials.length > 0 ? run : null
  } catch {
    return null
  }
}
