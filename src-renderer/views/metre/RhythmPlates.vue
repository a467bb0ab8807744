<script setup lang="ts">
import { computed } from 'vue'
import { rhythmColumns, type RhythmRow } from '../../../src-shared/analyses/rhythm/columns.ts'
import type { Rhythm } from '../../../src-shared/analyses/rhythm/queries.ts'
import { ALL_METRES, metreOf, versesOf, type TableName } from '../../../src-shared/analyses/rhythm/tables.ts'
import { textOf } from '../../../src-shared/language/message.ts'
import type { Selection } from '../../../src-shared/text/selection.ts'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import { bars } from '../../components/chart/plot.ts'
import { withWhiskers } from '../../components/chart/whiskers.ts'
import { provideRemarks } from '../../components/method.ts'
import { shownColumns } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { language } from '../../language/catalogue.ts'
import { groupName, rowName, titleOf, unitOf } from './rhythm-names.ts'
import RhythmTable from './RhythmTable.vue'
import type { Cited } from './sides.ts'
import { t } from './strings.ts'

/** The palette tells no more series apart. */
const MOST_SERIES = 4
const MOST_BARS = 14
const FIGURES = ['verses', 'percent', 'mean', 'low', 'high', 'p', 'q']

export interface RhythmRequest {
  selection: Selection
  by: string[]
  table: TableName
  metreName: string
  versus: string | null
}

/** `request` is the one that `rhythm` answers. */
const { rhythm, request } = defineProps<{ rhythm: Rhythm; request: RhythmRequest }>()
const emit = defineEmits<{ cite: [cited: Cited] }>()

const by = computed(() => request.by[0] ?? '')
const groups = computed(() => rhythm.groups.filter(({ total }) => total > 0))
const title = computed(() => {
  const metre = metreOf(request.table, request.metreName)
  return titleOf(request.table) + (metre === ALL_METRES ? '' : `: ${metre}`)
})
const warnings = computed(() => rhythm.warnings.map((one) => textOf(one, language())))
const method = computed(() => rhythm.method.map((one) => textOf(one, language())))
provideRemarks(() => [...method.value, ...warnings.value])

const plot = computed(() => {
  const series = groups.value.map(({ estimates }) => estimates.slice(0, MOST_BARS))
  const figures = bars(
    series[0].map(({ name }) => rowName(request.table, name)),
    groups.value.map(({ group }, at) => ({
      label: groupName(by.value, group),
      values: series[at].map(({ value }) => value),
    })),
    { y: { title: unitOf(request.table) } },
  )
  return withWhiskers(figures, series)
})
const columns = computed(() =>
  shownColumns(rhythmColumns(request), {
    ...Object.fromEntries(FIGURES.map((key) => [key, { width: 'minmax(3em, 1fr)' }])),
    difference: { width: 'minmax(6em, 1fr)' },
    group: { width: 'minmax(7em, 2fr)', format: ({ group }) => groupName(by.value, group) },
    [request.table]: { width: 'minmax(6em, 1.5fr)', format: ({ name }: RhythmRow) => rowName(request.table, name) },
  }),
)

function rowOf(series: number, index: number): RhythmRow {
  const { estimates, ...size } = groups.value[series]
  return { ...size, ...estimates[index], versus: null }
}

function cite({ group, selection }: Rhythm['groups'][0], row: string): void {
  const { table, metreName } = request
  const name = `${groupName(by.value, group)}: ${rowName(table, row)}`
  emit('cite', { title: name, selection, filter: versesOf(table, metreName, row) })
}

const choose = ({ group, name }: RhythmRow): void =>
  cite(
    groups.value.find((one) => one.group === group)!,
    name,
  )
</script>

<template>
  <div class="plates">
    <section class="wide" :aria-label="title">
      <h2>{{ title }}</h2>
      <template v-if="groups.length > 0">
        <RhythmTable :rhythm="rhythm" :table="request.table" :by="by" @choose="cite" />
        <p v-if="rhythm.versus !== null">{{ t.signs(groupName(by, rhythm.groups[rhythm.versus].group)) }}</p>
      </template>
      <p v-for="warning in warnings" :key="warning" class="caveat">{{ warning }}</p>
      <p class="method quiet">{{ method.join(' ') }}</p>
    </section>
    <template v-if="groups.length > 0">
      <ChartFigure
        v-if="groups.length <= MOST_SERIES && rhythm.rows.length > 1"
        class="wide"
        :title="t.chartOf(title)"
        :plot="plot"
        :columns="columns"
        :rows="[]"
        :table="{ query: 'metre', request }"
        :row-of="rowOf"
        @choose="choose"
      />
      <slot />
      <DataTable
        class="wide"
        :title="t.countsAndTests"
        :columns="columns"
        :request="request"
        query="metre"
        @choose="choose"
      />
    </template>
  </div>
</template>

<style scoped>
.caveat,
.method {
  max-width: 70em;
  margin: 10px 0 0;
}
</style>
