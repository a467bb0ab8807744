<script setup lang="ts">
import { computed, toRefs } from 'vue'
import { ask } from '../../bridge/ask.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import CitationList from '../../components/CitationList.vue'
import EmptyState from '../../components/EmptyState.vue'
import FilterField from '../../components/FilterField.vue'
import ModePicker from '../../components/ModePicker.vue'
import ScopePicker from '../../components/ScopePicker.vue'
import SidePanel from '../../components/SidePanel.vue'
import DataTable from '../../components/table/DataTable.vue'
import { usePlace } from '../../stores/place.ts'
import { settings } from '../../stores/settings.ts'
import { useViewState } from '../../stores/view-state.ts'
import { frequencyColumns } from './columns.ts'
import FrequencyPlates from './FrequencyPlates.vue'
import { t } from './strings.ts'

const place = usePlace()
const counted = computed(() => ({ selection: place.selection, mode: settings.mode }))
const summary = useAnswer('syllables:summary', () => counted.value)
const { filter, syllable } = toRefs(
  useViewState('syllables', {}, () => ({ filter: '', syllable: null as string | null })),
)
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <ScopePicker v-model="place.choice" />
      <ModePicker class="push" />
    </div>
    <div class="panes">
      <div class="sheet">
        <AskedFor v-slot="{ value }" :asked="summary">
          <EmptyState v-if="value.total === 0" :title="t.none" :hint="t.noneHint" />
          <FrequencyPlates v-else :summary="value" @choose="syllable = $event.syllable">
            <DataTable
              :title="t.all"
              :columns="frequencyColumns()"
              :height="7"
              :request="{ ...counted, filter }"
              query="syllables"
              @choose="syllable = $event.syllable"
            >
              <FilterField v-model="filter" :label="t.filter" size="8" />
            </DataTable>
          </FrequencyPlates>
        </AskedFor>
      </div>
      <SidePanel v-if="syllable !== null" :title="t.cited(syllable)" @close="syllable = null">
        <CitationList
          :name="t.cited(syllable)"
          :request="{ ...counted, syllable }"
          :load="(request) => ask('syllables:citations', request)"
        />
      </SidePanel>
    </div>
  </div>
</template>
