import { onUnmounted, shallowReactive, watch } from 'vue'
import type { CommandId } from '../../src-shared/contract/commands.ts'
import { ask } from './ask.ts'
import { listen } from './listen.ts'
import { useShown } from './use-shown.ts'

export interface Action {
  run(): unknown
  enabled?(): boolean
  checked?(): boolean
}

const offered = shallowReactive(new Set<{ id: CommandId; action: Action; isEnabled(): boolean }>())

/** Carries out a menu's command while the component is on screen. A command that nothing offers is greyed out. */
export function useCommand(id: CommandId, action: Action): void {
  const shown = useShown()
  const offer = { id, action, isEnabled: () => shown.value && (action.enabled?.() ?? true) }
  offered.add(offer)
  onUnmounted(() => offered.delete(offer))
}

export function isOffered(id: CommandId): boolean {
  return [...offered].some((offer) => offer.id === id && offer.isEnabled())
}

/** Of several offers, the latest wins. */
export async function runCommand(id: CommandId): Promise<void> {
  await [...offered].findLast((offer) => offer.id === id && offer.isEnabled())?.action.run()
}

export function connectMenus(): void {
  const state = (): string => {
    const live = [...offered].filter((offer) => offer.isEnabled())
    const checked = live.filter(({ action }) => action.checked?.())
    return JSON.stringify({ enabled: live.map(({ id }) => id), checked: checked.map(({ id }) => id) })
  }
  watch(state, (latest) => ask('window:menu', JSON.parse(latest)), { immediate: true })
  listen('command', runCommand)
}
