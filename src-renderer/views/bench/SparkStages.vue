<script setup lang="ts">
import { computed } from 'vue'
import type { BenchRun } from '../../../src-shared/bench/run.ts'
import { STAGE_KINDS, stageTotals, type StageTotals } from '../../../src-shared/bench/stages.ts'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import type { Column } from '../../components/table/columns.ts'
import { figure, namedRows } from './cases.ts'
import { sideways } from './plots.ts'
import { t } from './strings.ts'

type StageRow = StageTotals & { name: string }

const props = defineProps<{ run: BenchRun; size: number }>()

const rows = computed(() => {
  const named = namedRows(props.run)
  return props.run.cases.flatMap(({ size, trials }, at): StageRow[] =>
    size === props.size && trials[0].stages.length > 0 ? [{ name: named[at].name, ...stageTotals(trials) }] : [],
  )
})

const charts = computed(() => {
  const names = rows.value.map(({ name }) => name)
  const name: Column<StageRow> = { key: 'name', label: t.case, width: '3fr' }
  const kinds = STAGE_KINDS.filter((kind) => rows.value.some((row) => row[kind] > 0))
  const times = kinds.map((kind) => ({ label: t[kind], values: rows.value.map((row) => row[kind]) }))
  const most = Math.max(0, ...rows.value.map(({ shuffle_bytes }) => shuffle_bytes))
  const [unit, bytes] = most < 1e6 ? ['kB', 1e3] : ['MB', 1e6]
  const moved = { label: t.shuffle, values: rows.value.map(({ shuffle_bytes }) => shuffle_bytes / bytes) }
  return [
    names.length > 0 && {
      title: t.stages,
      ...sideways(names, times, t.seconds, { stacked: true }),
      columns: [name, ...kinds.map((kind) => figure<StageRow>(kind, t[kind])), figure<StageRow>('tasks', t.tasks, 0)],
    },
    // A job whose output follows its input has no shuffle.
    most > 0 && {
      title: t.shuffle,
      ...sideways(names, [moved], unit),
      columns: [name, figure<StageRow>('shuffle_bytes', t.bytes, 0)],
    },
  ].filter((chart) => chart !== false)
})
</script>

<template>
  <ChartFigure v-for="chart in charts" :key="chart.title" v-bind="chart" :rows="rows" />
</template>
