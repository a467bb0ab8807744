<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { WORD_COLUMNS } from '../../../src-shared/analyses/vocabulary/columns.ts'
import { LONGEST_GRAM } from '../../../src-shared/analyses/vocabulary/word-list.ts'
import FilterField from '../../components/FilterField.vue'
import DataTable from '../../components/table/DataTable.vue'
import { shown } from './columns.ts'
import { useVocabulary } from './store.ts'
import WordPanel from './WordPanel.vue'
import { t } from './strings.ts'

const SHOWN = ['all', 'repeated', 'hapaxes'] as const

const store = useVocabulary()
const word = ref<string | null>(null)
const columns = computed(() => shown(WORD_COLUMNS, { word: { width: `minmax(6em, ${1 + store.list.size}fr)` } }))
const request = computed(() => {
  const { show, ...list } = store.list
  return { ...store.counted, ...list, minCount: show === 'repeated' ? 2 : 1, hapaxes: show === 'hapaxes' }
})
watch(
  () => store.counted.countBy,
  () => (word.value = null),
)

/** Nearly every longer n-gram occurs once, and there are as many of those as there are words. */
function chooseSize(): void {
  store.list.show = store.list.size > 1 ? 'repeated' : 'all'
}
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <DataTable
        :title="t.wordList"
        :columns="columns"
        :height="16"
        :request="request"
        query="vocabulary words"
        @choose="word = $event.word"
      >
        <select v-model="store.list.size" :aria-label="t.size" @change="chooseSize">
          <option v-for="size in LONGEST_GRAM" :key="size" :value="size">{{ t.gram(size) }}</option>
        </select>
        <select v-model="store.list.show" :aria-label="t.show">
          <option v-for="name in SHOWN" :key="name" :value="name">{{ t[name] }}</option>
        </select>
        <FilterField v-model="store.list.filter" :label="t.filter" size="10" />
      </DataTable>
      <p class="hint">{{ t.dpHint }}</p>
    </div>
    <WordPanel v-if="word !== null" :word="word" :selection="store.selection" @close="word = null" />
  </div>
</template>
