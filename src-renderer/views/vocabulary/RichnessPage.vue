<script setup lang="ts">
import { computed } from 'vue'
import { growthColumns, richnessColumns } from '../../../src-shared/analyses/vocabulary/columns.ts'
import type { Grouping, NamedGroup } from '../../../src-shared/analyses/vocabulary/groups.ts'
import { DEFAULT_WINDOW, MEASURES } from '../../../src-shared/analyses/vocabulary/richness.ts'
import type { Lack, Measure, Richness } from '../../../src-shared/analyses/vocabulary/richness.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import ChartFigure from '../../components/chart/ChartFigure.vue'
import { lines } from '../../components/chart/plot.ts'
import EmptyState from '../../components/EmptyState.vue'
import KeyFigures, { type KeyFigure } from '../../components/KeyFigures.vue'
import { cellText, type Column } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { number, percent } from '../../language/numbers.ts'
import { useViewState } from '../../stores/view-state.ts'
import { shown } from './columns.ts'
import GroupingPicker from './GroupingPicker.vue'
import NumberField from '../../components/NumberField.vue'
import { groupName, useVocabulary } from './store.ts'
import { t } from './strings.ts'

const store = useVocabulary()
const state = useViewState('richness', { by: 'work' as Grouping, window: DEFAULT_WINDOW })
const request = computed(() => ({ ...store.counted, ...state }))
const overview = useAnswer('vocabulary:overview', () => request.value)
const growth = computed(() => overview.value?.growth ?? [])
const listWordsOf = (row: NamedGroup): void => store.listWords('all', { by: state.by, row })
const reason = ({ needs }: Lack): string => (needs === null ? t.needsRepeat : t.needs(needs))

const columns = computed(() =>
  shown(richnessColumns(state), { by: state.by, note: { width: 'minmax(3em, 1.5fr)', unsorted: true, format: note } }),
)
const columnOf = (measure: Measure): Column<Richness> =>
  columns.value.find(({ key }) => key === measure) as Column<Richness>
const plot = computed(() => {
  const series = growth.value.map((points) => ({
    label: groupName(points[0], state.by),
    points: [{ x: 0, y: 0 }, ...points.map(({ tokens, types }) => ({ x: tokens, y: types }))],
  }))
  return lines(series, { x: { title: t.tokens }, y: { title: t.types } })
})

function note({ tokens, lacks }: Richness): string {
  return tokens === 0
    ? t.wordCount(0)
    : lacks.map((lack) => `${columnOf(lack.measure).label} ${reason(lack)}`).join('; ')
}

function keyFigures(whole: Richness): KeyFigure[] {
  const open = (): void => store.listWords('all')
  return [
    { label: t.tokens, value: number(whole.tokens), open },
    { label: t.types, value: number(whole.types), open },
    {
      label: t.hapaxes,
      term: 'hapax',
      value: number(whole.hapaxes),
      note: percent(whole.hapax_share!),
      open: () => store.listWords('hapaxes'),
    },
    ...MEASURES.filter((measure) => measure !== 'hapax_share').map((measure) => ({
      label: columnOf(measure).label,
      term: measure,
      value: cellText(whole, columnOf(measure)),
      note: whole.lacks.filter((lack) => lack.measure === measure).map(reason)[0],
    })),
  ]
}
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <AskedFor v-slot="{ value }" :asked="overview">
        <EmptyState v-if="value.whole.tokens === 0" :title="t.noWords" :hint="t.noWordsHint" />
        <template v-else>
          <KeyFigures :figures="keyFigures(value.whole)" />
          <div class="plates">
            <div class="wide">
              <DataTable
                :title="t.richness"
                :columns="columns"
                :height="8"
                :request="request"
                query="vocabulary richness"
                @choose="listWordsOf"
              >
                <GroupingPicker v-model="state.by" />
                <NumberField v-model="state.window" :label="t.window" :min="2" :max="100000" />
              </DataTable>
              <p class="hint">{{ t.ttrFalls }}</p>
            </div>
            <ChartFigure
              class="wide"
              :title="t.growth"
              :plot="plot"
              :columns="shown(growthColumns(state), { by: state.by })"
              :table="{ query: 'vocabulary growth', request: { ...store.counted, by: state.by } }"
              :rows="growth.flat()"
              :row-of="(series, index) => growth[series][Math.max(0, index - 1)]"
              @choose="listWordsOf"
            >
              <span v-if="value.groups > growth.length" class="quiet">{{
                t.longest(growth.length, value.groups)
              }}</span>
            </ChartFigure>
          </div>
        </template>
      </AskedFor>
    </div>
  </div>
</template>
