<script setup lang="ts">
import { computed, toRefs, watch } from 'vue'
import { RHYME_COLUMNS, type NotableKind, type RhymeRow } from '../../../src-shared/analyses/rhymes/columns.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import { shownColumns } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import GlossaryTerm from '../../glossary/GlossaryTerm.vue'
import { number, percent } from '../../language/numbers.ts'
import { term } from '../../language/terms.ts'
import { usePlace } from '../../stores/place.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const place = usePlace()
const { kind } = toRefs(useViewState('rhyme kinds', {}, () => ({ kind: null as NotableKind | null })))

const kinds = useAnswer('rhymes:kinds', () => ({ selection: place.selection }))
const chosen = computed(() => kinds.value?.find((row) => row.kind === kind.value))
const columns = computed(() =>
  shownColumns(RHYME_COLUMNS, {
    kind: { width: '7em', format: (row) => term(row.kind) },
    partners: { width: 'minmax(7em, 1.5fr)' },
    text: { width: 'minmax(10em, 3fr)' },
  }),
)
watch(
  () => JSON.stringify(place.selection),
  () => (kind.value = null),
)
</script>

<template>
  <div class="sheet">
    <DataTable
      :title="t.rhymeKinds"
      :columns="columns"
      :height="18"
      :request="{ selection: place.selection, kind }"
      query="rhymes"
      @choose="(row: RhymeRow) => place.open(row.passage)"
    >
      <select v-model="kind" :aria-label="t.kind">
        <option :value="null">{{ t.anyKind }}</option>
        <option v-for="row in kinds.value" :key="row.kind" :value="row.kind">
          {{ term(row.kind) }} ({{ number(row.verses) }})
        </option>
      </select>
    </DataTable>
    <p v-if="chosen"><GlossaryTerm :name="chosen.kind" />: {{ t.ofRhymed(percent(chosen.share)) }}</p>
    <p class="quiet">{{ t.kindsCaveat }}</p>
  </div>
</template>
