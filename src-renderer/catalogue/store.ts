import { defineStore } from 'pinia'
import { computed, ref, shallowRef, toRef, watch } from 'vue'
import type { CatalogueImport } from '../../src-shared/contract/catalogue.ts'
import type { Scope } from '../../src-shared/text/selection.ts'
import { ask } from '../bridge/ask.ts'
import { exportQuery } from '../bridge/export-query.ts'
import { kept } from '../stores/kept.ts'
import { useLibrary } from '../stores/library.ts'
import { usePlace } from '../stores/place.ts'
import { isGrouping, type Grouping } from './groups.ts'
import { t } from './strings.ts'

/** How the catalogue is being browsed and edited. */
export const useCatalogue = defineStore('catalogue', () => {
  const place = usePlace()
  /** `isOpen` says that the view of the files shows the catalogue, and not the import report. */
  const state = kept('catalogue', { by: 'author', isOpen: false })
  const by = computed<Grouping>({
    get: () => (isGrouping(state.by) ? state.by : 'author'),
    set: (name) => (state.by = name),
  })
  /** Not kept, so that no work seems to be missing after a restart. */
  const filter = ref('')
  /** The ids of the works that are being edited. */
  const chosen = shallowRef<ReadonlySet<number>>(new Set())
  const imported = shallowRef<CatalogueImport | null>(null)

  function show(page: 'catalogue' | 'files'): void {
    state.isOpen = page === 'catalogue'
    place.view = 'report'
  }

  /** Opens at the work that is being read. */
  function edit(): void {
    chosen.value = new Set(place.workId === null ? [] : [place.workId])
    show('catalogue')
  }

  async function importFile(): Promise<void> {
    imported.value = null
    imported.value = await ask('catalogue:import', { corpusId: place.corpusId! })
    if (imported.value === null) return
    await useLibrary().refresh()
    show('catalogue')
  }

  function exportFile(scopes: Scope[] = [{ level: 'corpus', id: place.corpusId! }]): Promise<void> {
    return exportQuery('catalogue', t.catalogue, { selection: { scopes, where: [] }, format: 'csv' })
  }

  watch(
    () => place.corpusId,
    () => ([filter.value, chosen.value, imported.value] = ['', new Set(), null]),
  )
  return { by, filter, isOpen: toRef(state, 'isOpen'), chosen, imported, show, edit, importFile, exportFile }
})
