import { inject, provide, type InjectionKey } from 'vue'
import type { Request } from '../../src-shared/contract/contract.ts'
import { settings } from '../stores/settings.ts'

const REQUEST: InjectionKey<() => unknown> = Symbol('the request behind the figures')

/** Tells the tables and charts inside this component what request their figures answer. */
export function provideRequest(request: () => unknown): void {
  provide(REQUEST, request)
}

/** What to send with an export, for its file's name and its note of method. */
export function useNotedRequest(): () => Pick<Request<'export:chart'>, 'asked' | 'note'> {
  const request = inject(REQUEST, () => null)
  return () => {
    const asked = request()
    return {
      asked: asked && typeof asked === 'object' ? JSON.parse(JSON.stringify(asked)) : undefined,
      note: settings.note,
    }
  }
}
