import { computed, reactive, ref, toRefs, watch } from 'vue'
import { FINDINGS_IN_A_PAGE } from '../../../src-shared/analyses/spelling/finding.ts'
import type { ShownFinding } from '../../../src-shared/analyses/spelling/queries.ts'
import type { Response } from '../../../src-shared/contract/contract.ts'
import { ask } from '../../bridge/ask.ts'
import { exportQuery } from '../../bridge/export-query.ts'
import { useAnswer, type Asked } from '../../bridge/use-answer.ts'
import { useShown } from '../../bridge/use-shown.ts'
import { useHistory, type Edit } from '../../stores/history.ts'
import { useLibrary } from '../../stores/library.ts'
import { useNotices } from '../../stores/notices.ts'
import { usePlace } from '../../stores/place.ts'
import { isStep, useSession, type Spot } from '../../stores/proofreading.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

/** `reopen` undoes what was decided on the finding in hand, and `undo` whatever was done last. */
export type Action = 'accept' | 'acceptAll' | 'ignore' | 'learn' | 'reopen' | 'undo' | 'redo'

export interface Desk {
  asked: Asked<Response<'spell:findings'>>
  findings: ShownFinding[]
  /** The finding in hand, the suggestion chosen for it, and what would be put in its place. */
  at: number
  current: ShownFinding | undefined
  choice: number
  replacement: string
  /** Null when the findings take several pages, since a decision can reach beyond the one in hand. */
  left: number | null
  onlyLikely: boolean
  hasEarlier: boolean
  hasLater: boolean
  choose(choice: number): void
  save(): Promise<void>
  /** Seeks the findings again: the same page, the one before, or the one after. */
  turn(by: -1 | 0 | 1): void
  /** Runs after whatever was asked before it, so that no key of a fast typist is lost or lands on the wrong word. */
  inTurn(work: () => unknown): Promise<void>
  act(action: Action): Promise<void>
}

export function useFindings(): Desk {
  const [place, session, notices] = [usePlace(), useSession(), useNotices()]
  const [history, library] = [useHistory(), useLibrary()]
  const { onlyLikely } = toRefs(useViewState('findings', { onlyLikely: false }))
  const [skip, at, choice, replacement] = [ref(0), ref(0), ref(0), ref('')]
  const subject = computed(() => ({ selection: place.selection, dictionary: session.dictionaries }))
  watch(
    () => JSON.stringify([subject.value, onlyLikely.value]),
    () => (skip.value = 0),
    { flush: 'sync' },
  )
  // A file that is read again gets new sections.
  const revision = (): unknown => [session.round, place.works.map(({ firstSectionId }) => firstSectionId)]
  const asked = useAnswer(
    'spell:findings',
    () => ({ ...subject.value, skip: skip.value, onlyLikely: onlyLikely.value }),
    revision,
  )
  const findings = computed(() => asked.value?.findings ?? [])
  const current = computed(() => findings.value.at(at.value))
  const total = computed(() => asked.value?.total ?? 0)
  const open = computed(() => findings.value.filter((finding) => session.outcomeOf(finding) === null).length)
  let queue = Promise.resolve()

  const indexOf = (sought: Spot | undefined): number =>
    findings.value.findIndex(({ sectionId, start }) => sectionId === sought?.sectionId && start === sought.start)

  function choose(index: number): void {
    const suggestions = current.value?.suggestions ?? []
    choice.value = Math.max(0, Math.min(suggestions.length - 1, index))
    replacement.value = suggestions[choice.value]?.text ?? current.value?.found ?? ''
  }

  watch(current, () => choose(0), { flush: 'sync' })
  watch(findings, (all, before) => {
    at.value = Math.max(0, indexOf(session.wanted ?? before[at.value]))
    session.wanted = undefined
    if (all.length === 0 && total.value > 0) skip.value = 0
  })

  function turn(by: -1 | 0 | 1): void {
    // What has been decided is no longer among the findings.
    skip.value = Math.max(0, skip.value + (by > 0 ? open.value : by * FINDINGS_IN_A_PAGE))
    session.round++
  }

  function advance(): void {
    const isOpen = (finding: ShownFinding): boolean => session.outcomeOf(finding) === null
    const next = findings.value.findIndex((finding, index) => index > at.value && isOpen(finding))
    if (open.value > 0) at.value = next >= 0 ? next : findings.value.findIndex(isOpen)
    else if (total.value > findings.value.length) turn(1)
  }

  /** Shows the word, even if that takes the view to another corpus. */
  function goBackTo(edit: Edit | undefined): void {
    if (!isStep(edit)) return
    if (indexOf(edit.spot) >= 0) return void (at.value = indexOf(edit.spot))
    session.wanted = edit.spot
    if (library.corpusWithId(edit.choice.corpusId)) place.choice = edit.choice
    turn(0)
  }

  // From another view, Undo may bring back a finding that this list does not hold.
  const shown = useShown()
  watch(
    () => session.moves,
    () => shown.value || session.round++,
  )

  async function act(action: Action): Promise<void> {
    if (action === 'undo' || action === 'redo') return goBackTo(await history[action]())
    const finding = current.value
    const outcome = finding && session.outcomeOf(finding)
    if (action === 'reopen') return outcome ? void (await history.undo(outcome.step)) : act('undo')
    if (finding === undefined || asked.pending || outcome) return
    const { sectionId } = finding
    const { start, found } = (action !== 'ignore' && finding.suggestions[choice.value]) || finding
    const typed = replacement.value.replace(/\s+/g, ' ').trim()
    if (action === 'learn') await session.take({ spot: finding, decisions: [], learnt: finding.word })
    else if (action === 'ignore')
      await session.take({ spot: finding, decisions: [{ sectionId, start, found, replacement: null }], learnt: null })
    else if (typed === '' || typed === found) return
    else if (action === 'accept')
      await session.take({ spot: finding, decisions: [{ sectionId, start, found, replacement: typed }], learnt: null })
    else {
      const decisions = await ask('spell:everywhere', { ...subject.value, found, replacement: typed })
      await session.take({ spot: finding, decisions, learnt: null })
      notices.say(t.changedAll(decisions.length))
    }
    advance()
  }

  const inTurn = (work: () => unknown): Promise<void> => (queue = queue.then(work).then(() => {}, notices.report))

  return reactive({
    asked,
    findings,
    at,
    current,
    choice,
    replacement,
    left: computed(() => (total.value > findings.value.length ? null : open.value)),
    onlyLikely,
    hasEarlier: computed(() => skip.value > 0),
    hasLater: computed(() => skip.value + findings.value.length < total.value),
    choose,
    turn,
    save: () => exportQuery('spell check', t.findingsFile, { ...subject.value, format: 'csv' }),
    inTurn,
    act: (action: Action) => inTurn(() => act(action)),
  })
}
