<script setup lang="ts">
import { computed } from 'vue'
import { DISTANCE_COLUMNS, MAP_COLUMNS, TREE_COLUMNS } from '../../../src-shared/analyses/authorship/columns.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import { shownColumns } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { usePlace } from '../../stores/place.ts'
import { mapGroups, mapPlot, treePlot } from './plots.ts'
import type { Request } from './request.ts'
import { t } from './strings.ts'

const LEAF_HEIGHT = 18

const props = defineProps<{ request: Request }>()
const place = usePlace()
const measure = computed(() => (props.request.method === 'burrows' ? 'burrows' : 'cosine'))
const asked = computed<Request>(() => ({ ...props.request, method: measure.value, features: 'words' }))
const figures = useAnswer('attribute:figures', () => asked.value)
const plots = computed(() => figures.value && { tree: treePlot(figures.value.tree), map: mapPlot(figures.value.map) })
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <slot />
      <AskedFor v-slot="{ value }" :asked="figures">
        <div class="plates">
          <ChartFigure
            class="wide"
            :title="t.tree(t[measure])"
            :plot="plots!.tree"
            :height="LEAF_HEIGHT * (value.map.length + 3)"
            :columns="shownColumns(TREE_COLUMNS)"
            :rows="value.tree"
            :table="{ query: 'attribute:tree', request: asked }"
            :row-of="(series) => value.tree[series]"
            @choose="$event.passage && place.open($event.passage)"
          />
          <ChartFigure
            class="wide"
            :title="t.map"
            :plot="plots!.map"
            :height="420"
            :columns="shownColumns(MAP_COLUMNS)"
            :rows="value.map"
            :table="{ query: 'attribute:map', request: asked }"
            :row-of="(series, index) => mapGroups(value.map)[series][index]"
            @choose="place.open($event.passage)"
          />
          <DataTable
            class="wide"
            :title="t.distances"
            :columns="shownColumns(DISTANCE_COLUMNS)"
            :request="asked"
            query="attribute:distances"
          />
        </div>
      </AskedFor>
    </div>
  </div>
</template>
