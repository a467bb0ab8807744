import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import type { Texts } from '../../../src-shared/contract/vocabulary.ts'
import type { Group, Grouping } from '../../../src-shared/analyses/vocabulary/groups.ts'
import type { Query } from '../../../src-shared/analyses/vocabulary/query.ts'
import { source } from '../../language/source.ts'
import { kept } from '../../stores/kept.ts'
import { usePlace } from '../../stores/place.ts'
import { languageName, t } from './strings.ts'

export type PageName = 'concordance' | 'words' | 'richness' | 'compare' | 'spread'
export type NamedGroup = Omit<Group, 'passages'>

/** What the pages share: the texts, the stopwords, and the ways from one page to another. */
export const useVocabulary = defineStore('vocabulary', () => {
  const place = usePlace()
  const state = kept('vocabulary', {
    page: 'concordance' as PageName,
    removesStopwords: false,
    /** The lists that the user has changed, by language. */
    edited: {} as Record<string, string[]>,
  })
  /** A language, an author, a label, a work or a canto that the user has gone into from a table. */
  const within = ref<{ by: Grouping; key: string; name: string } | null>(null)
  /** Not kept, so that a slow expression does not start again with the window. */
  const query = ref<Query>({ text: '', regex: false, ignoreAccents: false, rhyme: false })
  const list = ref({ size: 1, show: 'all' as 'all' | 'repeated' | 'hapaxes', filter: '' })

  const texts = computed((): Texts => {
    return { ...place.choice, groups: within.value ? [{ by: within.value.by, key: within.value.key }] : [] }
  })
  const stopwords = computed(() => (state.removesStopwords ? state.edited : null))
  const counted = computed(() => ({ texts: texts.value, stopwords: stopwords.value }))
  watch(
    () => JSON.stringify(place.choice),
    () => (within.value = null),
  )

  function listWords(show: 'all' | 'hapaxes', group?: { by: Grouping; row: NamedGroup }): void {
    if (group) within.value = { by: group.by, key: group.row.key, name: groupName(group.row, group.by) }
    list.value = { size: 1, show, filter: '' }
    state.page = 'words'
  }

  function lookUp(text: string): void {
    query.value = { text, regex: false, ignoreAccents: false, rhyme: false }
    state.page = 'concordance'
  }

  return { state, within, query, list, texts, stopwords, counted, listWords, lookUp }
})

export function groupName({ name, section }: NamedGroup, by: Grouping): string {
  if (name === null) return t.unnamed
  if (by === 'language') return languageName(name)
  return source(name, section ?? null)
}

export function narrowed(texts: Texts, by: Grouping, { key }: NamedGroup): Texts {
  return { ...texts, groups: [...texts.groups, { by, key }] }
}
