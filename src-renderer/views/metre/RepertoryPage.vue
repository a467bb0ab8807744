<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { REPERTORY_COLUMNS, type RepertoryRow } from '../../../src-shared/analyses/repertory/columns.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import FilterField from '../../components/FilterField.vue'
import SidePanel from '../../components/SidePanel.vue'
import { citationColumn, shownColumns, type Column } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { term } from '../../language/terms.ts'
import { useLibrary } from '../../stores/library.ts'
import { usePlace } from '../../stores/place.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const [place, library] = [usePlace(), useLibrary()]
const state = useViewState('repertory', { isWide: false }, () => ({ scheme: '' }))
const chosen = shallowRef<RepertoryRow | null>(null)

/** Where the schemes are looked for. It holds the selection, which may reach into other corpora. */
const against = computed(() => {
  const ids = state.isWide ? (library.corpora ?? []).map(({ id }) => id) : [place.corpusId!]
  const isInside = place.choice.among === undefined || place.choice.among === null
  return selectionOf(
    ...ids.map((id) => ({ level: 'corpus', id }) as const),
    ...(isInside ? [] : place.selection.scopes),
  )
})
const formOf = ({ form }: RepertoryRow): string => (form ? term(form) : '')
const columns = computed(() =>
  shownColumns(REPERTORY_COLUMNS, {
    scheme: { width: 'minmax(11em, 2fr)' },
    form: { width: 'minmax(5em, 1fr)', format: formOf },
    citation: { width: 'minmax(7em, 1.5fr)' },
    incipit: { width: 'minmax(7em, 2.5fr)' },
    poems: { width: '4em' },
    authors: { width: '4em' },
    first: { width: 'minmax(7em, 1.5fr)' },
  }),
)
const sharing = computed((): Column<RepertoryRow>[] => [
  { key: 'date', label: t.date, width: '5.5em' },
  { key: 'author', label: t.author, width: 'minmax(4em, 1fr)' },
  { ...citationColumn<RepertoryRow>(), width: 'minmax(4em, 1fr)' },
])
watch(
  () => JSON.stringify([place.selection, against.value]),
  () => (chosen.value = null),
)
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <DataTable
        :title="t.repertory"
        :columns="columns"
        :height="18"
        :request="{ selection: place.selection, against, scheme: state.scheme }"
        query="repertory"
        @choose="chosen = $event"
      >
        <FilterField v-model="state.scheme" :label="t.schemeFilter" />
        <label><input v-model="state.isWide" type="checkbox" />{{ t.wholeLibrary }}</label>
      </DataTable>
      <p class="quiet">{{ t.repertoryHint }}</p>
    </div>
    <SidePanel v-if="chosen" :title="chosen.scheme ?? (formOf(chosen) || chosen.citation)" @close="chosen = null">
      <p>
        <button class="link book" lang="it" @click="place.open(chosen.passage)">
          {{ chosen.incipit ?? chosen.citation }}
        </button>
      </p>
      <p v-if="chosen.first.length > 0">
        {{ (chosen.first.length > 1 ? t.firstAmong : t.firstBy)(chosen.first.join(', '), chosen.firstDate!) }}
      </p>
      <p v-if="chosen.undated" class="quiet">{{ t.undatedPoems(chosen.undated) }}</p>
      <DataTable
        v-if="chosen.entry !== null"
        :title="t.sameScheme"
        :columns="sharing"
        :height="14"
        :request="{ selection: against, entry: chosen.entry }"
        query="repertory"
        @choose="place.open($event.passage)"
      />
    </SidePanel>
  </div>
</template>
