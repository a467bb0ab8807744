<script setup lang="ts">
import { computed, shallowRef, toRefs, watch } from 'vue'
import { POEM_COLUMNS, type PoemRow } from '../../../src-shared/analyses/catalogue/poem-columns.ts'
import type { Form } from '../../../src-shared/verse/form/names.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import FormFacts from '../../components/form/FormFacts.vue'
import SidePanel from '../../components/SidePanel.vue'
import { shownColumns } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { formName } from '../../language/form-name.ts'
import { number } from '../../language/numbers.ts'
import { term } from '../../language/terms.ts'
import { usePlace } from '../../stores/place.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const place = usePlace()
const { form, doubtful } = toRefs(useViewState('forms', {}, () => ({ form: null as Form | null, doubtful: false })))
const chosen = shallowRef<PoemRow | null>(null)

const forms = useAnswer('poems:forms', () => ({ selection: place.selection }))
const columns = computed(() =>
  shownColumns(POEM_COLUMNS, {
    incipit: { width: 'minmax(10em, 3fr)' },
    verses: { width: '4em' },
    form: { width: 'minmax(14em, 2fr)', format: formName },
    structure: { width: 'minmax(8em, 2fr)' },
  }),
)
watch(
  () => JSON.stringify(place.selection),
  () => (chosen.value = form.value = null),
)
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <DataTable
        :title="t.poems"
        :columns="columns"
        :height="20"
        :request="{ selection: place.selection, form, doubtful }"
        query="poems"
        @choose="chosen = $event"
      >
        <select v-model="form" :aria-label="t.form">
          <option :value="null">{{ t.anyForm }}</option>
          <option v-for="row in forms.value" :key="row.form" :value="row.form">
            {{ term(row.form) }} ({{ number(row.poems) }})
          </option>
        </select>
        <label><input v-model="doubtful" type="checkbox" />{{ t.onlyDoubtful }}</label>
      </DataTable>
    </div>
    <SidePanel v-if="chosen" :title="chosen.citation" @close="chosen = null">
      <p class="book" lang="it">{{ chosen.incipit }}</p>
      <FormFacts
        :verdict="{ ...chosen, confidence: chosen.confidence ?? 0, reason: chosen.grounds }"
        :parts="chosen.parts"
        :links="chosen.links"
      />
      <p v-if="chosen.otherForms.length > 0">{{ t.otherForms(chosen.otherForms.map(term).join(', ')) }}</p>
      <p>
        <button @click="place.open(chosen.passage)">{{ t.read }}</button>
      </p>
    </SidePanel>
  </div>
</template>
