import type { similarMessages, SimilarSearch } from '../../../src-shared/contract/similar.ts'
import { save } from '../save.ts'
import type { Services } from '../services.ts'
import { catalogue } from '../strings.ts'
import type { Handlers } from './handlers.ts'

const t = catalogue({
  comparing: ['Comparing passages', 'Confronto dei passi'],
  pairs: ['similar passages', 'passi simili'],
  unmatched: ['passages with no match', 'passi senza riscontro'],
})

/** Has the keeper go on with some stepwise work until it is done, and then runs `use`, all as one activity. */
export function afterSteps<Result>(
  { activities }: Services,
  title: string,
  advance: (signal: AbortSignal) => Promise<number | null>,
  use: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  return activities.run(title, async ({ signal, progress }) => {
    for (let share; (share = await advance(signal)) !== null;) progress(share)
    return use(signal)
  })
}

function withPairs<Request extends { search: SimilarSearch }, Result>(
  request: Request,
  services: Services,
  task: (request: Request, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const advance = (signal: AbortSignal): Promise<number | null> =>
    services.keeper.advanceComparison(request.search, signal)
  return afterSteps(services, t.comparing, advance, (signal) => task(request, signal))
}

export const similarHandlers: Handlers<typeof similarMessages> = {
  'similar:summary': (request, services) => withPairs(request, services, services.keeper.similarSummary),
  'similar:pairs': (request, services) => withPairs(request, services, services.keeper.similarPairs),
  'similar:point': (request, services) => withPairs(request, services, services.keeper.similarPoint),
  'similar:unmatched': (request, services) => withPairs(request, services, services.keeper.unmatchedPassages),
  'similar:to': (request, { activities, keeper }) =>
    activities.run(t.comparing, ({ signal }) => keeper.similarTo(request, signal)),
  async 'similar:export'(request, services) {
    const { search, what } = request
    const name = `${await services.library.nameScope(search.scope)} - ${what === 'unmatched' ? t.unmatched : t.pairs}`
    return save(services, { name, extension: what === 'json' ? 'json' : 'csv' }, async (write, { signal }) =>
      write(await services.keeper.exportSimilar(request, signal)),
    )
  },
}
