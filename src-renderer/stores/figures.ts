import { defineStore } from 'pinia'
import { computed, onScopeDispose, shallowReactive } from 'vue'
import type { CorpusSummary } from '../../src-shared/contract/corpus.ts'
import { isSelection } from '../../src-shared/text/selection.ts'

/** What must be said of an answer that is on the screen. */
export interface Caveat {
  /** The texts or the corrections have changed since it was asked for. */
  isOutdated: boolean
  /** The corpora that it is meant to cover whole, and that then had files still to be read. */
  unread: readonly number[]
  /** It is for other settings than those on the screen, and stays so until this is called. */
  startAgain?: () => void
}

/** Null for a request that is about no selection, and so gives no figures. */
export function unreadIn(request: unknown, corpora: readonly CorpusSummary[]): number[] | null {
  const selections = Object.values(request ?? {}).filter(isSelection)
  if (selections.length === 0) return null
  const asked = new Set(
    selections.flatMap(({ scopes }) => scopes.flatMap(({ level, id }) => (level === 'corpus' ? id : []))),
  )
  return corpora.flatMap(({ id, pending }) => (pending > 0 && asked.has(id) ? id : []))
}

/** Every answer reports here, so that one line under the view speaks for them all. */
export const useFigures = defineStore('figures', () => {
  const reports = shallowReactive(new Set<() => Caveat | null>())
  const caveats = computed(() => [...reports].flatMap((report) => report() ?? []))
  return {
    isOutdated: computed(() => caveats.value.some(({ isOutdated }) => isOutdated)),
    unread: computed(() => [...new Set(caveats.value.flatMap(({ unread }) => unread))]),
    startAgain: computed(() => caveats.value.find(({ startAgain }) => startAgain)?.startAgain),
    reports,
  }
})

/** For as long as the component lasts. */
export function reportCaveat(report: () => Caveat | null): void {
  const { reports } = useFigures()
  reports.add(report)
  onScopeDispose(() => reports.delete(report), true)
}
