<script setup lang="ts">
import { computed, ref, shallowRef, toRefs, watch } from 'vue'
import { RIMARIO_COLUMNS } from '../../../src-shared/analyses/metre/columns.ts'
import type { RimarioEntry } from '../../../src-shared/analyses/metre/rimario.ts'
import FilterField from '../../components/FilterField.vue'
import SidePanel from '../../components/SidePanel.vue'
import { shownColumns } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import VerseList from '../../components/verse/VerseList.vue'
import CountByPicker from '../../components/words/CountByPicker.vue'
import { usePlace } from '../../stores/place.ts'
import { settings } from '../../stores/settings.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const place = usePlace()
const { filter } = toRefs(useViewState('rimario', {}, () => ({ filter: '' })))
const chosen = shallowRef<RimarioEntry | null>(null)
const word = ref<string>()

const columns = computed(() =>
  shownColumns(RIMARIO_COLUMNS, { key: { width: '8em', format: ({ key }) => `-${key}` }, count: { width: '4.5em' } }),
)
watch(chosen, () => (word.value = undefined))
watch(
  () => JSON.stringify([place.selection, settings.countBy]),
  () => (chosen.value = null),
)
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <DataTable
        :title="t.rimario"
        :columns="columns"
        :height="20"
        :request="{ selection: place.selection, filter, countBy: settings.countBy }"
        query="rimario"
        @choose="chosen = $event"
      >
        <CountByPicker />
        <FilterField v-model="filter" :label="t.rhymeFilter" />
      </DataTable>
    </div>
    <SidePanel v-if="chosen" :title="`${t.rhyme} -${chosen.key}`" @close="chosen = null">
      <label>
        <span class="quiet">{{ t.words }}</span>
        <select v-model="word" :aria-label="t.words">
          <option :value="undefined">{{ t.allWords }}</option>
          <option v-for="entry in chosen.words" :key="entry.word" :value="entry.word">
            {{ entry.word }} ({{ entry.count }})
          </option>
        </select>
      </label>
      <VerseList
        :name="`${t.rhyme} -${chosen.key}`"
        :selection="place.selection"
        :filter="{ rhymeKey: chosen.key, rhymeWord: word, countBy: settings.countBy }"
      />
    </SidePanel>
  </div>
</template>
