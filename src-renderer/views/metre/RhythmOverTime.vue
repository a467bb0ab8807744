<script setup lang="ts">
import { computed } from 'vue'
import type { Step, WorkFigure } from '../../../src-shared/analyses/periods.ts'
import { versesOf } from '../../../src-shared/analyses/rhythm/tables.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import TimeChart from '../../components/chart/TimeChart.vue'
import { provideRequest } from '../../components/method.ts'
import { useViewState } from '../../stores/view-state.ts'
import { digitsOf, rowName, titleOf, unitOf } from './rhythm-names.ts'
import type { RhythmRequest } from './RhythmPlates.vue'
import type { Cited } from './sides.ts'
import { t } from './strings.ts'

const { request, rows } = defineProps<{ request: RhythmRequest; rows: readonly string[] }>()
const emit = defineEmits<{ cite: [cited: Cited] }>()
const state = useViewState('rhythm over time', { step: 'century' as Step, row: '6' })
const row = computed({
  get: () => (rows.includes(state.row) ? state.row : rows[0]),
  set: (name) => (state.row = name),
})

const periods = useAnswer('metre:periods', () => {
  const { selection, table, metreName } = request
  return { selection, table, metreName, row: row.value, step: state.step }
})
provideRequest(() => periods.request)
const works = computed(() => (periods.value ?? []).flatMap(({ works }) => works).length)

function cite({ citation, selection }: WorkFigure): void {
  const { table, metreName } = request
  emit('cite', {
    title: `${citation}: ${rowName(table, row.value)}`,
    selection,
    filter: versesOf(table, metreName, row.value),
  })
}
</script>

<template>
  <TimeChart
    v-if="works > 1"
    v-model:step="state.step"
    :title="t.overTime(titleOf(request.table), rowName(request.table, row))"
    :periods="periods.value!"
    :unit="unitOf(request.table)"
    :total-label="t.verses"
    :digits="digitsOf(request.table)"
    :aria-busy="periods.pending"
    @cite="cite"
  >
    <select v-if="rows.length > 1" v-model="row" :aria-label="t.measure">
      <option v-for="name in rows" :key="name" :value="name">{{ rowName(request.table, name) }}</option>
    </select>
  </TimeChart>
</template>
