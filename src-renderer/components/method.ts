import { inject, provide, type InjectionKey } from 'vue'
import type { Request } from '../../src-shared/contract/contract.ts'
import { settings } from '../stores/settings.ts'

const REQUEST: InjectionKey<() => unknown> = Symbol('the request behind the figures')
const REMARKS: InjectionKey<() => string[]> = Symbol('what is said beside the figures')

/** Tells the tables and charts inside this component what request their figures answer. */
export function provideRequest(request: () => unknown): void {
  provide(REQUEST, request)
}

/** Sentences for the note of method of every export inside this component. */
export function provideRemarks(remarks: () => string[]): void {
  provide(REMARKS, remarks)
}

/** What to send with an export, for its file's name and its note of method. */
export function useNotedRequest(): () => Pick<Request<'export:chart'>, 'asked' | 'note' | 'remarks'> {
  const request = inject(REQUEST, () => null)
  const remarks = inject(REMARKS, () => [])
  return () => {
    const asked = request()
    return {
      asked: asked && typeof asked === 'object' ? JSON.parse(JSON.stringify(asked)) : undefined,
      note: settings.note,
      remarks: remarks(),
    }
  }
}
