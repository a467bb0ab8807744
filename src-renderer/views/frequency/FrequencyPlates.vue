<script setup lang="ts">
import { computed } from 'vue'
import type { Response } from '../../../src-shared/contract/contract.ts'
import type { FrequencyRow } from '../../../src-shared/analyses/syllables/frequency.ts'
import type { Centile } from '../../../src-shared/analyses/syllables/order-statistics.ts'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import { bars, lines } from '../../components/chart/plot.ts'
import KeyFigures, { type KeyFigure } from '../../components/KeyFigures.vue'
import type { Column } from '../../components/table/columns.ts'
import { common } from '../../language/common.ts'
import { number } from '../../language/numbers.ts'
import { frequencyColumns } from './columns.ts'
import { t } from './strings.ts'

const { summary } = defineProps<{ summary: Response<'syllables:summary'> }>()
const emit = defineEmits<{ choose: [row: FrequencyRow] }>()
const choose = (row: FrequencyRow): void => emit('choose', row)

const figures = computed((): KeyFigure[] => [
  { label: t.total, value: number(summary.total) },
  { label: t.distinct, value: number(summary.distinct) },
  ...(['mostFrequent', 'median', 'leastFrequent'] as const).map((name) => {
    const row = summary[name]!
    return { label: t[name], term: name, value: row.syllable, note: `× ${number(row.count)}`, open: () => choose(row) }
  }),
])
const columns = computed(frequencyColumns)
const centileColumns = computed((): Column<Centile>[] => [
  { key: 'centile', label: t.centile, width: '3em' },
  ...columns.value,
])

const top = computed(() => {
  const values = summary.top.map(({ count }) => count)
  return bars(
    summary.top.map(({ syllable }) => syllable),
    [{ label: common.count, values }],
    { y: { title: common.count } },
  )
})
const curve = computed(() => {
  const points = summary.curve.map(({ rank, frequency, syllable }) => ({
    x: rank,
    y: frequency,
    label: `${syllable} (${number(rank)})`,
  }))
  return lines([{ label: t.frequency, points }], {
    x: { title: t.rank, log: true },
    y: { title: t.frequency, log: true, percent: true },
  })
})
const centiles = computed(() => {
  const points = summary.centiles.map(({ centile, count, syllable }) => ({
    x: centile,
    y: count,
    label: `${syllable} (${centile})`,
  }))
  return lines([{ label: common.count, points }], { x: { title: t.centile }, y: { title: common.count, log: true } })
})
</script>

<template>
  <KeyFigures :figures="figures" />
  <div class="plates">
    <ChartFigure :title="t.top" :plot="top" :columns="columns" :rows="summary.top" @choose="choose" />
    <slot />
    <ChartFigure :title="t.curve" :plot="curve" :columns="columns" :rows="summary.curve" @choose="choose" />
    <ChartFigure
      :title="t.centiles"
      :plot="centiles"
      :columns="centileColumns"
      :rows="summary.centiles"
      @choose="choose"
    />
  </div>
</template>
