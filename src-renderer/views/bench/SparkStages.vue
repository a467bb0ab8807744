<script setup lang="ts">
import { computed } from 'vue'
import type { BenchRun } from '../../../src-shared/bench/run.ts'
import { median } from '../../../src-shared/bench/summary.ts'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import type { Column } from '../../components/table/columns.ts'
import { figure, namedRows } from './cases.ts'
import { sideways } from './plots.ts'
import { t } from './words.ts'

interface StageRow {
  name: string
  tasks: number
  seconds: number
  shuffle_megabytes: number
}

const props = defineProps<{ run: BenchRun; size: number }>()

const rows = computed(() => {
  const named = namedRows(props.run)
  return props.run.cases.flatMap(({ size, trials }, at) =>
    (size === props.size ? trials[0].stages : []).map(({ tasks, shuffleWritten }, stage): StageRow => ({
      name: `${named[at].name} · ${t.stage} ${stage + 1}`,
      tasks,
      seconds: median(trials.flatMap(({ stages }) => stages[stage]?.milliseconds ?? [])) / 1000,
      shuffle_megabytes: shuffleWritten / 1e6,
    })),
  )
})

const charts = computed(() => {
  const columns: Column<StageRow>[] = [
    { key: 'name', label: t.stage, width: '3fr' },
    figure('tasks', t.tasks, 0),
    figure('seconds', t.seconds),
    figure('shuffle_megabytes', `${t.shuffle} (MB)`, 3),
  ]
  const names = rows.value.map(({ name }) => name)
  const shown = [
    [t.stages, 'seconds', t.seconds],
    [t.shuffle, 'shuffle_megabytes', 'MB'],
  ] as const
  return (names.length > 0 ? shown : []).map(([title, key, unit]) => ({
    title,
    columns,
    plot: sideways(names, [{ label: title, values: rows.value.map((row) => row[key]) }], unit),
  }))
})
</script>

<template>
  <ChartFigure v-for="chart in charts" :key="chart.title" v-bind="chart" :rows="rows" />
</template>
