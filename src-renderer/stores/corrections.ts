import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef } from 'vue'
import type { Request } from '../../src-shared/contract/contract.ts'
import type { CorrectionChange, SavedCorrection } from '../../src-shared/contract/corrections.ts'
import type { LayoutChoice, RulingChange, SectionOffset } from '../../src-shared/contract/rulings.ts'
import { subjectOf, type Correction } from '../../src-shared/verse/correction.ts'
import type { Remedies } from '../../src-shared/verse/explanation.ts'
import { actOnce } from '../bridge/act-once.ts'
import { ask } from '../bridge/ask.ts'
import { useRulings } from '../rulings/store.ts'

/** What one step did. */
interface Step {
  corrections?: CorrectionChange
  rulings?: RulingChange
}

/** The scholar's corrections and rulings, and the changes to them that can be undone while the window is open. */
export const useCorrections = defineStore('corrections', () => {
  const rulings = useRulings()
  const inForce = shallowRef<SavedCorrection[]>([])
  const [done, undone] = [shallowReactive<Step[]>([]), shallowReactive<Step[]>([])]
  /** Changes whenever the corrections do, even in an empty library. */
  const revision = computed(() => inForce.value.map(({ id }) => id).join())

  async function reload(): Promise<void> {
    inForce.value = await ask('corrections:list')
    await rulings.reload()
  }

  async function show(step: Step, line?: SectionOffset): Promise<void> {
    if (step.rulings) await rulings.follow(step.rulings, line)
    if (step.corrections) await reload()
  }

  async function record(step: Step, line?: SectionOffset): Promise<void> {
    done.push(step)
    undone.length = 0
    await show(step, line)
  }

  async function reverse(from: Step[], to: Step[]): Promise<void> {
    const last = from.pop()
    if (!last) return
    const swapped = ({ made, withdrawn }: CorrectionChange): Request<'rulings:change'> => ({
      withdraw: made,
      restore: withdrawn,
    })
    const step = {
      rulings: last.rulings && (await ask('rulings:change', swapped(last.rulings))),
      corrections: last.corrections && (await ask('corrections:change', { add: [], ...swapped(last.corrections) })),
    }
    to.push(step)
    await show(step)
  }

  /** Gives how many lines it has struck. */
  async function rule(choice: LayoutChoice): Promise<number> {
    const { at, lines, ...change } = await ask('rulings:make', choice)
    await record({ rulings: change }, at)
    return lines
  }

  /** One step of Undo. It also withdraws those that ruled on the same things, or on the things of `instead`. */
  async function add(corrections: Correction[], instead: readonly Correction[] = []): Promise<void> {
    actOnce()
    const subjects = new Set(instead.map(subjectOf))
    const withdraw = inForce.value.filter((made) => subjects.has(subjectOf(made))).map(({ id }) => id)
    await record({ corrections: await ask('corrections:change', { add: corrections, withdraw, restore: [] }) })
  }

  async function correct(remedies: Remedies, reach: keyof Remedies): Promise<void> {
    // A ruling on the verse would beat the new one on the word, and the click would seem to do nothing.
    await add([remedies[reach]], [remedies.inThisVerse])
  }

  /** Gives how many the file held, or null if the user chose none. */
  async function importFile(): Promise<number | null> {
    const change = await ask('corrections:import')
    if (change) await record(change)
    return change && change.corrections.made.length + change.rulings.made.length
  }

  return {
    inForce,
    bySubject: computed(() => new Map(inForce.value.map((made) => [subjectOf(made), made]))),
    revision,
    canUndo: computed(() => done.length > 0),
    canRedo: computed(() => undone.length > 0),
    reload,
    add,
    correct,
    importFile,
    async withdraw(...ids: number[]) {
      actOnce()
      await record({ corrections: await ask('corrections:change', { add: [], withdraw: ids, restore: [] }) })
    },
    rule,
    async withdrawRulings(withdraw: number[]) {
      actOnce()
      await record({ rulings: await ask('rulings:change', { withdraw, restore: [] }) })
    },
    undo: () => reverse(done, undone),
    redo: () => reverse(undone, done),
  }
})
