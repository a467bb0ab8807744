import type { Application } from '../../e2e/application.ts'
import { ask } from '../../e2e/library-driver.ts'
import { timeOf, watched, type Memory, type Time } from './application-costs.ts'
import { everyView, underConcordance } from './view-requests.ts'

export interface Opening {
  imported: Time
  /** From the start too. */
  ready: Time
  memory: Memory[]
}

const POLL_MILLISECONDS = 250

/** Asks seldom, since to list a corpus of many files is work too. */
async function untilImported(app: Application): Promise<void> {
  while ((await ask(app, 'activity:list')).length > 0) await app.page.waitForTimeout(POLL_MILLISECONDS)
  const [{ state }] = await ask(app, 'corpus:list')
  if (state === 'importing') return untilImported(app)
  if (state !== 'ready') throw new Error('The import did not finish.')
}

/** Opens folders as one corpus in an empty library, and waits until every view has answered. */
export async function open(app: Application, paths: string[], views: typeof everyView = everyView): Promise<Opening> {
  const memory: Memory[] = []
  await app.start()
  try {
    const importing = (): Promise<void> => ask(app, 'corpus:open', { paths }).then(() => untilImported(app))
    const imported = await watched(app, memory, timeOf(app, importing))
    const { clock, processor } = await watched(
      app,
      memory,
      timeOf(app, () => views(app)),
    )
    if (views === everyView) await watched(app, memory, underConcordance(app))
    return { imported, ready: { clock: imported.clock + clock, processor: imported.processor + processor }, memory }
  } finally {
    await app.electron.close()
  }
}
