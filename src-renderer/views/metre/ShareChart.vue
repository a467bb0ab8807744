<script setup lang="ts">
import { computed } from 'vue'
import type { MetreSummary } from '../../../src-shared/analyses/metre/summary.ts'
import type { VerseFilter } from '../../../src-shared/analyses/metre/verse-index.ts'
import type { Share } from '../../../src-shared/analyses/metre/tally.ts'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import { bars } from '../../components/chart/plot.ts'
import type { Column } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { common } from '../../language/common.ts'
import { percent } from '../../language/numbers.ts'
import { term } from '../../language/terms.ts'
import type { Cited, Side } from './sides.ts'
import { t } from './strings.ts'

/** The chart draws this many, and its table has them all. */
const MOST_BARS = 12
/** Fewer are better read from a table. */
const FEWEST_BARS = 4

interface Row extends Share {
  text: string
  side: Side
}

export interface Plate {
  title: string
  sharesOf(summary: MetreSummary): Share[]
  filterFor(name: string): VerseFilter
  /** The shares are in an order of their own, and are all drawn. */
  whole?: boolean
}

const props = defineProps<Plate & { sides: readonly Side[] }>()
const emit = defineEmits<{ cite: [cited: Cited] }>()

const rows = computed(() =>
  props.sides.flatMap((side) =>
    props.sharesOf(side.summary).map((share): Row => ({ ...share, text: side.name, side })),
  ),
)
const names = computed(() => {
  const ordered = props.whole ? rows.value : rows.value.toSorted((a, b) => b.share - a.share)
  return [...new Set(ordered.map(({ name }) => name))].slice(0, props.whole ? undefined : MOST_BARS)
})

function rowOf(series: number, index: number): Row {
  const [side, name] = [props.sides[series], names.value[index]]
  const absent = { name, count: 0, share: 0, text: side.name, side }
  return rows.value.find((row) => row.side === side && row.name === name) ?? absent
}

const plot = computed(() =>
  bars(
    names.value.map((name) => term(name).replace(/(?<=\d) (?=\d)/g, '·')),
    props.sides.map(({ name }, series) => ({
      label: name,
      values: names.value.map((_, index) => rowOf(series, index).share),
    })),
    { y: { title: t.ofVerses, percent: true } },
  ),
)
const columns = computed((): Column<Row>[] => [
  ...(props.sides.length > 1 ? [{ key: 'text', label: common.work } as const] : []),
  {
    key: 'name',
    label: props.whole ? t.position : t.name,
    width: 'minmax(6em, 2fr)',
    format: ({ name }) => term(name),
  },
  { key: 'count', label: t.verses, kind: 'number' },
  { key: 'share', label: common.share, kind: 'number', format: ({ share }) => percent(share) },
])

function choose({ name, side }: Row): void {
  const what = props.whole ? t.stressOn(Number(name)) : term(name)
  emit('cite', { title: `${side.name}: ${what}`, selection: side.selection, filter: props.filterFor(name) })
}
</script>

<template>
  <ChartFigure
    v-if="names.length >= FEWEST_BARS"
    :title="title"
    :plot="plot"
    :columns="columns"
    :rows="rows"
    :row-of="rowOf"
    @choose="choose"
  />
  <DataTable v-else-if="rows.length > 0" :title="title" :columns="columns" :rows="rows" @choose="choose" />
</template>
