import { defineStore } from 'pinia'
import { computed, ref, toRefs, watch } from 'vue'
import type { Search } from '../../../src-shared/analyses/vocabulary/search-terms.ts'
import type { Grouping, NamedGroup } from '../../../src-shared/analyses/vocabulary/groups.ts'
import type { Selection } from '../../../src-shared/text/selection.ts'
import { term } from '../../language/terms.ts'
import { usePlace } from '../../stores/place.ts'
import { settings } from '../../stores/settings.ts'
import { useTyped } from '../../stores/typed.ts'
import { useViewState } from '../../stores/view-state.ts'
import { languageName, t } from './strings.ts'

export type PageName = 'concordance' | 'words' | 'richness' | 'compare' | 'spread'

/** What the pages share: the texts, the stopwords, and the ways from one page to another. */
export const useVocabulary = defineStore('vocabulary', () => {
  const place = usePlace()
  const state = useViewState('vocabulary', {
    page: 'concordance' as PageName,
    removesStopwords: false,
  })
  /** The lists that the user has changed, by language. */
  const own = useTyped('stopwords', { edited: {} as Record<string, string[]> })
  /** A language, an author, a label, a work or a canto that the user has gone into from a table. */
  const within = ref<{ selection: Selection; name: string } | null>(null)
  const { plain, list } = toRefs(
    useViewState('word search', {}, () => ({
      plain: { search: '', regex: false, ignoreAccents: false, rhyme: false },
      list: { size: 1, show: 'all' as 'all' | 'repeated' | 'hapaxes', filter: '' },
    })),
  )
  /** Not kept, so that a slow expression does not start again with the window. */
  const expression = ref<Omit<Search, 'countBy'> | null>(null)
  const query = computed<Omit<Search, 'countBy'>>({
    get: () => expression.value ?? plain.value,
    set(latest) {
      expression.value = latest.regex ? latest : null
      plain.value = latest.regex ? { ...latest, search: '' } : latest
    },
  })

  const selection = computed(() => within.value?.selection ?? place.selection)
  const lists = computed(() => ({ builtin: true, own: own.edited }))
  const stopwords = computed(() => (state.removesStopwords ? lists.value : ('none' as const)))
  const counted = computed(() => ({
    selection: selection.value,
    stopwords: stopwords.value,
    countBy: settings.countBy,
  }))
  const search = computed<Search>(() => ({ ...query.value, countBy: settings.countBy }))
  watch(
    () => JSON.stringify(place.selection),
    () => (within.value = null),
  )

  function listWords(show: 'all' | 'hapaxes', group?: { by: Grouping; row: NamedGroup }): void {
    if (group)
      within.value = { selection: narrowed(place.selection, group.by, group.row), name: groupName(group.row, group.by) }
    list.value = { size: 1, show, filter: '' }
    state.page = 'words'
  }

  /** Takes a word or an n-gram of a table. Spelt out, a head would also find the words that are only written like it. */
  function lookUp(gram: string): void {
    const { countBy } = settings
    const search = countBy === 'written' ? gram : gram.replace(/\S+/g, (word) => `[${t[`${countBy}Field`]}=${word}]`)
    query.value = { search, regex: false, ignoreAccents: false, rhyme: false }
    state.page = 'concordance'
  }

  return { state, own, within, query, search, list, selection, lists, stopwords, counted, listWords, lookUp }
})

export function groupName({ name, cited }: NamedGroup, by: Grouping): string {
  if (name === null) return t.unnamed
  if (by === 'language') return languageName(name)
  return cited?.citation ?? (by === 'form' ? term(name) : name)
}

export function narrowed({ scopes, where }: Selection, by: Grouping, group: NamedGroup): Selection {
  if (by !== 'work' && by !== 'section')
    return { scopes, where: [...where, { field: by, values: [group.name ?? ''], not: false }] }
  if (by === 'section') return { scopes: group.scopes, where }
  // A canto, or some of a work's poems, are narrower than the work already.
  const narrower = scopes.filter(
    ({ level, id }) => level === 'section' || (level === 'work' && id === group.scopes[0].id),
  )
  return { scopes: narrower.length > 0 ? narrower : group.scopes, where }
}
