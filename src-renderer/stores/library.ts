import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { CorpusSummary, WorkSummary } from '../../src-shared/contract/corpus.ts'
import type { Selections } from '../../src-shared/contract/selections.ts'
import { ask } from '../bridge/ask.ts'
import { listen } from '../bridge/listen.ts'

/** The corpora, their works and the saved selections, kept up to date with the main process. */
export const useLibrary = defineStore('library', () => {
  /** Null until the library has first answered. */
  const corpora = shallowRef<CorpusSummary[] | null>(null)
  const works = shallowRef(new Map<number, WorkSummary[]>())
  const selections = shallowRef<Selections>({ saved: [], library: [] })
  /** Changes whenever a text does. */
  const revision = computed(() => corpora.value?.map(({ id, revision }) => `${id}:${revision}`).join() ?? '')
  let queue = Promise.resolve()

  function corpusWithId(id: number | null): CorpusSummary | undefined {
    return corpora.value?.find((corpus) => corpus.id === id)
  }

  function worksOf(corpusId: number | null): WorkSummary[] {
    return works.value.get(corpusId ?? 0) ?? []
  }

  async function load(): Promise<void> {
    const latest = await ask('corpus:list')
    const lists = latest.map(async ({ id, revision }): Promise<[number, WorkSummary[]]> => {
      const isSame = corpusWithId(id)?.revision === revision
      return [id, isSame ? worksOf(id) : await ask('corpus:works', { corpusId: id })]
    })
    const [listed, saved] = await Promise.all([Promise.all(lists), ask('selection:list')])
    works.value = new Map(listed)
    selections.value = saved
    corpora.value = latest
  }

  function refresh(): Promise<void> {
    return (queue = queue.then(load, load))
  }

  listen('library:changed', refresh)
  return { corpora, selections, revision, corpusWithId, worksOf, refresh }
})
