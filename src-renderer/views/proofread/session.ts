import { defineStore } from 'pinia'
import { computed, ref, shallowReactive } from 'vue'
import type { ShownFinding } from '../../../src-shared/analyses/spelling/queries.ts'
import type { Decision } from '../../../src-shared/contract/proofreading.ts'
import { ask } from '../../bridge/ask.ts'
import { kept } from '../../stores/kept.ts'
import { useLibrary } from '../../stores/library.ts'

/** What one key press did. `ids` are the library's for the decisions. */
export interface Step {
  finding: ShownFinding
  decisions: Decision[]
  learnt: string | null
  ids: number[]
}

export type Outcome = { kind: 'accepted'; replacement: string } | { kind: 'ignored' | 'learnt' }

/** The dictionaries in use, and what has been decided since the window opened, which can be undone. */
export const useSession = defineStore('proofreading', () => {
  const library = useLibrary()
  const chosen = kept('dictionaries', { builtIn: true, lists: [] as number[], corpora: [] as number[] })
  const done = shallowReactive<Step[]>([])
  const undone = shallowReactive<Step[]>([])
  /** Grows when the findings must be sought again. A decision does not make it: the list would move under the user. */
  const round = ref(0)
  /** Grows with every decision. */
  const moves = ref(0)

  const decided = computed(() => {
    const bySection = new Map<number, Decision[]>()
    for (const decision of done.flatMap(({ decisions }) => decisions)) {
      if (!bySection.get(decision.sectionId)?.push(decision)) bySection.set(decision.sectionId, [decision])
    }
    return { bySection, learnt: new Set(done.map(({ learnt }) => learnt)) }
  })

  function outcomeOf({ sectionId, start, found, word }: ShownFinding): Outcome | null {
    const { bySection, learnt } = decided.value
    const decision = bySection
      .get(sectionId)
      ?.find((other) => other.start < start + found.length && start < other.start + other.found.length)
    if (decision === undefined) return learnt.has(word) ? { kind: 'learnt' } : null
    return decision.replacement === null ? { kind: 'ignored' } : { kind: 'accepted', replacement: decision.replacement }
  }

  async function make(step: Omit<Step, 'ids'>): Promise<void> {
    if (step.learnt !== null) await ask('proof:set-word', { word: step.learnt, known: true })
    done.push({ ...step, ids: await ask('proof:decide', step.decisions) })
    moves.value++
  }

  async function take(step: Omit<Step, 'ids'>): Promise<void> {
    await make(step)
    undone.length = 0
  }

  async function undo(): Promise<Step | undefined> {
    const step = done.at(-1)
    if (step === undefined) return undefined
    if (step.learnt !== null) await ask('proof:set-word', { word: step.learnt, known: false })
    await ask('proof:withdraw', step.ids)
    undone.push(done.pop()!)
    moves.value++
    return step
  }

  async function redo(): Promise<Step | undefined> {
    const step = undone.pop()
    if (step !== undefined) await make(step)
    return step
  }

  /** From the list of changes, out of turn. */
  async function withdraw(id: number): Promise<void> {
    await ask('proof:withdraw', [id])
    const others = (step: Step) => (_: unknown, index: number) => step.ids[index] !== id
    revise((step) => ({ ...step, decisions: step.decisions.filter(others(step)), ids: step.ids.filter(others(step)) }))
  }

  async function setWord(word: string, known: boolean): Promise<void> {
    await ask('proof:set-word', { word, known })
    revise((step) => (!known && step.learnt === word ? { ...step, learnt: null } : step))
  }

  function revise(change: (step: Step) => Step): void {
    done.splice(0, done.length, ...done.map(change).filter(({ ids, learnt }) => ids.length > 0 || learnt !== null))
    round.value++
    moves.value++
  }

  const dictionaries = computed(() => ({ ...chosen, corpora: chosen.corpora.filter((id) => library.corpusWithId(id)) }))
  return { chosen, dictionaries, done, undone, round, moves, outcomeOf, take, undo, redo, withdraw, setWord }
})
