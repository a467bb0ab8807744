import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { app, type BrowserWindow } from 'electron'
import { EVENT_CHANNEL } from '../../src-shared/contract/bridge.ts'
import type { Events } from '../../src-shared/contract/events.ts'
import { utilityWorkers } from '../engines/utility-process.ts'
import type { Library } from '../library/client.ts'
import { hostLibrary, type LibraryHost } from '../library/host.ts'
import { Activities } from './activities.ts'
import { Analyst } from './analyst.ts'
import { Importer } from './importer.ts'
import { throttle } from './throttle.ts'
import { spoken } from './words.ts'
import { Workers, type TaskCalls } from './workers.ts'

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
  activities: Activities
  analyst: Analyst
  importer: Importer
  tell<Name extends keyof Events>(name: Name, payload: Events[Name]): void
  /** Has the window ask again for what it shows. */
  changed(): void
  stop(): Promise<void>
}

/** More would take more memory than they save time. */
const MOST_WORKERS = 4

export function startServices(window: BrowserWindow): Services {
  const script = (name: string): string => join(import.meta.dirname, `${name}.js`)
  const host = hostLibrary({
    script: script('library'),
    path: join(app.getPath('userData'), 'library.sqlite'),
    language: () => spoken.language,
    onClosed: (fault) => tell('library:closed', fault),
  })
  const { library, connect, stop } = host
  const hire = (name: string, size: number, { lasting = false, background = false } = {}): Workers =>
    new Workers(utilityWorkers({ script: script('worker'), name, background, port: connect }), { size, lasting })
  const cores = availableParallelism()
  const quick = hire('Terzina pages', 1, { lasting: true })
  const slow = hire('Terzina analysis', Math.min(MOST_WORKERS, Math.max(2, cores)))
  const keeper = hire('Terzina passages', 1, { lasting: true })
  const concordancer = hire('Terzina vocabulary', 1, { lasting: true })
  const importing = hire('Terzina import', Math.min(MOST_WORKERS, Math.max(1, cores - 1)), { background: true })

  const tell: Services['tell'] = (name, payload) => {
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, name, payload)
  }
  const changed = throttle(300, () => tell('library:changed', null))
  const activities: Activities = new Activities(throttle(100, () => tell('activities', activities.list())))
  const onProblem = (message: string): void => tell('problem', message)
  const importer = new Importer({ library, workers: importing, activities, onChange: changed, onProblem })
  // A library that cannot be opened is reported by the window's first request.
  quick.run.warmUp().catch(() => {})

  return {
    window,
    library,
    host,
    quick: quick.run,
    slow,
    concordancer,
    keeper: keeper.run,
    activities,
    analyst: new Analyst(library, slow, activities),
    importer,
    tell,
    changed,
    async stop() {
      void importer.interrupt()
      await Promise.all([quick, slow, concordancer, keeper, importing].map((workers) => workers.close()))
      await stop()
    },
  }
}
