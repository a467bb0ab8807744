<script setup lang="ts">
import { computed } from 'vue'
import type { QueryAnswer } from '../../../src-shared/analyses/registry.ts'
import type { MapPoint } from '../../../src-shared/analyses/similarity/summary.ts'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import { bars, type Palette, type Plot } from '../../components/chart/plot.ts'
import { scatter } from '../../components/passages/scatter.ts'
import { passageWords } from '../../components/passages/strings.ts'
import type { Column } from '../../components/table/columns.ts'
import { number } from '../../language/numbers.ts'
import { t } from './strings.ts'

/** The first is drawn on top. */
const COLOURS: Record<MapPoint['kind'], (palette: Palette) => string> = {
  moved: ({ series }) => series[0],
  inOrder: ({ series }) => series[1],
  onlyA: ({ series }) => series[3],
  onlyB: ({ series }) => series[2],
  pair: ({ quiet }) => quiet,
}

const props = defineProps<{ summary: QueryAnswer<'similar:summary'> }>()
const emit = defineEmits<{ point: [MapPoint]; threshold: [number] }>()

function nameOf(kind: MapPoint['kind']): string {
  const { sets } = props.summary
  return kind === 'onlyA' || kind === 'onlyB' ? t.only(sets[kind === 'onlyA' ? 0 : 1].name) : t[kind]
}

const histogram = computed((): Plot => {
  const { histogram: bins, threshold } = props.summary
  const labels = bins.map(({ from }) => number(from, 3))
  const counts = { label: t.pairs, values: bins.map(({ count }) => count) }
  const plain = bars(labels, [counts], { x: t.cosine, y: { title: t.pairs } })
  return (palette) => {
    const chart = plain(palette)
    const backgroundColor = bins.map(({ to }) => (to > threshold || to === 1 ? palette.series[0] : palette.rule))
    Object.assign(chart.data.datasets[0], { backgroundColor, barPercentage: 1, categoryPercentage: 0.9 })
    Object.assign(chart.options!.scales!.x!.ticks!, { autoSkip: true, maxRotation: 0, maxTicksLimit: 8 })
    return chart
  }
})

const groups = computed(() =>
  Object.keys(COLOURS)
    .map((kind) => props.summary.map.filter((point) => point.kind === kind))
    .filter((points) => points.length > 0),
)

const map = computed(() => {
  const [x, y = x] = props.summary.sets.map(({ name, passages }) => ({ title: t.along(name), most: passages }))
  const clouds = groups.value.map((points) => ({
    label: nameOf(points[0].kind),
    colour: COLOURS[points[0].kind],
    points: points.map(({ x, y, cited }) => ({ x, y, label: cited.flatMap((one) => one?.citation ?? []).join(' · ') })),
  }))
  return scatter(clouds, { x, y })
})

const binColumns = (): Column<(typeof props.summary.histogram)[0]>[] => [
  { key: 'from', label: t.from, kind: 'number', format: ({ from }) => number(from, 3) },
  { key: 'to', label: t.to, kind: 'number', format: ({ to }) => number(to, 3) },
  { key: 'count', label: t.pairs, kind: 'number' },
]

const pointColumns = (): Column<MapPoint>[] => [
  { key: 'a', label: t.first, width: '2fr', unsorted: true, cited: ({ cited }) => cited[0] },
  { key: 'b', label: t.other, width: '2fr', unsorted: true, cited: ({ cited }) => cited[1] },
  { key: 'cosine', label: t.cosine, kind: 'number', format: ({ cosine }) => (cosine ? number(cosine, 3) : '') },
  { key: 'kind', label: t.kind, format: ({ kind }) => nameOf(kind) },
]
</script>

<template>
  <div class="plates">
    <ChartFigure
      :title="t.histogram"
      :plot="histogram"
      :columns="binColumns()"
      :rows="summary.histogram"
      @choose="emit('threshold', Math.floor(100 * $event.from + 1e-9) / 100)"
    />
    <ChartFigure
      :title="t.map"
      :plot="map"
      :columns="pointColumns()"
      :rows="summary.map"
      :row-of="(series, index) => groups[series][index]"
      @choose="emit('point', $event)"
    >
      <small v-if="summary.map.length < summary.mapSize" class="quiet">
        {{ passageWords.thinned(summary.map.length, summary.mapSize) }}
      </small>
    </ChartFigure>
  </div>
</template>

<style scoped>
.plates :deep(.frame:has(canvas)) {
  height: 320px;
}
</style>
