import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { app, type BrowserWindow } from 'electron'
import { EVENT_CHANNEL } from '../../src-shared/contract/bridge.ts'
import type { Events } from '../../src-shared/contract/events.ts'
import type { Message } from '../../src-shared/language/message.ts'
import { utilityWorkers, type UtilityWorkerOptions } from '../engines/utility-process.ts'
import type { Library } from '../library/client.ts'
import { hostLibrary, type LibraryHost } from '../library/host.ts'
import { Activities } from './activities.ts'
import { Analyst } from './analyst.ts'
import { EngineSetting } from './engine-setting.ts'
import { Importer } from './importer.ts'
import { hostSpark, type SparkHost } from './spark/host.ts'
import { throttle } from './throttle.ts'
import { Workers, type Staffing, type TaskCalls } from './workers.ts'

/** What a handler has to work with. */
export interface Services {
  window: BrowserWindow
  library: Library
  host: LibraryHost
  /** One worker, always warm, for what takes a moment: a page, a table's rows. Nothing long may go here. */
  quick: TaskCalls
  /** Workers for long work that the user is waiting for. Use them within `activities.run`. */
  slow: Workers
  /** One worker for long work whose result stays in its memory, where later messages find it. */
  keeper: TaskCalls
  /** One worker, which holds a corpus's words in memory from the first time that they are asked for. */
  concordancer: Workers
  engine: EngineSetting
  spark: SparkHost
  activities: Activities
  analyst: Analyst
  importer: Importer
  tell<Name extends keyof Events>(name: Name, payload: Events[Name]): void
  /** Has the window ask again for what it shows. */
  changed(): void
  stop(): Promise<void>
}

/** More would take more memory than they save time. */
const USUAL_MOST_WORKERS = 4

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
  const hire = (name: string, staffing: Staffing, more: Partial<UtilityWorkerOptions> = {}): Workers => {
    const usual = { script: script('worker'), name, background: false, port: connect, beforeRequest: spark.offerTo }
    const isOnSpark = (): boolean => engine.choice.engine === 'spark'
    return new Workers(utilityWorkers({ ...usual, ...more }), { ...staffing, isOnSpark })
  }
  const cores = availableParallelism()
  const team = (least: number, wanted: number): Staffing => {
    const usual = Math.min(USUAL_MOST_WORKERS, Math.max(least, wanted))
    return { size: least, lasting: false, lanes: () => engine.localWorkers(usual, cores) }
  }
  const alone = { size: 1, lasting: true }
  const quick = hire('Terzina pages', alone, { beforeRequest: undefined })
  // Two even on one core, so that a search need not wait for an analysis.
  const slow = hire('Terzina analysis', team(2, cores))
  const keeper = hire('Terzina passages', alone)
  const concordancer = hire('Terzina vocabulary', alone)
  const importing = hire('Terzina import', team(1, cores - 1), { background: true })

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
    slow,
    concordancer,
    keeper: keeper.run,
    engine,
    spark,
    activities,
    analyst: new Analyst(library, slow, activities),
    importer,
    tell,
    changed,
    async stop() {
      void importer.interrupt()
      await Promise.all([quick, slow, concordancer, keeper, importing].map((workers) => workers.close()))
      await Promise.all([spark.stop(), stop()])
    },
  }
}
