import { effectScope, reactive, watch } from 'vue'
import { ask } from '../bridge/ask.ts'
import { fill } from './kept.ts'

/** By name, where the first release kept the same outside the library: an item of local storage, and its field. */
const FORMERLY = { stopwords: ['vocabulary', 'edited'], scratch: ['scratch', 'text'] }

/** As the library has them. */
const saved = reactive(new Map<string, string>())
const states = new Map<string, object>()

/** State that the user has written, and would be sorry to lose. It is kept in the library, and so is in every backup. */
export function useTyped<State extends object>(name: string, defaults: State): State {
  if (states.has(name)) return states.get(name) as State
  const state = reactive({ ...defaults }) as State
  states.set(name, state)
  effectScope(true).run(() => {
    watch(
      () => saved.get(name),
      (value) => value === undefined || value === JSON.stringify(state) || fill(state, () => JSON.parse(value)),
      { immediate: true, flush: 'sync' },
    )
    watch(
      () => JSON.stringify(state),
      (value) => value === saved.get(name) || save(name, value),
    )
  })
  return state
}

function save(name: string, value: string): Promise<void> {
  saved.set(name, value)
  return ask('typed:save', { name, value })
}

/** Call it before anything else is asked, so that the answer is here before the first view. */
export async function loadTyped(): Promise<void> {
  // A library that cannot be opened is explained by the window's next request.
  const rows = await ask('typed:list').catch(() => null)
  if (rows === null) return
  for (const { name, value } of rows) saved.set(name, value)
  const moves = Object.entries(FORMERLY).map(async ([name, [item, field]]) => {
    const { [field]: value, ...rest } = itemOf(item)
    if (value === undefined) return
    if (!saved.has(name)) await save(name, JSON.stringify({ [field]: value }))
    localStorage.setItem(item, JSON.stringify(rest))
  })
  await Promise.all(moves)
}

function itemOf(name: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(localStorage.getItem(name) ?? '{}') }
  } catch {
    return {}
  }
}
