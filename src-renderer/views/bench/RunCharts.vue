<script setup lang="ts">
import { computed } from 'vue'
import { PHASES, type BenchRun } from '../../../src-shared/bench/run.ts'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import type { Plot } from '../../components/chart/plot.ts'
import type { Column } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { caseColumns, figure, namedRows, runName, type NamedRow } from './cases.ts'
import { sideways, sizePlot, speedupPlot } from './plots.ts'
import SparkStages from './SparkStages.vue'
import { t } from './strings.ts'

/** The charts of one size show `size`. */
const props = defineProps<{ run: BenchRun; other?: BenchRun; size: number }>()

const all = computed(() => namedRows(props.run))
const rows = computed(() => all.value.filter(({ size }) => size === props.size))

const charts = computed(() => {
  const names = rows.value.map(({ name }) => name)
  const of = (
    label: string,
    key: 'megabytes_per_second' | 'peak_megabytes' | 'scored',
    unit: string,
    digits: number,
  ): { title: string; plot: Plot; height: number; columns: Column<NamedRow>[]; rows: NamedRow[] } => ({
    title: label,
    ...sideways(names, [{ label, values: rows.value.map((row) => row[key]) }], unit),
    columns: caseColumns(figure(key, unit, digits)),
    rows: rows.value,
  })
  const phases = PHASES.map((phase) => ({ label: t[phase], values: rows.value.map((row) => row[phase]) }))
  const spread = rows.value.map(({ fastest, slowest }): [number, number] => [fastest, slowest])
  const scaled = rows.value.filter(({ engine, speedup }) => engine !== 'sequential' && speedup !== null)
  return [
    {
      title: t.phases,
      ...sideways(names, phases, t.seconds, { stacked: true }),
      columns: caseColumns(...PHASES.map((phase) => figure<NamedRow>(phase, t[phase]))),
      rows: rows.value,
    },
    {
      title: t.spread,
      ...sideways(names, [{ label: t.spread, values: spread }], t.seconds),
      columns: caseColumns(figure('fastest', t.fastest), figure('seconds', t.median), figure('slowest', t.slowest)),
      rows: rows.value,
    },
    props.run.plan.workers.length > 1 &&
      scaled.length > 0 && {
        title: t.speedup,
        plot: speedupPlot(scaled),
        columns: caseColumns(figure('speedup', t.speedup)),
        rows: scaled,
      },
    props.run.plan.sizes.length > 1 && {
      title: t.bySize,
      plot: sizePlot(all.value),
      columns: caseColumns(figure('megabytes', 'MB'), figure('seconds', t.seconds)),
      rows: all.value,
    },
    of(t.throughput, 'megabytes_per_second', 'MB/s', 2),
    of(t.memory, 'peak_megabytes', 'MB', 0),
    props.run.plan.job === 'similar' && of(t.scored, 'scored', t.scored, 0),
  ].filter((chart) => chart !== false)
})

/** A case that only one of the runs has is still shown. */
const compared = computed(() => {
  if (!props.other) return null
  const sides = [all.value, namedRows(props.other)].map(
    (side) => new Map(side.map((row) => [`${row.name} · × ${row.size}`, row.seconds])),
  )
  const names = [...new Set(sides.flatMap((side) => [...side.keys()]))]
  const pairs = names.map((name) => ({ name, shown: sides[0].get(name) ?? null, other: sides[1].get(name) ?? null }))
  const series = [
    { label: runName(props.run), values: pairs.map(({ shown }) => shown) },
    { label: runName(props.other), values: pairs.map(({ other }) => other) },
  ]
  type Pair = (typeof pairs)[number]
  const columns = [
    { key: 'name', label: t.case, width: '3fr' } as const,
    figure<Pair>('shown', t.shown),
    figure<Pair>('other', t.against),
  ]
  return { title: t.compared, ...sideways(names, series, t.seconds), columns, rows: pairs }
})

const columns = computed(() =>
  caseColumns(
    figure('seconds', t.seconds),
    figure('fastest', t.fastest),
    figure('slowest', t.slowest),
    figure('speedup', t.speedup),
    figure('megabytes_per_second', 'MB/s'),
    figure('peak_megabytes', t.memoryColumn, 0),
  ),
)
</script>

<template>
  <div class="plates">
    <ChartFigure v-if="compared" class="wide" v-bind="compared" />
    <ChartFigure v-for="chart in charts" :key="chart.title" v-bind="chart" />
    <SparkStages :run="run" :size="size" />
    <DataTable class="wide" :title="t.all" :columns="columns" :rows="all" :height="Math.min(10, all.length)" />
  </div>
</template>
