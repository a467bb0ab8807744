import { setTimeout as delay } from 'node:timers/promises'
import type { Sought, vocabularyMessages } from '../../../src-shared/contract/vocabulary.ts'
import type { Query } from '../../../src-shared/analyses/vocabulary/query.ts'
import type { Services } from '../services.ts'
import { catalogue } from '../strings.ts'
import type { TaskCalls } from '../workers.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({
  counting: ['Counting words', 'Conteggio delle parole'],
  searching: [(text: string) => `Searching for ${text}`, (text: string) => `Ricerca di ${text}`],
})

/** Work that is over sooner is not shown, so that turning a table's page makes nothing flicker. */
const UNSHOWN_MILLISECONDS = 250

/** The requests that wait on a regular expression, which may never end, each with its expression. */
const expressions = new Map<AbortController, string>()

function stopExpressions(which: (expression: string) => boolean): void {
  for (const [controller, expression] of expressions) if (which(expression)) controller.abort()
}

function queryIn({ query, sought }: { query?: Query; sought?: Sought }): Query | undefined {
  return query ?? (sought && 'query' in sought ? sought.query : undefined)
}

/** Passes a request to the worker that holds the index. A new query stops an expression that is still running. */
function inWorker<Sent extends object, Result>(
  task: (tasks: TaskCalls) => (request: Sent, signal: AbortSignal) => Promise<Result>,
): (request: Sent, services: Services) => Promise<Result> {
  return async (request, { concordancer, activities }) => {
    const [query, controller] = [queryIn(request), new AbortController()]
    const key = JSON.stringify(query)
    if (query) stopExpressions((expression) => expression !== key)
    if (query?.regex) expressions.set(controller, key)
    const work = task(concordancer.run)(request, controller.signal)
    try {
      if (await Promise.race([work.then(() => true), delay(UNSHOWN_MILLISECONDS, false)])) return await work
      return await activities.run(query ? t.searching(query.text) : t.counting, () => work, controller)
    } catch (error) {
      // The plot and the collocates would each run a cancelled expression again.
      if (controller.signal.aborted) stopExpressions((expression) => expression === key)
      throw error
    } finally {
      expressions.delete(controller)
    }
  }
}

export const vocabularyHandlers: Handlers<typeof vocabularyMessages> = {
  'vocabulary:outline': inWorker((tasks) => tasks.vocabularyOutline),
  'vocabulary:overview': inWorker((tasks) => tasks.richnessOverview),
  'vocabulary:richness': inWorker((tasks) => tasks.richnessRows),
  'vocabulary:words': inWorker((tasks) => tasks.wordRows),
  'vocabulary:overlap': inWorker((tasks) => tasks.wordOverlap),
  'vocabulary:compared': inWorker((tasks) => tasks.comparedRows),
  'vocabulary:keywords': inWorker((tasks) => tasks.keywordRows),
  'vocabulary:citeSide': inWorker((tasks) => tasks.citeSide),
  'vocabulary:spread': inWorker((tasks) => tasks.spreadRows),
  'vocabulary:spreadWords': inWorker((tasks) => tasks.spreadWordRows),
  'vocabulary:concordance': inWorker((tasks) => tasks.concordanceRows),
  'vocabulary:dispersion': inWorker((tasks) => tasks.dispersion),
  'vocabulary:collocates': inWorker((tasks) => tasks.collocateRows),
  'vocabulary:trend': inWorker((tasks) => tasks.wordTrend),
  'vocabulary:cite': inWorker((tasks) => tasks.citeWords),
}
