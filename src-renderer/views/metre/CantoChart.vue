<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { MetreRow } from '../../../src-shared/analyses/metre/summary.ts'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import { lines } from '../../components/chart/plot.ts'
import { citationColumn, type Column } from '../../components/table/columns.ts'
import { common } from '../../language/common.ts'
import { number, percent } from '../../language/numbers.ts'
import { term } from '../../language/terms.ts'
import { FIGURES, type Cited, type Side } from './sides.ts'
import { t } from './strings.ts'

/** A figure's rate, or the share of verses that stress a position. */
type Measure = (typeof FIGURES)[number] | number
type Row = MetreRow & { stressed: number | null }

const { sides } = defineProps<{ sides: readonly Side[] }>()
const emit = defineEmits<{ cite: [cited: Cited] }>()
const measure = ref<Measure>('synalepha')
const measures = computed((): Measure[] => [...FIGURES, ...sides[0].summary.positions.map(({ position }) => position)])
watch(measures, (all) => all.includes(measure.value) || (measure.value = 'synalepha'))

const nameOf = (chosen: Measure): string => (typeof chosen === 'number' ? t.stressOn(chosen) : term(chosen))
const series = computed(() =>
  sides.map(({ summary }) =>
    summary.rows.map((row): Row => ({ ...row, stressed: row.stresses[Number(measure.value) - 1] ?? null })),
  ),
)

const isByWork = computed(() => sides.every(({ summary }) => summary.isByWork))

const plot = computed(() => {
  const chosen = measure.value
  const isPosition = typeof chosen === 'number'
  const pointsOf = (rows: Row[]): { x: number; y: number; label: string }[] =>
    rows.map((row, index) => ({
      x: index + 1,
      y: isPosition ? (row.stressed ?? NaN) : row[chosen],
      label: row.citation,
    }))
  return lines(
    sides.map(({ name }, index) => ({ label: name, points: pointsOf(series.value[index]) })),
    { x: { title: t.inOrder }, y: { title: isPosition ? t.ofVerses : t.inHundred, percent: isPosition } },
  )
})

const columns = computed(() => {
  const all: Column<Row>[] = [
    citationColumn('work'),
    { key: 'section', label: common.section, width: 'minmax(8em, 2fr)' },
    { key: 'verses', label: t.verses, kind: 'number', width: '4em' },
    { key: 'metre', label: t.metre, width: '7.5em' },
    { key: 'pattern', label: t.pattern, width: '6.5em' },
    ...FIGURES.map((key): Column<Row> => ({
      key,
      label: term(key),
      kind: 'number',
      format: (row) => number(row[key], 1),
    })),
  ]
  const format = ({ stressed }: Row): string => (stressed === null ? '' : percent(stressed))
  if (typeof measure.value === 'number')
    all.push({ key: 'stressed', label: nameOf(measure.value), kind: 'number', format })
  return all
})

function choose(row: Row): void {
  const chosen = measure.value
  const filter =
    typeof chosen === 'number' ? { metreName: sides[0].summary.metreName, stressed: [chosen] } : { figure: chosen }
  emit('cite', { title: `${row.citation}: ${nameOf(chosen)}`, selection: row.selection, filter })
}
</script>

<template>
  <ChartFigure
    v-if="series.some((rows) => rows.length > 1)"
    :title="`${isByWork ? t.byWork : t.byCanto}: ${nameOf(measure)}`"
    :plot="plot"
    :columns="columns"
    :rows="series.flat()"
    :row-of="(side, index) => series[side][index]"
    @choose="choose"
  >
    <select v-model="measure" :aria-label="t.measure">
      <option v-for="option in measures" :key="option" :value="option">{{ nameOf(option) }}</option>
    </select>
  </ChartFigure>
</template>
