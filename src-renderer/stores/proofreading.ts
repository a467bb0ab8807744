import { defineStore } from 'pinia'
import { computed, ref, shallowReactive, shallowRef } from 'vue'
import type { ShownFinding } from '../../src-shared/analyses/spelling/queries.ts'
import type { Decision } from '../../src-shared/contract/proofreading.ts'
import { actOnce } from '../bridge/act-once.ts'
import { ask } from '../bridge/ask.ts'
import { useHistory, type Edit } from './history.ts'
import { kept } from './kept.ts'
import { useLibrary } from './library.ts'
import { usePlace } from './place.ts'
import type { Choice } from './selection.ts'
import { t } from './strings.ts'

/** A finding, or a word that the user has picked in the text. */
export type Spot = Pick<ShownFinding, 'sectionId' | 'start' | 'found' | 'citation'>

/** What one key press asks for. */
interface Move {
  spot: Spot
  decisions: Decision[]
  learnt: string | null
}

/** `ids` are the library's for the decisions. `choice` is what the views covered at the time. */
export interface Step extends Move, Edit {
  ids: number[]
  choice: Choice
}

export type Outcome = { step: Step } & ({ kind: 'accepted'; replacement: string } | { kind: 'ignored' | 'learnt' })

export function isStep(edit: Edit | undefined): edit is Step {
  return edit !== undefined && 'spot' in edit
}

/** The dictionaries in use, and what has been decided since the window opened. */
export const useSession = defineStore('proofreading', () => {
  const [library, history] = [useLibrary(), useHistory()]
  const chosen = kept('dictionaries', { builtIn: true, lists: [] as number[], corpora: [] as number[] })
  const done = computed(() => history.done.filter(isStep))
  /** Grows when the findings must be sought again. A decision does not make it: the list would move under the user. */
  const round = ref(0)
  /** Grows with every decision. */
  const moves = ref(0)
  /** Where to go when the findings next arrive, which may be in another corpus. */
  const wanted = shallowRef<Spot>()

  const decided = computed(() => {
    const bySection = new Map<number, (Decision & { step: Step })[]>()
    for (const made of done.value.flatMap((step) => step.decisions.map((decision) => ({ ...decision, step })))) {
      if (!bySection.get(made.sectionId)?.push(made)) bySection.set(made.sectionId, [made])
    }
    return { bySection, learnt: new Map(done.value.map((step) => [step.learnt, step])) }
  })

  function outcomeOf({ sectionId, start, found, word }: ShownFinding): Outcome | null {
    const { bySection, learnt } = decided.value
    const made = bySection
      .get(sectionId)
      ?.find((other) => other.start < start + found.length && start < other.start + other.found.length)
    if (made === undefined) return learnt.has(word) ? { kind: 'learnt', step: learnt.get(word)! } : null
    const { step, replacement } = made
    return replacement === null ? { kind: 'ignored', step } : { kind: 'accepted', replacement, step }
  }

  function describe({ spot, decisions, learnt, choice }: Step): string {
    const own = decisions.find(({ sectionId, start }) => sectionId === spot.sectionId && start === spot.start)
    const { found, replacement } = own ?? decisions.at(0) ?? { found: spot.found, replacement: null }
    const change = replacement === null ? t.ignoring(found) : `${t.quoted(found)} → ${t.quoted(replacement)}`
    const corpus = choice.among ? undefined : library.corpusWithId(choice.corpusId)
    return [
      learnt === null ? change : t.learning(learnt),
      decisions.length > 1 ? `${spot.citation} (${t.places(decisions.length)})` : spot.citation,
      corpus && t.inCorpus(corpus.name),
    ]
      .filter(Boolean)
      .join(' · ')
  }

  async function take(move: Move): Promise<void> {
    actOnce()
    const step: Step = shallowReactive({
      ...move,
      ids: [],
      choice: usePlace().choice,
      describe: () => describe(step),
      async undo() {
        if (step.learnt !== null) await ask('proof:set-word', { word: step.learnt, known: false })
        await ask('proof:withdraw', step.ids)
        moves.value++
      },
      async redo() {
        if (step.learnt !== null) await ask('proof:set-word', { word: step.learnt, known: true })
        step.ids = await ask('proof:decide', step.decisions)
        moves.value++
      },
    })
    await step.redo()
    history.record(step)
  }

  /** From the list of changes, out of turn. */
  async function withdraw(id: number): Promise<void> {
    actOnce()
    await ask('proof:withdraw', [id])
    revise(({ decisions, ids }) => ({
      decisions: decisions.filter((_, index) => ids[index] !== id),
      ids: ids.filter((other) => other !== id),
    }))
  }

  async function setWord(word: string, known: boolean): Promise<void> {
    await ask('proof:set-word', { word, known })
    revise(({ learnt }) => (!known && learnt === word ? { learnt: null } : {}))
  }

  function revise(change: (step: Step) => Partial<Step>): void {
    for (const step of done.value) {
      Object.assign(step, change(step))
      if (step.ids.length === 0 && step.learnt === null) history.forget(step)
    }
    round.value++
    moves.value++
  }

  const dictionaries = computed(() => ({ ...chosen, corpora: chosen.corpora.filter((id) => library.corpusWithId(id)) }))
  return { chosen, dictionaries, round, moves, wanted, outcomeOf, take, withdraw, setWord }
})
