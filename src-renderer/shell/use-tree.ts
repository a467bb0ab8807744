import { computed, reactive, shallowReactive, watch, type ComputedRef } from 'vue'
import type { ListedSection, WorkSummary } from '../../src-shared/contract/corpus.ts'
import { ask } from '../bridge/ask.ts'
import { contentsOf } from '../catalogue/contents.ts'
import { groupsOf, workTest, type Group } from '../catalogue/groups.ts'
import { useCatalogue } from '../catalogue/store.ts'
import { common } from '../language/common.ts'
import { number } from '../language/numbers.ts'
import { useLibrary } from '../stores/library.ts'
import { usePlace } from '../stores/place.ts'

const SECTIONS_AT_ONCE = 1000
/** With more works than this, groups start closed. */
const FEW_WORKS = 30

export interface Branch {
  key: string
  kind: 'corpus' | 'group' | 'work' | 'poem'
  /** From 1, for a corpus. */
  level: number
  number?: string
  label: string
  /** A poem's incipit, a work's author, or the size of a group. */
  detail?: string
  hint: string
  /** Undefined for what cannot be opened. */
  expanded?: boolean
  /** It is, or holds, what the view shows. */
  current: boolean
  choose(): unknown
  toggle?(): unknown
}

/** The library as rows: every corpus, the catalogue of the one that is open, and the poems of the expanded works. */
export function useTree(): ComputedRef<Branch[]> {
  const [library, place, catalogue] = [useLibrary(), usePlace(), useCatalogue()]
  const expanded = reactive(new Set<number>())
  /** The groups that have been opened or closed, by their keys. A filter starts with all of its own open. */
  const toggled = reactive(new Map<string, boolean>())
  /** By the work's first section, which changes when its file is read again. */
  const sections = shallowReactive(new Map<number, ListedSection[]>())

  /** The reader shows a section, and the other views the scope. */
  const scope = computed(() => (place.view === 'reader' ? 'section' : place.choice.among ? null : place.level))
  const allGroups = computed(() => groupsOf(place.works, catalogue.by))
  const groups = computed(() => {
    const fits = workTest(catalogue.filter)
    return allGroups.value
      .map((group) => ({ ...group, works: group.works.filter(fits) }))
      .filter(({ works }) => works.length > 0)
  })
  const keyOf = ({ key }: Group): string =>
    `group-${encodeURIComponent(JSON.stringify([place.corpusId, catalogue.by, catalogue.filter, key]))}`

  async function loadMore({ id, firstSectionId }: WorkSummary): Promise<void> {
    const known = sections.get(firstSectionId) ?? []
    sections.set(firstSectionId, known)
    const more = await ask('work:sections', { workId: id, offset: known.length, limit: SECTIONS_AT_ONCE })
    sections.set(firstSectionId, [...known, ...more])
  }

  function poemBranches(work: WorkSummary, level: number): Branch[] {
    const listed = sections.get(work.firstSectionId) ?? []
    const entries = contentsOf(listed, work.title)
    const offset = 'offset' in place.target ? place.target.offset : 0
    const read = entries.findLast(({ sectionId, start }) => sectionId === place.sectionId && start <= offset)
    const branches = entries.map((entry): Branch => {
      const { sectionId, start, number, title: label, incipit: detail, hint } = entry
      function choose(): void {
        place.select({ corpusId: place.corpusId!, workId: work.id, sectionId })
        if (start > 0 || offset > 0) place.turnTo(sectionId, start > 0 ? { offset: start } : { page: 0 })
      }
      const current = scope.value === 'section' && entry === read
      return { key: `poem-${sectionId}-${start}`, kind: 'poem', level, number, label, detail, hint, current, choose }
    })
    if (listed.length === 0 || listed.length >= work.sections) return branches
    const more = { key: `more-${work.id}`, label: `${common.more}…`, choose: () => loadMore(work) }
    return [...branches, { ...more, kind: 'poem', level, hint: '', current: false }]
  }

  function workBranches(work: WorkSummary, level: number): Branch[] {
    const { id, name, author, date, file } = work
    const hasParts = work.sections > 1 || work.poems > 1
    const isOpen = hasParts && expanded.has(id)
    const label = name.startsWith(`${author}, `) ? name.slice(author!.length + 2) : name
    const own: Branch = {
      key: `work-${id}`,
      kind: 'work',
      level,
      label,
      detail: catalogue.by === 'author' ? undefined : (author ?? undefined),
      hint: [label, author, date, file].filter(Boolean).join('\n'),
      expanded: hasParts ? isOpen : undefined,
      current: id === place.workId && (scope.value === 'work' || (scope.value === 'section' && !isOpen)),
      choose() {
        expanded.add(id)
        place.select({ corpusId: place.corpusId!, workId: id, sectionId: null })
      },
      toggle: () => expanded.delete(id) || expanded.add(id),
    }
    return [own, ...(isOpen ? poemBranches(work, level + 1) : [])]
  }

  function groupBranches(group: Group): Branch[] {
    const { name, works } = group
    if (allGroups.value.length === 1 && group.key === '') return works.flatMap((work) => workBranches(work, 2))
    const key = keyOf(group)
    const isOpen = toggled.get(key) ?? (catalogue.filter !== '' || place.works.length <= FEW_WORKS)
    const own: Branch = {
      key,
      kind: 'group',
      level: 2,
      label: name,
      detail: works.length > 1 ? number(works.length) : undefined,
      hint: name,
      expanded: isOpen,
      current: !isOpen && (scope.value ?? 'corpus') !== 'corpus' && works.some(({ id }) => id === place.workId),
      choose: () => toggled.set(key, !isOpen),
      toggle: () => toggled.set(key, !isOpen),
    }
    return [own, ...(isOpen ? works.flatMap((work) => workBranches(work, 3)) : [])]
  }

  watch(
    () => place.workId,
    (id) => id !== null && expanded.add(id),
    { immediate: true },
  )
  watch(
    () =>
      allGroups.value
        .filter(({ works }) => works.some(({ id }) => id === place.workId))
        .map(keyOf)
        .at(0),
    (key) => key && toggled.set(key, true),
    { immediate: true },
  )
  watch(
    () => place.works.filter(({ id, firstSectionId }) => expanded.has(id) && !sections.has(firstSectionId)),
    (unlisted) => Promise.all(unlisted.map(loadMore)),
    { immediate: true },
  )

  return computed(() =>
    (library.corpora ?? []).flatMap(({ id, name, roots }): Branch[] => {
      const isOpen = id === place.corpusId
      const own: Branch = {
        key: `corpus-${id}`,
        kind: 'corpus',
        level: 1,
        label: name,
        hint: roots[0],
        expanded: isOpen,
        current: isOpen && scope.value === 'corpus',
        choose: () => place.select({ corpusId: id, workId: null, sectionId: null }),
      }
      return [own, ...(isOpen ? groups.value.flatMap(groupBranches) : [])]
    }),
  )
}
