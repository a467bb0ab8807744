import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { kept } from '../stores/kept.ts'
import { isGrouping, type Grouping } from './groups.ts'

/** How the catalogue is being browsed. */
export const useCatalogue = defineStore('catalogue', () => {
  const state = kept('catalogue', { by: 'author' })
  const by = computed<Grouping>({
    get: () => (isGrouping(state.by) ? state.by : 'author'),
    set: (name) => (state.by = name),
  })
  /** Not kept, so that no work seems to be missing after a restart. */
  const filter = ref('')
  return { by, filter }
})
