import { defineStore } from 'pinia'
import { computed, shallowRef, toRefs, watch } from 'vue'
import type { Passage } from '../../src-shared/analyses/citation.ts'
import type { PageTarget } from '../../src-shared/contract/reader.ts'
import type { ViewId } from '../../src-shared/contract/views.ts'
import type { Scope } from '../../src-shared/text/selection.ts'
import { ask } from '../bridge/ask.ts'
import { kept } from './kept.ts'
import { useLibrary } from './library.ts'
import { scopeOf, selected, selectionAmong, type Among, type Choice } from './selection.ts'

/** A line of the page, and how many pixels `below` the top of the sheet it stood. */
export interface Bookmark {
  start: number
  words: string
  below: number
  isChosen: boolean
}

/** The first release kept a file's id, which the library has since given to the file's work. */
export function withWorkId<Kept extends { level: Scope['level'] }>(kept: Kept): Kept {
  if (!('documentId' in kept)) return kept
  const { documentId, ...rest } = kept
  return { ...(rest as unknown as Kept), workId: documentId, level: kept.level === 'document' ? 'work' : kept.level }
}

/** Where the user is: the view, the canto being read, and how much around it the other views cover. */
export const usePlace = defineStore('place', () => {
  const library = useLibrary()
  const state = kept(
    'place',
    {
      view: 'reader' as ViewId,
      corpusId: null as number | null,
      workId: null as number | null,
      sectionId: null as number | null,
      target: { page: 0 } as PageTarget,
      bookmark: null as Bookmark | null,
      level: 'corpus' as Scope['level'],
      among: null as Among | null,
    },
    withWorkId,
  )
  /** Marked in the reader. */
  const passage = shallowRef<Passage | null>(null)
  /** The section that was opened for want of a choice. An import may yet bring one that comes before it. */
  let unchosen: number | null = null

  const corpus = computed(() => library.corpusWithId(state.corpusId))
  const works = computed(() => library.worksOf(state.corpusId))
  const work = computed(() => works.value.find(({ id }) => id === state.workId))
  const choice = computed<Choice>({
    get: () => ({
      corpusId: state.corpusId ?? 0,
      workId: state.level === 'corpus' ? null : state.workId,
      sectionId: state.level === 'section' ? state.sectionId : null,
      ...(selectionAmong(state.among) && { among: state.among }),
    }),
    set: select,
  })
  /** What tables, searches and exports cover. */
  const selection = computed(() => selected(choice.value))

  function turnTo(sectionId: number | null, target: PageTarget = { page: 0 }, bookmark: Bookmark | null = null): void {
    Object.assign(state, { sectionId, target, bookmark })
    passage.value = unchosen = null
  }

  /** The reading place moves only if it lies outside what is chosen. */
  function select(chosen: Choice): void {
    const { corpusId, workId, sectionId, among = null } = chosen
    const inside = library.worksOf(corpusId)
    const next = inside.find(({ id }) => id === (workId ?? state.workId)) ?? inside.at(0)
    if (sectionId !== null ? sectionId !== state.sectionId : next?.id !== state.workId) {
      turnTo(sectionId ?? next?.firstSectionId ?? null)
      if (workId === null && library.corpusWithId(corpusId)?.state === 'importing') unchosen = state.sectionId
    }
    Object.assign(state, { corpusId, workId: next?.id ?? null, level: scopeOf(chosen).level, among })
  }

  function selectAmong(among: Among): void {
    Object.assign(state, { level: 'corpus', among })
  }

  /** Shows a passage in the reader, which finds out what work it belongs to. */
  function open(cited: Passage): void {
    turnTo(cited.sectionId, { offset: cited.start })
    passage.value = { ...cited }
    state.view = 'reader'
  }

  async function openCorpus(corpusId: number | null): Promise<void> {
    if (corpusId === null) return
    await library.refresh()
    select({ corpusId, workId: null, sectionId: null })
    state.view = 'reader'
  }

  /** A file that is read again gets new sections, which may have happened while the window was closed. */
  async function follow(isGone: boolean): Promise<void> {
    const { sectionId, target, bookmark } = state
    if (isGone) turnTo(work.value!.firstSectionId)
    const meanwhile = state.sectionId
    const successor = sectionId === null ? null : await ask('section:follow', sectionId)
    if (state.sectionId !== meanwhile || (!isGone && successor === sectionId)) return
    if (successor === null) turnTo(work.value?.firstSectionId ?? null)
    else turnTo(successor, { ...target }, bookmark)
  }

  watch([() => library.corpora, work], ([corpora, now], [, before]) => {
    if (corpora === null) return
    const isReadAgain = before?.id === now?.id && before?.firstSectionId !== now?.firstSectionId
    if (now && (isReadAgain || !before)) void follow(isReadAgain)
    const corpusId = (corpus.value ?? corpora.at(-1))?.id
    if (!now && corpusId !== undefined) select({ corpusId, workId: null, sectionId: null, among: state.among })
  })

  // Files are read side by side, so the first to arrive need not be the first.
  watch(
    () => works.value.at(0),
    (first) => {
      const isUntouched = unchosen === state.sectionId && state.bookmark === null && state.level === 'corpus'
      if (!first || unchosen === null || !isUntouched || first.id === state.workId) return
      turnTo(first.firstSectionId)
      ;[state.workId, unchosen] = [first.id, first.firstSectionId]
    },
  )

  return {
    ...toRefs(state),
    passage,
    corpus,
    works,
    work,
    choice,
    selection,
    turnTo,
    follow,
    select,
    selectAmong,
    open,
    openCorpus,
  }
})
