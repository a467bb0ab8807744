<script setup lang="ts">
import { computed } from 'vue'
import { trendColumns } from '../../../src-shared/analyses/vocabulary/columns.ts'
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { Strip, TrendRow } from '../../../src-shared/analyses/vocabulary/trend.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import type { Plot } from '../../components/chart/plot.ts'
import { provideRequest } from '../../components/method.ts'
import { number } from '../../language/numbers.ts'
import { shown } from './columns.ts'
import { t } from './strings.ts'

/** In pixels. */
const [STRIP, AXIS] = [22, 70]
const LONGEST_NAME = 30

const { request } = defineProps<{ request: Request<'vocabulary:dispersion'> }>()
const emit = defineEmits<{ choose: [row: TrendRow] }>()
const dispersion = useAnswer('vocabulary:dispersion', () => request)
provideRequest(() => dispersion.request)
const strips = computed(() => dispersion.value?.strips ?? [])

function nameOf({ name, count }: Strip): string {
  return `${name!.length > LONGEST_NAME ? `${name!.slice(0, LONGEST_NAME)}…` : name} · ${number(count)}`
}

const plot = computed((): Plot => {
  const all = strips.value
  return ({ series: [colour], ink }) => ({
    type: 'scatter',
    data: {
      datasets: all.map((strip, y) => ({
        data: strip.places.map((x) => ({ x, y })),
        pointStyle: 'line',
        pointRotation: 90,
        pointRadius: 7,
        pointHoverRadius: 9,
        borderColor: colour,
        clip: false,
      })),
    },
    options: {
      interaction: { mode: 'nearest', axis: 'y', intersect: false },
      plugins: { legend: { display: false }, tooltip: { enabled: false } },
      scales: {
        x: {
          min: 0,
          max: 1,
          title: { display: true, text: t.place },
          ticks: { format: { style: 'percent', minimumFractionDigits: 0 } },
        },
        y: {
          min: -0.5,
          max: all.length - 0.5,
          reverse: true,
          afterBuildTicks: (axis) => void (axis.ticks = all.map((_, value) => ({ value }))),
          ticks: { color: ink, autoSkip: false, callback: (value) => nameOf(all[Number(value)]) },
        },
      },
    },
  })
})
</script>

<template>
  <ChartFigure
    v-if="dispersion.value"
    class="dispersion"
    :style="{ '--height': `${AXIS + STRIP * strips.length}px` }"
    :title="t.dispersion"
    :plot="plot"
    :columns="shown(trendColumns({ by: 'work' }))"
    :table="{ query: 'vocabulary trend', request: { ...request, by: 'work' } }"
    :rows="strips"
    :row-of="(series) => strips[series]"
    :aria-busy="dispersion.pending"
    @choose="emit('choose', $event)"
  >
    <span v-if="dispersion.value.works > strips.length" class="quiet">{{
      t.mostMatches(strips.length, dispersion.value.works)
    }}</span>
  </ChartFigure>
</template>

<style scoped>
.dispersion :deep(div.frame) {
  height: var(--height);
}
</style>
