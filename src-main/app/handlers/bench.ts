import { mkdir, readdir, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { app } from 'electron'
import type { BenchNews, BenchRun, Plan } from '../../../src-shared/bench/run.ts'
import type { benchMessages } from '../../../src-shared/contract/bench.ts'
import { messageOf, textOf } from '../../../src-shared/language/message.ts'
import { writeWhole } from '../../export/whole-file.ts'
import { runCommandLine } from '../command-line.ts'
import { confirm } from '../dialogs.ts'
import { save } from '../save.ts'
import { catalogue, spoken } from '../strings.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({
  timing: [(name: string) => `Timing the engines on ${name}`, (name: string) => `Misura dei motori su ${name}`],
  gone: ['This corpus is no longer in the library.', 'Questo corpus non è più nella biblioteca.'],
  unsaved: [
    (cause: string) => `This run is kept only until Terzina closes, so export it. ${cause}`,
    (cause: string) => `Questa misura resta solo finché Terzina è aperto: esportala. ${cause}`,
  ],
  question: ['Remove this run?', 'Togliere questa misura?'],
  lost: [
    'It cannot be brought back. Export it first to keep a copy.',
    'Non si potrà recuperare. Esportala prima, se vuoi tenerne una copia.',
  ],
  remove: ['Remove', 'Togli'],
  failed: [
    (cause: string) => `The benchmark failed: ${cause}`,
    (cause: string) => `La misura non è riuscita: ${cause}`,
  ],
})

/** Runs describe this machine and not the texts, so they lie beside the library and are no part of its backup. */
const runsFolder = (): string => join(app.getPath('userData'), 'benchmarks')
const fileOf = (started: string): string => join(runsFolder(), `${started.replaceAll(':', '-')}.json`)

/** By the time of their start, those that could not be written. */
const unsaved = new Map<string, BenchRun>()
const textOfRun = (run: BenchRun): string => `${JSON.stringify(run, null, 2)}\n`

export const benchHandlers: Handlers<typeof benchMessages> = {
  async 'bench:run'({ corpusId, plan, master }, { importer, activities, tell }) {
    const corpus = await importer.corpus(corpusId)
    if (!corpus) throw new Error(t.gone)
    const words = ['bench', ...flagsOf(plan, master), '--format=json', '--quiet', '--', plan.job, ...corpus.roots]
    const { output, complaint } = await activities.run(t.timing(corpus.name), ({ signal, progress }) =>
      runCommandLine<BenchNews>(words, signal, ({ share }) => progress(share)),
    )
    if (output === '') throw new Error(t.failed(complaint))
    const run: BenchRun = { ...JSON.parse(output), corpus: corpus.name }
    try {
      await mkdir(runsFolder(), { recursive: true })
      await writeWhole(fileOf(run.started), textOfRun(run))
    } catch (error) {
      unsaved.set(run.started, run)
      tell('problem', messageOf(new Error(t.unsaved(textOf(messageOf(error), spoken.language)))))
    }
    return run
  },
  async 'bench:list'() {
    const names = await readdir(runsFolder()).catch(() => [])
    const saved = await Promise.all(names.filter((name) => name.endsWith('.json')).map(readRun))
    return [...saved.filter((run) => run !== null), ...unsaved.values()].sort((a, b) =>
      b.started.localeCompare(a.started),
    )
  },
  async 'bench:remove'({ started }, { window }) {
    if (!(await confirm(window, t.question, t.lost, t.remove))) return
    if (!unsaved.delete(started)) await rm(fileOf(started), { force: true })
  },
  'bench:export': ({ started }, services) =>
    save(services, { name: `benchmark ${started.slice(0, 10)}`, extension: 'json' }, async (write) =>
      write(unsaved.has(started) ? textOfRun(unsaved.get(started)!) : await readFile(fileOf(started))),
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
    return run.started.length > 0 && run.cases[0].trials.length > 0 ? run : null
  } catch {
    return null
  }
}
