import type { frequencyMessages } from '../../../src-shared/contract/frequency.ts'
import type { Scope } from '../../../src-shared/contract/message.ts'
import type { Mode } from '../../../src-shared/syllables/mode.ts'
import type { Services } from '../services.ts'
import type { Handlers } from './handlers.ts'

export function withCounts<Result>(
  { scope, mode }: { scope: Scope; mode: Mode },
  { analyst }: Services,
  use: () => Promise<Result>,
): Promise<Result> {
  return analyst.using(scope, `scanned:syllables:${mode}`, use)
}

export const frequencyHandlers: Handlers<typeof frequencyMessages> = {
  'frequency:summary': (request, services) =>
    withCounts(request, services, () => services.quick.frequencySummary(request)),
  'frequency:rows': (request, services) => withCounts(request, services, () => services.quick.frequencyRows(request)),
  'frequency:citations': (request, services) =>
    withCounts(request, services, () => services.quick.citeSyllable(request)),
}
