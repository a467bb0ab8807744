import { computed, reactive, shallowRef } from 'vue'
import { reportCaveat } from '../stores/figures.ts'
import { useViewState } from '../stores/view-state.ts'
import { useShown } from './use-shown.ts'

export interface Started<Wanted> {
  /** What was wanted when the user last started the work. Null before that. */
  readonly request: Wanted | null
  /** Something else is wanted now, or nothing has been started. */
  readonly isDue: boolean
  start(): void
}

/**
 * For work that waits until the user starts it. While its results are for other settings than those on the screen, the
 * line under the view says so. A view that is made again starts by itself what it last showed, if that `isQuick`.
 */
export function useStarted<Wanted>(
  name: string,
  wanted: () => Wanted,
  isQuick: () => boolean = () => true,
): Started<Wanted> {
  const state = useViewState(`${name} started`, {}, () => ({ last: '' }))
  const shown = useShown()
  const request = shallowRef<Wanted | null>(null)
  const isDue = computed(() => request.value === null || JSON.stringify(wanted()) !== state.last)

  function start(): void {
    state.last = JSON.stringify(wanted())
    request.value = JSON.parse(state.last) as Wanted
  }

  if (isQuick() && state.last === JSON.stringify(wanted())) start()
  reportCaveat(() =>
    shown.value && request.value !== null && isDue.value ? { isOutdated: false, unread: [], startAgain: start } : null,
  )
  return reactive({ request, isDue, start }) as Started<Wanted>
}
