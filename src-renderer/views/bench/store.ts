import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { Request } from '../../../src-shared/contract/contract.ts'
import { ask } from '../../bridge/ask.ts'
import { useViewState } from '../../stores/view-state.ts'

/** A run outlasts the view, which is made again for each corpus. */
export const useBench = defineStore('bench', () => {
  const [revision, running] = [ref(0), ref(false)]
  const chosen = useViewState('bench runs', { shown: '', other: '', size: 0 })

  async function start(request: Request<'bench:run'>): Promise<void> {
    running.value = true
    chosen.shown = (await ask('bench:run', request).finally(() => (running.value = false))).started
    revision.value++
  }

  async function remove(started: string): Promise<void> {
    await ask('bench:remove', { started })
    revision.value++
  }

  return { revision, running, chosen, start, remove }
})
