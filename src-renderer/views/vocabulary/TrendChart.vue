<script setup lang="ts">
import { computed } from 'vue'
import { trendColumns } from '../../../src-shared/analyses/vocabulary/columns.ts'
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { TrendRow } from '../../../src-shared/analyses/vocabulary/trend.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import { lines } from '../../components/chart/plot.ts'
import { provideRequest } from '../../components/method.ts'
import { shown } from './columns.ts'
import { groupName } from './store.ts'
import { t } from './strings.ts'

const { request } = defineProps<{ request: Request<'vocabulary:curve'> }>()
const emit = defineEmits<{ choose: [row: TrendRow] }>()
const trend = useAnswer('vocabulary:curve', () => request)
provideRequest(() => trend.request)
const plot = computed(() => {
  const points = (trend.value ?? []).map((row, at) => ({
    x: at + 1,
    y: row.per_10000,
    label: groupName(row, 'section'),
  }))
  return lines([{ label: t.rate, points }], { x: { title: t.trendAxis }, y: { title: t.rate } })
})
</script>

<template>
  <ChartFigure
    v-if="trend.value && trend.value.length > 1"
    :title="t.trend"
    :plot="plot"
    :columns="shown(trendColumns({ by: 'section' }))"
    :table="{ query: 'vocabulary trend', request }"
    :rows="trend.value"
    :aria-busy="trend.pending"
    @choose="emit('choose', $event)"
  />
</template>
