import { inject, provide, type InjectionKey } from 'vue'
import type { Request } from '../../src-shared/contract/contract.ts'
import { settings } from '../stores/settings.ts'

const REQUEST: InjectionKey<() => unknown> = Symbol('the request behind the figures')

/** Tells the tables and charts inside this component what request their figures answer. */
export function provideRequest(request: () => unknown): void {
  provide(REQUEST, request)
}

/** The request to send with an export, if the user wants a note of method. */
export function useNotedRequest(): () => Request<'export:chart'>['asked'] {
  const request = inject(REQUEST, () => null)
  return () => {
    const asked = settings.note && request()
    return asked && typeof asked === 'object' ? JSON.parse(JSON.stringify(asked)) : undefined
  }
}
