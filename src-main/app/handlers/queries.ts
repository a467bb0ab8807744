import { setTimeout as delay } from 'node:timers/promises'
import { entryOf } from '../../../src-shared/analyses/registry.ts'
import { inLanguage } from '../../../src-shared/language/catalogue.ts'
import type { Services } from '../services.ts'
import { catalogue, spoken } from '../strings.ts'
import type { Asked } from '../tasks/queries.ts'

const t = catalogue({ searching: [(text: string) => `Searching for ${text}`, (text: string) => `Ricerca di ${text}`] })

/** Work that is over sooner is not shown, so that turning a table's page makes nothing flicker. */
const UNSHOWN_MILLISECONDS = 250

/** The requests that wait on a regular expression, which may never end, each with its expression. */
const expressions = new Map<AbortController, unknown>()

function stopExpressions(which: (expression: unknown) => boolean): void {
  for (const [controller, expression] of expressions) if (which(expression)) controller.abort()
}

/** Passes a request to its analysis's own worker. A new search stops an expression that is still running. */
export async function askQuery(asked: Asked, { workersOf, activities }: Services): Promise<unknown> {
  const [entry, controller] = [entryOf(asked.name)!, new AbortController()]
  const { search, regex } = asked.request
  if (search) stopExpressions((expression) => expression !== search || !regex)
  if (search && regex) expressions.set(controller, search)
  const work = workersOf(entry).run.answerQuery(asked, controller.signal)
  try {
    if (await Promise.race([work.then(() => true), delay(UNSHOWN_MILLISECONDS, false)])) return await work
    const title =
      search && typeof search === 'string' ? t.searching(search) : inLanguage(entry.activity, spoken.language)
    return await activities.run(title, () => work, controller)
  } catch (error) {
    // The plot and the collocates would each run a cancelled expression again.
    if (controller.signal.aborted) stopExpressions((expression) => expression === search)
    throw error
  } finally {
    expressions.delete(controller)
  }
}
