<script setup lang="ts">
import { computed, ref, toRefs, watch } from 'vue'
import { SPREAD_COLUMNS, SPREAD_WORD_COLUMNS } from '../../../src-shared/analyses/vocabulary/columns.ts'
import type { Grouping } from '../../../src-shared/analyses/vocabulary/groups.ts'
import type { Selection } from '../../../src-shared/text/selection.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import { bars } from '../../components/chart/plot.ts'
import EmptyState from '../../components/EmptyState.vue'
import DataTable from '../../components/table/DataTable.vue'
import { common } from '../../language/common.ts'
import { number } from '../../language/numbers.ts'
import { useViewState } from '../../stores/view-state.ts'
import { shown } from './columns.ts'
import GroupingPicker from './GroupingPicker.vue'
import NumberField from '../../components/NumberField.vue'
import { useVocabulary } from './store.ts'
import WordPanel from './WordPanel.vue'
import { t } from './strings.ts'

const store = useVocabulary()
const state = useViewState('spread', { by: 'label' as Grouping })
const request = computed(() => ({ ...store.counted, stopwords: store.lists, ...state }))
const spread = useAnswer('vocabulary:spread', () => request.value)
const rows = computed(() => spread.value?.rows ?? [])
const { wanted } = toRefs(useViewState('spread list', { wanted: 1 }))
const labels = computed({
  get: () => Math.min(wanted.value, rows.value.length),
  set: (count) => (wanted.value = count),
})
const word = ref<string | null>(null)
watch(
  () => store.counted.countBy,
  () => (word.value = null),
)

const listed = computed(() => ({
  ...request.value,
  list: true,
  listsStopwords: !store.state.removesStopwords,
  inExactly: labels.value,
}))
/** The texts that take part. */
const labelled = computed((): Selection => {
  const { scopes, where } = store.selection
  return { scopes, where: state.by === 'section' ? where : [...where, { field: state.by, values: [''], not: true }] }
})
const plot = computed(() =>
  bars(
    rows.value.map((row) => number(row.labels)),
    [
      { label: t.withStopwords, values: rows.value.map(({ share }) => share ?? 0) },
      { label: t.withoutStopwords, values: rows.value.map((row) => row.share_without_stopwords ?? 0) },
    ],
    { x: t.appearsIn, y: { title: common.share, percent: true } },
  ),
)
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <div class="row choice">
        <GroupingPicker v-model="state.by" />
        <span v-if="spread.value?.unlabelled && rows.length > 1" class="quiet">{{
          t.unlabelled(spread.value.unlabelled)
        }}</span>
      </div>
      <AskedFor :asked="spread">
        <EmptyState v-if="rows.length < 2" :title="t.fewLabels" :hint="t.fewLabelsHint">
          <button v-if="state.by !== 'work'" @click="state.by = 'work'">{{ t.goByWork }}</button></EmptyState
        >
        <div v-else class="plates">
          <ChartFigure
            class="wide"
            :title="t.spreadTitle"
            :plot="plot"
            :columns="shown(SPREAD_COLUMNS)"
            :table="{ query: 'vocabulary spread', request }"
            :rows="rows"
            @choose="labels = $event.labels"
          />
          <DataTable
            class="wide"
            :title="t.inExactly(labels, rows.length)"
            :columns="shown(SPREAD_WORD_COLUMNS, { titles: { width: 'minmax(6em, 5fr)' } })"
            :height="8"
            :request="listed"
            query="vocabulary spread"
            @choose="word = $event.word"
          >
            <NumberField v-model="labels" :label="t.appearsIn" :min="1" :max="rows.length" />
            <label><input v-model="store.state.removesStopwords" type="checkbox" />{{ t.withoutStopwords }}</label>
          </DataTable>
        </div>
      </AskedFor>
    </div>
    <WordPanel v-if="word !== null" :word="word" :selection="labelled" @close="word = null" />
  </div>
</template>

<style scoped>
.choice {
  gap: 14px;
  margin-bottom: 18px;
}
</style>
