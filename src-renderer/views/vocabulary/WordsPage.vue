<script setup lang="ts">
import { computed, ref } from 'vue'
import { LONGEST_GRAM, type WordRow } from '../../../src-shared/analyses/vocabulary/word-list.ts'
import { ask } from '../../bridge/ask.ts'
import type { Column } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { common } from '../../language/common.ts'
import { figures, wordColumn } from './columns.ts'
import { useVocabulary } from './store.ts'
import WordPanel from './WordPanel.vue'
import { t } from './strings.ts'

const SHOWN = ['all', 'repeated', 'hapaxes'] as const

const store = useVocabulary()
const word = ref<string | null>(null)
const columns = computed((): Column<WordRow>[] => [
  { ...wordColumn(), width: `minmax(6em, ${1 + store.list.size}fr)` },
  figures('count', common.count),
  figures('per_10000', t.rate, 2),
  figures('sections', t.sections),
  figures('dp', t.dp, 3),
  figures('rank', t.rank),
])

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
        :request="{ ...store.counted, ...store.list }"
        :load="(request) => ask('vocabulary:words', request)"
        @choose="word = $event.word"
      >
        <select v-model="store.list.size" :aria-label="t.size" @change="chooseSize">
          <option v-for="size in LONGEST_GRAM" :key="size" :value="size">{{ t.gram(size) }}</option>
        </select>
        <select v-model="store.list.show" :aria-label="t.show">
          <option v-for="name in SHOWN" :key="name" :value="name">{{ t[name] }}</option>
        </select>
        <input
          v-model="store.list.filter"
          type="search"
          maxlength="100"
          size="10"
          :aria-label="t.filter"
          :placeholder="t.filter"
        />
      </DataTable>
      <p class="hint">{{ t.dpHint }}</p>
    </div>
    <WordPanel v-if="word !== null" :word="word" :counted="store.counted" @close="word = null" />
  </div>
</template>
