<script setup lang="ts">
import { computed } from 'vue'
import { ROLLING_COLUMNS } from '../../../src-shared/analyses/authorship/columns.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import { lines } from '../../components/chart/plot.ts'
import { shownColumns } from '../../components/table/columns.ts'
import { usePlace } from '../../stores/place.ts'
import { scoreName, type Request } from './request.ts'
import { t } from './strings.ts'

const props = defineProps<{ request: Request; unknown: number }>()
const place = usePlace()
const asked = computed(() => ({ ...props.request, unknown: props.unknown }))
const leaders = useAnswer('attribute:leaders', () => asked.value)
const columns = computed(() => shownColumns(ROLLING_COLUMNS, { score: { label: scoreName(props.request) } }))
const plot = computed(() =>
  lines(
    (leaders.value ?? []).map((rows) => ({
      label: rows[0].candidate,
      points: rows.map(({ from, to, score, citation }) => ({ x: (from + to) / 2, y: score, label: citation })),
    })),
    { x: { title: t.verseOfText }, y: { title: scoreName(props.request) } },
  ),
)
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <slot />
      <AskedFor v-slot="{ value }" :asked="leaders">
        <ChartFigure
          :title="t.rollingTitle"
          :plot="plot"
          :height="380"
          :columns="columns"
          :rows="value.flat()"
          :table="{ query: 'attribute:rolling', request: asked }"
          :row-of="(series, index) => value[series][index]"
          @choose="place.open($event.passage)"
        />
        <p class="quiet">{{ t.rollingHint }}</p>
      </AskedFor>
    </div>
  </div>
</template>
