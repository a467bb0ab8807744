import { reactive, watch } from 'vue'

/**
 * Reactive state that outlives the window. A kept value of the wrong type gives way to its default. `upgrade` mends what
 * an earlier version kept.
 */
export function kept<State extends object>(
  name: string,
  defaults: State,
  upgrade = (stored: State): State => stored,
): State {
  const state = reactive({ ...defaults }) as State
  try {
    const stored = upgrade(JSON.parse(localStorage.getItem(name) ?? '{}') as State)
    for (const key of Object.keys(defaults) as (keyof State)[]) {
      if (key in stored && (defaults[key] === null || typeof stored[key] === typeof defaults[key]))
        state[key] = stored[key]
    }
  } catch {
    // What was kept is damaged, and the defaults serve.
  }
  watch(
    () => JSON.stringify(state),
    (latest) => localStorage.setItem(name, latest),
  )
  return state
}
