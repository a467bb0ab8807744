import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { app, type BrowserWindow, type UtilityProcess } from 'electron'
import type { Entry } from '../../src-shared/analyses/registry.ts'
import { EVENT_CHANNEL } from '../../src-shared/contract/bridge.ts'
import type { Events } from '../../src-shared/contract/events.ts'
import type { Message } from '../../src-shared/language/message.ts'
import { utilityWorkers } from '../engines/utility-process.ts'
import type { Library } from '../library/client.ts'
import { hostLibrary, type LibraryHost } from '../library/host.ts'
import { Activities } from './activities.ts'
import { AnalysisWorkers } from './analysis-workers.ts'
import { EngineSetting } from './engine-setting.ts'
import { Importer } from './importer.ts'
import { hostSpark, type SparkHost } from './spark/host.ts'
import type { Offer } from './task-engine.ts'
import { throttle } from './throttle.ts'
import { Workers, type PoolSizing, type TaskCalls } from './workers.ts'

/** What a handler has to work with. */
export interface Services {
  window: BrowserWindow
  library: Library
  host: LibraryHost
  /** One worker, always warm, for what takes a moment: a page, a table's rows. Nothing long may go here. */
  quick: TaskCalls
  /** One worker that holds the list of the library's poems, and answers while the user types. */
  finder: TaskCalls
  /** Workers for long work that the user is waiting for. Use them within `activities.run`. */
  slow: Workers
  engine: EngineSetting
  spark: SparkHost
  activities: Activities
  /** An analysis's own worker, whose cache serves its later queries. With `orAny`, none is started for it. */
  workersOf(entry: Entry, options?: { orAny?: boolean }): Workers
  importer: Importer
  tell<Name extends keyof Events>(name: Name, payload: Events[Name]): void
  /** Has the window ask again for what it shows. */
  changed(): void
  stop(): Promise<void>
}

/** More would take more memory than they save time. */
const USUAL_MOST_WORKERS = 4
/** Each holds the scanner and the tagger. They yield to the window, so no core is left free for it. */
const IMPORT_WORKERS = 2

export function startServices(window: BrowserWindow): Services {
  const script = (name: string): string => join(import.meta.dirname, `${name}.js`)
  const host = hostLibrary({
    script: script('library'),
    path: join(app.getPath('userData'), 'library.sqlite'),
    onClosed: (fault) => tell('library:closed', fault),
  })
  const { library, connect, stop } = host
  const engine = new EngineSetting(join(app.getPath('userData'), 'engine.json'))
  const spark = hostSpark(script('spark'), engine)
  const cores = availableParallelism()
  const pools: Workers[] = []

  /** `usual` is how many processes or threads share one piece of work, unless the settings say. With 0 it has no engine. */
  function startWorkers(
    name: string,
    usual: number,
    { background = false, ...sizing }: PoolSizing & { background?: boolean },
  ): Workers {
    const lanes = (): number => engine.localWorkers(Math.min(USUAL_MOST_WORKERS, usual), cores)
    function beforeRequest(worker: UtilityProcess): void {
      const offer: Offer = {
        kind: 'engine',
        // The workers of an import share it among them already, and each thread would load the models again.
        threads: background ? 1 : lanes(),
        script: script('thread'),
        strategy: engine.choice.strategy,
      }
      if (usual > 0) worker.postMessage(offer, spark.connect())
    }
    const start = utilityWorkers({
      script: script('worker'),
      name: `Terzina ${name}`,
      background,
      port: connect,
      beforeRequest,
    })
    const workers = new Workers(start, { ...sizing, lanes: sizing.lasting ? undefined : lanes })
    pools.push(workers)
    return workers
  }
  const alone = { size: 1, lasting: true }
  const quick = startWorkers('pages', 0, alone)
  // Two even on one core, so that a search need not wait for an export.
  const slow = startWorkers('analysis', cores, { size: 2, lasting: false })
  const importing = startWorkers('import', Math.min(cores, IMPORT_WORKERS), {
    size: 1,
    lasting: false,
    background: true,
  })
  const ofAnalysis = new AnalysisWorkers(
    (name) => startWorkers(name, cores, alone),
    () => {
      const all = app.getAppMetrics()
      return (own) => 1024 * (all.find(({ name }) => name === `Terzina ${own}`)?.memory.workingSetSize ?? 0)
    },
  )
  const workersOf: Services['workersOf'] = ({ commands: [name] }, { orAny = false } = {}) =>
    orAny && !ofAnalysis.has(name) ? slow : ofAnalysis.of(name)

  const tell: Services['tell'] = (name, payload) => {
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, name, payload)
  }
  const changed = throttle(300, () => tell('library:changed', null))
  const activities: Activities = new Activities(throttle(100, () => tell('activities', activities.list())))
  const onProblem = (message: Message): void => tell('problem', message)
  const importer = new Importer({ library, workers: importing, activities, onChange: changed, onProblem })
  // A library that cannot be opened is reported by the window's first request.
  quick.run.warmUp().catch(() => {})
  // Whoever has an empty library is about to open a folder.
  library
    .listCorpora()
    .then((corpora) => (corpora.length === 0 ? importing.run.warmUp() : undefined))
    .catch(() => {})

  return {
    window,
    library,
    host,
    quick: quick.run,
    finder: startWorkers('look-up', 0, alone).run,
    slow,
    engine,
    spark,
    activities,
    workersOf,
    importer,
    tell,
    changed,
    async stop() {
      void importer.interrupt()
      await Promise.all(pools.map((workers) => workers.close()))
      await Promise.all([spark.stop(), stop()])
    },
  }
}
