import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { Request } from '../../src-shared/contract/contract.ts'
import type { CorrectionChange, SavedCorrection } from '../../src-shared/contract/corrections.ts'
import type { LayoutChoice, RulingChange, SectionOffset } from '../../src-shared/contract/rulings.ts'
import { subjectOf, type Correction } from '../../src-shared/verse/correction.ts'
import type { Remedies } from '../../src-shared/verse/explanation.ts'
import { actOnce } from '../bridge/act-once.ts'
import { ask } from '../bridge/ask.ts'
import { wordingOf } from '../corrections/wording.ts'
import { useRulings } from '../rulings/store.ts'
import { t as rulingWords } from '../rulings/strings.ts'
import { useHistory } from './history.ts'
import { usePlace } from './place.ts'
import { t } from './strings.ts'

/** What one step did. */
interface Step {
  corrections?: CorrectionChange
  rulings?: RulingChange
}

/** As much of a line as a notice has room for. */
const QUOTED = 60

/** The scholar's corrections and rulings. Each change to them goes into the history. */
export const useCorrections = defineStore('corrections', () => {
  const rulings = useRulings()
  const inForce = shallowRef<SavedCorrection[]>([])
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

  async function record(first: Step, line?: SectionOffset): Promise<void> {
    let step = first
    const [withdrawn, { view, work, corpus }] = [wordings(step, 'withdrawn'), usePlace()]
    let made: typeof withdrawn = []
    async function reverse(): Promise<void> {
      const swapped = ({ made, withdrawn }: CorrectionChange): Request<'rulings:change'> => ({
        withdraw: made,
        restore: withdrawn,
      })
      step = {
        rulings: step.rulings && (await ask('rulings:change', swapped(step.rulings))),
        corrections: step.corrections && (await ask('corrections:change', { add: [], ...swapped(step.corrections) })),
      }
      await show(step)
    }
    function describe(): string {
      const [one, ...others] = made.length > 0 ? made : withdrawn
      const what = [one?.(), others.length > 0 && t.andMore(others.length)].filter(Boolean).join(' ')
      const where = view === 'reader' && work && corpus ? [work.name, t.inCorpus(corpus.name)] : []
      return [made.length > 0 ? what : t.withdrawal(what), ...where].join(' · ')
    }
    useHistory().record({ describe, undo: reverse, redo: reverse })
    await show(first, line)
    made = wordings(first, 'made')
  }

  /** Of those that are in force now. They are worded when shown, since the language may change. */
  function wordings(step: Step, which: keyof CorrectionChange): (() => string)[] {
    const [corrected, ruled] = [new Set(step.corrections?.[which]), new Set(step.rulings?.[which])]
    const quoted = (words: string): string => t.quoted(words.length > QUOTED ? `${words.slice(0, QUOTED)}…` : words)
    return [
      ...inForce.value
        .filter(({ id }) => corrected.has(id))
        .map((one) => () => `${quoted(one.words)}, ${wordingOf(one)}`),
      ...rulings.inForce
        .filter(({ id }) => ruled.has(id))
        .map((one) => () => `${quoted(one.line)}, ${rulingWords[one.action]} (${one.file})`),
    ]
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
  }
})
