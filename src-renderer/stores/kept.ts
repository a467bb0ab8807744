import { reactive, watch } from 'vue'

/**
 * Reactive state that outlives the window. `upgrade` mends what an earlier version kept. A view has it through
 * `useViewState`.
 */
export function kept<State extends object>(
  name: string,
  defaults: State,
  upgrade = (stored: State): State => stored,
): State {
  const state = reactive({ ...defaults }) as State
  fill(state, () => upgrade(JSON.parse(localStorage.getItem(name) ?? '{}') as State))
  watch(
    () => JSON.stringify(state),
    (latest) => localStorage.setItem(name, latest),
  )
  return state
}

/** Puts what was kept in place of the defaults. A value of the wrong type gives way to its default. */
export function fill<State extends object>(state: State, read: () => State): void {
  try {
    const stored = read()
    for (const key of Object.keys(state) as (keyof State)[]) {
      if (key in stored && (state[key] === null || typeof stored[key] === typeof state[key])) state[key] = stored[key]
    }
  } catch {
    // What was kept is damaged, and the defaults serve.
  }
}
