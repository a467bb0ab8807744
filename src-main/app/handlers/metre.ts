import type { metreMessages } from '../../../src-shared/contract/metre.ts'
import type { Handlers } from './handlers.ts'

export const metreHandlers: Handlers<typeof metreMessages> = {
  'metre:summary': (request, { analyst, quick }) =>
    analyst.using(request.scope, 'scanned:metre', () => quick.metreSummary(request)),
  'metre:verses': (request, { analyst, quick }) =>
    analyst.using(request.scope, 'scanned:metre', () => quick.citeVerses(request)),
  'metre:rimario': (request, { analyst, quick }) =>
    analyst.using(request.scope, 'scanned:metre', () => quick.rimarioRows(request)),
}
