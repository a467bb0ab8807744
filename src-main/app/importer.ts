import { basename, dirname } from 'node:path'
import type { CorpusSummary } from '../../src-shared/contract/corpus.ts'
import { messageOf, Refusal, type Message } from '../../src-shared/language/message.ts'
import { sum } from '../../src-shared/numbers.ts'
import { holdsFiles } from '../corpus/holds-files.ts'
import { batchesOf } from '../library/batches.ts'
import type { Library } from '../library/client.ts'
import type { PendingFile } from '../library/queries/files.ts'
import type { Activities, Control } from './activities.ts'
import { catalogue } from './strings.ts'
import { isCancellation, type Workers } from './workers.ts'

const t = catalogue({
  reading: [(name: string) => `Reading ${name}`, (name: string) => `Lettura di ${name}`],
  noTexts: [
    (path: string) => `There are no texts at ${path}, so nothing was added to the library.`,
    (path: string) => `In ${path} non ci sono testi: nulla è stato aggiunto alla biblioteca.`,
  ],
})

interface Needs {
  library: Library
  workers: Workers
  activities: Activities
  onChange(): void
  onProblem(message: Message): void
}

interface Run {
  controller: AbortController
  ended: Promise<void>
  /** Stopped by us, to go on later, and not by the user. */
  interrupted: boolean
}

/** Reading takes about this share of an import's time, and analysing the rest. */
const READING = 0.3
/** The window lists every work each time that it hears of more, so it hears when they have grown by this factor. */
const GROWTH = 1.25

/** How much a worker is given at once, and into how many tasks at least the files are parted, to show progress. */
const READ = { size: 256 << 10, files: 200, fewest: 60 }
const ANALYSED = { size: 1 << 20, files: 1000, fewest: 20 }
/** A worker remembers every word that it has met, so after this much text fresh ones take over. */
const SHIFT_BYTES = 10 << 20

function tasksOf<File extends { size: number }>(files: File[], most: typeof READ): { files: File[]; size: number }[] {
  const sizeOf = (some: File[]): number => sum(some.map(({ size }) => size))
  const batches = batchesOf(files, Math.min(most.size, sizeOf(files) / most.fewest), most.files)
  return batches.map((some) => ({ files: some, size: sizeOf(some) }))
}

/** Brings folders into the library. Every text is stored before any is analysed, so that it can be read at once. */
export class Importer {
  readonly #needs: Needs
  readonly #running = new Map<number, Run>()
  /** Imports that have stopped when the library could not record it, as on a full disk. */
  readonly #stalled = new Set<number>()
  #changes: Promise<unknown> = Promise.resolve()

  constructor(needs: Needs) {
    this.#needs = needs
  }

  async corpora(): Promise<CorpusSummary[]> {
    const corpora = await this.#needs.library.listCorpora()
    return corpora.map((corpus) =>
      corpus.state === 'importing' && this.#stalled.has(corpus.id) ? { ...corpus, state: 'paused' } : corpus,
    )
  }

  async corpus(corpusId: number): Promise<CorpusSummary | undefined> {
    return (await this.corpora()).find(({ id }) => id === corpusId)
  }

  /** Answers with the corpus's id while the import goes on. Of a corpus that is known, only changed files are read. */
  async open(roots: string[], name: string = nameFor(roots)): Promise<number> {
    if (!(await Promise.all(roots.map((root) => holdsFiles(root)))).includes(true)) {
      // The library has the texts of one that is known, though its disk may not be mounted.
      const isKnown = (await this.corpora()).some((corpus) => corpus.roots.join('\0') === roots.join('\0'))
      if (!isKnown) throw new Error(t.noTexts(roots.join(', ')))
    }
    const corpusId = await this.#needs.library.findOrAddCorpus({ name, roots })
    await this.resume(corpusId)
    return corpusId
  }

  async resume(corpusId: number): Promise<void> {
    const { library, activities, onChange, onProblem } = this.#needs
    const corpus = await this.corpus(corpusId)
    if (!corpus || this.#running.has(corpusId)) return
    const controller = new AbortController()
    const begun = library.setCorpusState({ corpusId, state: 'importing' })
    this.#stalled.delete(corpusId)
    const ended = begun
      .then(() => activities.run(t.reading(corpus.name), (control) => this.#import(corpus, control), controller))
      .then(() => library.setCorpusState({ corpusId, state: 'ready' }))
      .catch(async (error: Error) => {
        if (run.interrupted) return
        if (!isCancellation(error)) onProblem(messageOf(error))
        await library.setCorpusState({ corpusId, state: 'paused' }).catch(() => this.#stalled.add(corpusId))
      })
      .finally(() => {
        this.#running.delete(corpusId)
        if (this.#running.size === 0) this.#needs.workers.rest()
        onChange()
      })
    const run: Run = { controller, ended, interrupted: false }
    this.#running.set(corpusId, run)
    onChange()
    await begun
  }

  /** Goes on with imports that were cut short, and reads again what an older engine read. */
  async resumeInterrupted(): Promise<void> {
    this.#stalled.clear()
    const { library } = this.#needs
    for (const id of await library.corporaToResume()) await this.resume(id)
    const unplaced = new Set((await library.unplacedFiles()).map(({ corpusId }) => corpusId))
    for (const { id, name, state } of await library.listCorpora()) {
      if (!unplaced.has(id) || state === 'importing') continue
      // No import is coming to do it: the user has stopped this one, or none of its files could be read.
      void this.#needs.activities
        .run(t.reading(name), ({ signal }) => this.#placeStoredTexts(id, signal))
        .catch((error: Error) => isCancellation(error) || this.#needs.onProblem(messageOf(error)))
    }
  }

  /** Alters a corpus while none of its files is being read. `alter` says whether any must then be read. */
  change(corpusId: number, alter: () => Promise<boolean>): Promise<void> {
    const done = this.#changes.then(async () => {
      const run = this.#running.get(corpusId)
      let mustRead = run !== undefined
      if (run) await interrupt(run)
      try {
        if (await alter()) mustRead = true
      } finally {
        if (mustRead) await this.resume(corpusId)
        this.#needs.onChange()
      }
    })
    this.#changes = done.catch(() => {})
    return done
  }

  async cancel(corpusId: number): Promise<void> {
    const running = this.#running.get(corpusId)
    running?.controller.abort()
    await running?.ended
  }

  /** The imports stay `importing`, and go on when the library is next opened. */
  async interrupt(): Promise<void> {
    await Promise.all([...this.#running.values()].map(interrupt))
  }

  async #import({ id, roots }: { id: number; roots: string[] }, { signal, progress }: Control): Promise<void> {
    const { workers } = this.#needs
    await workers.run.listFiles({ corpusId: id, roots }, signal)
    await this.#readFiles(id, { signal, progress: (share) => progress(READING * share) })
    await this.#placeStoredTexts(id, signal)
    await this.#analyseFiles(id, { signal, progress: (share) => progress(READING + (1 - READING) * share) })
    await workers.run.prepareCorpus(id, signal)
  }

  async #analyseFiles(corpusId: number, { signal, progress }: Control): Promise<void> {
    const { workers } = this.#needs
    const shifts = batchesOf(tasksOf(await workers.run.unpreparedFiles(corpusId, signal), ANALYSED), SHIFT_BYTES)
    const sizes = shifts.map((tasks) => sum(tasks.map(({ size }) => size + 1)))
    for (const [at, tasks] of shifts.entries()) {
      const ofShift = (share: number): void => progress((sum(sizes.slice(0, at)) + share * sizes[at]) / sum(sizes))
      await workers.each(tasks, { signal, progress: ofShift }, ({ files }, own) =>
        workers.run.prepareFiles(
          files.map((file) => file.id),
          own,
        ),
      )
      if (shifts.length > 1) workers.rest()
    }
  }

  async #readFiles(corpusId: number, control: Control): Promise<void> {
    const { library, workers, onChange } = this.#needs
    async function read(files: PendingFile[]): Promise<void> {
      const halt = await workers.run.importFiles(files, control.signal).catch(async (error: Error) => {
        if (isCancellation(error)) throw error
        if (files.length === 1) await library.failFile({ documentId: files[0].id, cause: messageOf(error) })
        // One by one, to find which is to blame.
        else for (const file of files) await read([file])
      })
      if (halt) throw new Refusal(halt)
    }
    const pending = await library.pendingFiles(corpusId)
    let [done, announced] = [0, 0]
    await workers.each(tasksOf(pending, READ), control, async ({ files }) => {
      await read(files)
      if ((done += files.length) < GROWTH * announced && done < pending.length) return
      announced = done
      onChange()
    })
  }

  async #placeStoredTexts(corpusId: number, signal: AbortSignal): Promise<void> {
    const { library, workers, onChange } = this.#needs
    for (const file of await library.unplacedFiles()) {
      if (file.corpusId === corpusId) await workers.run.placeStoredText(file, signal).then(onChange)
    }
  }
}

function interrupt(run: Run): Promise<void> {
  run.interrupted = true
  run.controller.abort()
  return run.ended
}

function nameFor(roots: readonly string[]): string {
  return (roots.length === 1 ? basename(roots[0]) : `${basename(dirname(roots[0]))} (${roots.length})`) || roots[0]
}
