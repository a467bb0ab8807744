<script setup lang="ts">
import type { ChartConfiguration } from 'chart.js'
import { computed, ref, watch } from 'vue'
import type { Period, Step, WorkFigure } from '../../../src-shared/analyses/periods.ts'
import { centuryName } from '../../catalogue/groups.ts'
import { common } from '../../language/common.ts'
import { number } from '../../language/numbers.ts'
import { citationColumn, type Column } from '../table/columns.ts'
import DataTable from '../table/DataTable.vue'
import ChartFigure from './ChartFigure.vue'
import { lines, type Plot } from './plot.ts'
import { t } from './strings.ts'
import { withWhiskers } from './whiskers.ts'

/** A figure over time. A point leads to its works, and a work to its lines. */
const props = defineProps<{
  title: string
  periods: readonly Period[]
  /** What the figure is, and what it is counted in. */
  unit: string
  totalLabel: string
  digits: number
}>()
const step = defineModel<Step>('step', { required: true })
const emit = defineEmits<{ cite: [work: WorkFigure] }>()

const nameOf = ({ period }: Period): string => (/^\d\d?$/.test(period!) ? centuryName(Number(period)) : period!)
const dated = computed(() => props.periods.filter(({ year }) => year !== null))
const undated = computed(() => props.periods.flatMap(({ year, works }) => (year === null ? works : [])).length)
const chosenName = ref<string | null>(null)
const chosen = computed(() => dated.value.find(({ period }) => period === chosenName.value))
watch(step, () => (chosenName.value = null))

const plot = computed((): Plot => {
  const points = dated.value.map((one) => ({ x: one.year!, y: one.value, label: nameOf(one) }))
  const line = lines([{ label: props.unit, points }], { x: { title: '' }, y: { title: props.unit } })
  const names = new Map(points.map(({ x, label }) => [x, label]))
  const byCentury = {
    afterBuildTicks: (axis: { ticks: object[] }) => (axis.ticks = points.map(({ x }) => ({ value: x }))),
    ticks: { callback: (year: number) => names.get(year) },
  }
  const byYear = { ticks: { precision: 0, callback: String } }
  const x = { type: 'linear', bounds: 'data', offset: true, ...(step.value === 'century' ? byCentury : byYear) }
  const inYears: Plot = (palette) => {
    const { options, ...config } = line(palette) as ChartConfiguration<'line'>
    config.data.datasets[0].pointRadius = 4
    return { ...config, options: { ...options, scales: { ...options!.scales, x } } } as ChartConfiguration
  }
  return withWhiskers(inYears, [dated.value])
})

const figure = <Row,>(key: keyof Row & string, label: string): Column<Row> => ({
  key,
  label,
  kind: 'number',
  format: (row) => (row[key] === null ? '' : number(row[key] as number, props.digits)),
})
const counts = <Row extends Period | WorkFigure>(): Column<Row>[] => [
  { key: 'count', label: common.count, kind: 'number' },
  { key: 'total', label: props.totalLabel, kind: 'number' },
  figure<Row>('value', props.unit),
]
const columns = computed((): Column<Period>[] => [
  { key: 'period', label: t.period, format: nameOf },
  ...counts<Period>(),
  ...(dated.value.some(({ low }) => low !== null)
    ? [figure<Period>('low', t.low), figure<Period>('high', t.high)]
    : []),
])
const workColumns = computed((): Column<WorkFigure>[] => [
  { key: 'author', label: t.author, width: 'minmax(7em, 2fr)' },
  { ...citationColumn<WorkFigure>(), label: common.work },
  ...counts<WorkFigure>(),
])
</script>

<template>
  <div>
    <ChartFigure :title="title" :plot="plot" :columns="columns" :rows="dated" @choose="chosenName = $event.period">
      <slot />
      <select v-model="step" :aria-label="t.step">
        <option value="century">{{ t.century }}</option>
        <option value="date">{{ t.date }}</option>
      </select>
    </ChartFigure>
    <p class="quiet">{{ dated.length > 0 ? t.hint : '' }} {{ undated > 0 ? t.undated(undated) : '' }}</p>
    <DataTable
      v-if="chosen"
      :title="t.worksOf(nameOf(chosen))"
      :columns="workColumns"
      :rows="chosen.works"
      :height="6"
      @choose="emit('cite', $event)"
    />
  </div>
</template>
