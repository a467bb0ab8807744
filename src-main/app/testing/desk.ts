// A library and its importer in one process, in a folder that lasts as long as the test.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import type { FileReport } from '../../../src-shared/contract/corpus.ts'
import { messageOf, textOf } from '../../../src-shared/language/message.ts'
import { Activities } from '../activities.ts'
import { Importer } from '../importer.ts'
import { placeStoredText } from '../tasks/catalogue.ts'
import * as prepare from '../tasks/prepare.ts'
import { importFiles, listFiles } from '../tasks/import.ts'
import { Workers } from '../workers.ts'
import { answer, type MapRequest, type StartWorker } from '../../engines/worker.ts'
import { libraryOver, QueryError, type Library, type QueryName } from '../../library/client.ts'
import { serveLibrary, type LibraryServer } from '../../library/server.ts'

export const TERCET =
  'Nel mezzo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.\n'

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'terzina-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export class Desk {
  readonly home: string = scratchFolder()
  readonly path: string = join(this.home, 'data', 'library.sqlite')
  readonly texts: string = join(this.home, 'texts')
  readonly problems: string[] = []
  /** Every query so far. */
  readonly asked: { name: QueryName; argument: unknown }[] = []
  /** Runs before each query, and may fail it. */
  before: (name: QueryName) => void = () => {}
  /** Says whether a worker dies on being given this work. */
  isFatal: (request: MapRequest) => boolean = () => false
  /** A test of reading alone need not wait for the analysis behind an import. */
  analyses: boolean = true
  server: LibraryServer = serveLibrary(this.path)
  readonly library: Library = libraryOver(async (name, argument) => {
    this.asked.push({ name, argument })
    this.before(name)
    return this.server.run(name, argument).catch((error) => {
      throw new QueryError(messageOf(error), this.server.fault())
    })
  })
  readonly activities: Activities = new Activities(() => {})
  readonly importer: Importer = new Importer({
    library: this.library,
    workers: new Workers(workersAt(this), { size: 1, lasting: true }),
    activities: this.activities,
    onChange: () => {},
    onProblem: (message) => this.problems.push(textOf(message, 'en')),
  })

  constructor() {
    onTestFinished(() => this.server.close())
  }

  write(files: Record<string, string | Uint8Array>): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.texts, name)), { recursive: true })
      writeFileSync(join(this.texts, name), content)
    }
  }

  /** Imports or refreshes, and gives the corpus's id when that has ended. */
  async open(root: string = this.texts): Promise<number> {
    const corpusId = await this.importer.open([root])
    await this.idle()
    return corpusId
  }

  async idle(): Promise<void> {
    do await new Promise((resolve) => setTimeout(resolve, 2))
    while (this.activities.list().length > 0)
  }

  async files(corpusId: number): Promise<Record<string, FileReport>> {
    return Object.fromEntries((await this.library.reportFiles({ corpusId })).map((file) => [file.name, file]))
  }

  /** `meanwhile` finds the library closed. */
  reopen(meanwhile: () => void = () => {}): void {
    this.server.close()
    meanwhile()
    this.server = serveLibrary(this.path)
  }
}

function workersAt(desk: Desk): StartWorker {
  // As a new worker would, each task starts with an empty cache.
  const connect = (): Library => libraryOver((name, argument) => desk.library[name](argument as never))
  const mappers = Object.entries({ listFiles, importFiles, placeStoredText, ...prepare }).map(([name, task]) => ({
    name,
    map: (_chunk: unknown, input: unknown) =>
      desk.analyses || !(name in prepare) ? task(connect(), input as never) : [],
  }))
  return ({ onReply, onExit }) => ({
    send(request) {
      if (desk.isFatal(request)) setTimeout(() => onExit('killed'))
      else void answer(mappers, request).then(onReply)
    },
    stop: () => {},
  })
}
