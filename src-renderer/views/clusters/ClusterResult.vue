<script setup lang="ts">
import { computed } from 'vue'
import type { QueryAnswer } from '../../../src-shared/analyses/registry.ts'
import { Refusal } from '../../../src-shared/language/message.ts'
import { exportQuery } from '../../bridge/export-query.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import type { Palette } from '../../components/chart/plot.ts'
import EmptyState from '../../components/EmptyState.vue'
import KeyFigures, { type KeyFigure } from '../../components/KeyFigures.vue'
import PassageText from '../../components/passages/PassageText.vue'
import { scatter } from '../../components/passages/scatter.ts'
import { passageWords } from '../../components/passages/strings.ts'
import { citationColumn, type Column, type Sheet } from '../../components/table/columns.ts'
import CsvButton from '../../components/table/CsvButton.vue'
import DataTable from '../../components/table/DataTable.vue'
import { common } from '../../language/common.ts'
import { number, percent } from '../../language/numbers.ts'
import ConfusionMatrix from './ConfusionMatrix.vue'
import type { Clustering, Members } from './members.ts'
import { t } from './strings.ts'

/** Hues this many degrees apart never come round to the same place. */
const GOLDEN_ANGLE = 137.5

type ClusterSummary = QueryAnswer<'cluster:summary'>

const props = defineProps<{ clustering: Clustering }>()
const emit = defineEmits<{ open: [Members] }>()
const summary = useAnswer('cluster:summary', () => props.clustering)
const hasTooFew = computed(
  () => summary.error instanceof Refusal && ['tooFewPassages', 'noPassages'].includes(summary.error.detail.code),
)

const groups = computed(() => {
  const { clusters = [], map = [] } = summary.value ?? {}
  return clusters.map(({ cluster }) => map.filter((point) => point.cluster === cluster))
})

const map = computed(() => {
  const clouds = groups.value.map((points, index) => ({
    label: String(index + 1),
    colour: ({ series }: Palette) => (index < 2 ? series[index] : `hsl(${130 + (index - 2) * GOLDEN_ANGLE} 38% 52%)`),
    points: points.map(({ x, y, citation, label }) => ({ x, y, label: [citation, label].filter(Boolean).join(' · ') })),
  }))
  return scatter(clouds, { x: { title: t.component(1) }, y: { title: t.component(2) } })
})

function figures(scores: NonNullable<ClusterSummary['scores']>): KeyFigure[] {
  return [
    { label: t.accuracy, term: 'accuracy', value: percent(scores.accuracy) },
    { label: t.purity, term: 'purity', value: percent(scores.purity) },
    { label: t.ari, term: 'ari', value: number(scores.ari, 3) },
    { label: t.nmi, term: 'nmi', value: number(scores.nmi, 3) },
  ]
}

const pointColumns = (): Column<ClusterSummary['map'][0]>[] => [
  { ...citationColumn('id'), label: t.passage },
  { key: 'label', label: t.label },
  { key: 'cluster', label: t.clusterColumn, kind: 'number' },
  { key: 'x', label: 'x', kind: 'number', format: ({ x }) => number(x, 3) },
  { key: 'y', label: 'y', kind: 'number', format: ({ y }) => number(y, 3) },
]

const timeColumns = (): Column<ClusterSummary['timings'][0]>[] => [
  { key: 'stage', label: t.stage, width: '2fr', format: ({ stage }) => t[stage] },
  { key: 'milliseconds', label: t.milliseconds, kind: 'number' },
]

function portraits(): Sheet {
  const { clusters = [] } = summary.value ?? {}
  const rows = clusters.map(({ cluster, size, words, central }) => [
    cluster,
    size,
    words.join(' '),
    central.id,
    central.author,
    central.work,
    central.ref,
  ])
  return { columns: ['cluster', 'size', 'words', 'central', 'author', 'work', 'ref'], rows }
}
</script>

<template>
  <section :aria-label="t[clustering.features]">
    <h1>{{ t[clustering.features] }}</h1>
    <EmptyState v-if="hasTooFew" :title="passageWords.tooFew" :hint="t.tooFewHint" />
    <AskedFor v-else v-slot="{ value }" :asked="summary">
      <p class="row quiet">
        {{ t.size(value.passages, value.dimensions) }}
        <button
          class="bare push"
          :title="common.saveAs(t.assignment, 'CSV')"
          @click="exportQuery('cluster', t.file, { ...clustering, format: 'csv' })"
        >
          {{ t.assignment }}: CSV
        </button>
      </p>
      <p v-if="value.cut > 0" class="quiet">{{ t.cut(value.cut) }}</p>
      <p v-if="value.clusters.length < clustering.k" class="quiet">{{ t.alike(clustering.k) }}</p>
      <KeyFigures v-if="value.scores && value.scores.confusion.labels.length > 1" :figures="figures(value.scores)" />
      <p v-else class="quiet">{{ t.unlabelled }}</p>
      <div class="plates">
        <ConfusionMatrix
          v-if="value.scores && value.scores.confusion.labels.length > 1"
          :confusion="value.scores.confusion"
          @open="emit('open', $event)"
        />
        <ChartFigure
          :class="{ wide: !value.scores || value.scores.confusion.labels.length < 2 }"
          :title="t.map"
          :plot="map"
          :columns="pointColumns()"
          :rows="value.map"
          :row-of="(series, index) => groups[series][index]"
          @choose="emit('open', { cluster: $event.cluster, label: null, row: $event.row })"
        >
          <small v-if="value.map.length < value.passages" class="quiet">
            {{ passageWords.thinned(value.map.length, value.passages) }}
          </small>
        </ChartFigure>
        <section class="wide" :aria-label="t.portraits">
          <header class="row">
            <h2>{{ t.portraits }}</h2>
            <CsvButton class="push" :name="t.portraits" :sheet="portraits" />
          </header>
          <div v-for="{ cluster, size, words, central } in value.clusters" :key="cluster" class="portrait">
            <div class="row">
              <h3>{{ t.cluster(cluster) }}</h3>
              <button class="link push" @click="emit('open', { cluster, label: null, row: null })">
                {{ passageWords.passages(size) }}
              </button>
            </div>
            <em class="book" lang="it">{{ words.join(', ') }}</em>
            <PassageText :passage="central" />
          </div>
        </section>
        <DataTable :title="t.timings" :columns="timeColumns()" :rows="value.timings" :height="value.timings.length" />
      </div>
    </AskedFor>
  </section>
</template>

<style scoped>
p {
  margin: 0 0 12px;
}

.portrait {
  display: grid;
  gap: 4px;
  padding: 10px 0;
  border-top: 1px solid var(--rule);
}

.plates :deep(.frame:has(canvas)) {
  height: 290px;
}
</style>
