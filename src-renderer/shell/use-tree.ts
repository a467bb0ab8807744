import { computed, reactive, shallowReactive, watch, type ComputedRef } from 'vue'
import type { SectionSummary, WorkSummary } from '../../src-shared/contract/corpus.ts'
import { ask } from '../bridge/ask.ts'
import { common } from '../language/common.ts'
import { useLibrary } from '../stores/library.ts'
import { usePlace } from '../stores/place.ts'

const SECTIONS_AT_ONCE = 1000

export interface Branch {
  key: string
  /** 1 for a corpus, 2 for a work and 3 for a section. */
  level: number
  label: string
  hint: string
  /** Undefined for what cannot be opened. */
  expanded?: boolean
  /** It is, or holds, what the view shows. */
  current: boolean
  choose(): unknown
  toggle?(): unknown
}

/** A work's name need not be said again in each of its cantos, nor an act's in each scene after its first. */
function shortTitle({ title, incipit }: SectionSummary, work: WorkSummary, before: SectionSummary | undefined): string {
  if (title === null) return incipit
  const [, first, rest] = /^(.+?) • (.+)$/.exec(title) ?? []
  if (first?.toLowerCase() === work.title.toLowerCase() || before?.title?.startsWith(`${first} • `)) return rest
  return /^(?:[IVXLCDM]+|\d+)\.?$/.test(title) ? `${title} · ${incipit}` : title
}

/** The library as rows: every corpus, the works of the one that is open, and the sections of the expanded works. */
export function useTree(): ComputedRef<Branch[]> {
  const [library, place] = [useLibrary(), usePlace()]
  const expanded = reactive(new Set<number>())
  /** By the work's first section, which changes when its file is read again. */
  const sections = shallowReactive(new Map<number, SectionSummary[]>())

  /** The reader shows a section, and the other views the scope. */
  const level = computed(() => (place.view === 'reader' ? 'section' : place.level))

  async function loadMore({ id, firstSectionId }: WorkSummary): Promise<void> {
    const known = sections.get(firstSectionId) ?? []
    sections.set(firstSectionId, known)
    const more = await ask('work:sections', { workId: id, offset: known.length, limit: SECTIONS_AT_ONCE })
    sections.set(firstSectionId, [...known, ...more])
  }

  function branchesOf(work: WorkSummary, corpusId: number): Branch[] {
    const { id: workId, title, author } = work
    const isOpen = work.sections > 1 && expanded.has(workId)
    const listed = isOpen ? (sections.get(work.firstSectionId) ?? []) : []
    const branches: Branch[] = listed.map((section, index) => ({
      key: `section-${section.id}`,
      level: 3,
      label: shortTitle(section, work, listed[index - 1]),
      hint: [section.title, section.incipit].filter(Boolean).join('\n'),
      current: level.value === 'section' && section.id === place.sectionId,
      choose: () => place.select({ corpusId, workId, sectionId: section.id }),
    }))
    if (listed.length > 0 && listed.length < work.sections) {
      branches.push({
        key: `more-${workId}`,
        level: 3,
        label: `${common.more}…`,
        hint: '',
        current: false,
        choose: () => loadMore(work),
      })
    }
    const own: Branch = {
      key: `work-${workId}`,
      level: 2,
      label: work.name,
      hint: [title, author, work.file].filter(Boolean).join('\n'),
      expanded: work.sections > 1 ? isOpen : undefined,
      current: workId === place.workId && (level.value === 'work' || (level.value === 'section' && !isOpen)),
      choose() {
        expanded.add(workId)
        place.select({ corpusId, workId, sectionId: null })
      },
      toggle: () => expanded.delete(workId) || expanded.add(workId),
    }
    return [own, ...branches]
  }

  watch(
    () => place.workId,
    (id) => id !== null && expanded.add(id),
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
      const choose = (): void => place.select({ corpusId: id, workId: null, sectionId: null })
      const own = {
        key: `corpus-${id}`,
        level: 1,
        label: name,
        hint: roots[0],
        expanded: isOpen,
        current: isOpen && level.value === 'corpus',
        choose,
      }
      return [own, ...(isOpen ? place.works.flatMap((work) => branchesOf(work, id)) : [])]
    }),
  )
}
