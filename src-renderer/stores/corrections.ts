import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef } from 'vue'
import type { CorrectionChange, SavedCorrection } from '../../src-shared/contract/corrections.ts'
import type { Correction } from '../../src-shared/verse/correction.ts'
import type { Remedies } from '../../src-shared/verse/explanation.ts'
import { ask } from '../bridge/ask.ts'

/** The scholar's corrections, and the changes to them that can be undone while the window is open. */
export const useCorrections = defineStore('corrections', () => {
  const inForce = shallowRef<SavedCorrection[]>([])
  const [done, undone] = [shallowReactive<CorrectionChange[]>([]), shallowReactive<CorrectionChange[]>([])]
  /** Changes whenever the corrections do, even in an empty library. */
  const revision = computed(() => inForce.value.map(({ id }) => id).join())

  async function reload(): Promise<void> {
    inForce.value = await ask('corrections:list')
  }

  async function record(change: CorrectionChange | null): Promise<void> {
    if (change === null) return
    done.push(change)
    undone.length = 0
    await reload()
  }

  async function reverse(from: CorrectionChange[], to: CorrectionChange[]): Promise<void> {
    const last = from.pop()
    if (!last) return
    to.push(await ask('corrections:change', { add: [], withdraw: last.made, restore: last.withdrawn }))
    await reload()
  }

  async function correct(remedies: Remedies, reach: keyof Remedies): Promise<void> {
    // A ruling on the verse would beat the new one on the word, and the click would seem to do nothing.
    const withdraw = inForce.value.filter((made) => isOnSameThing(made, remedies.inThisVerse)).map(({ id }) => id)
    await record(await ask('corrections:change', { add: [remedies[reach]], withdraw, restore: [] }))
  }

  /** Gives how many the file held, or null if the user chose none. */
  async function importFile(): Promise<number | null> {
    const change = await ask('corrections:import')
    await record(change)
    return change && change.made.length
  }

  return {
    inForce,
    revision,
    canUndo: computed(() => done.length > 0),
    canRedo: computed(() => undone.length > 0),
    reload,
    correct,
    importFile,
    withdraw: async (id: number) => record(await ask('corrections:change', { add: [], withdraw: [id], restore: [] })),
    undo: () => reverse(done, undone),
    redo: () => reverse(undone, done),
  }
})

function isOnSameThing(a: Correction, b: Correction): boolean {
  const isOnStress = ({ action }: Correction): boolean => action.endsWith('stress')
  return a.scope === b.scope && a.words === b.words && a.at === b.at && isOnStress(a) === isOnStress(b)
}
