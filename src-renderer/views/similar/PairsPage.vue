<script setup lang="ts">
import { computed, ref, shallowRef, toRefs, watch } from 'vue'
import type { Wanted } from '../../../src-shared/analyses/similarity/comparison.ts'
import type { MapPoint } from '../../../src-shared/analyses/similarity/summary.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import EmptyState from '../../components/EmptyState.vue'
import PassageText from '../../components/passages/PassageText.vue'
import UnitPicker from '../../components/passages/UnitPicker.vue'
import { passageWords } from '../../components/passages/strings.ts'
import ScopePicker from '../../components/ScopePicker.vue'
import SidePanel from '../../components/SidePanel.vue'
import GlossaryTerm from '../../glossary/GlossaryTerm.vue'
import { number } from '../../language/numbers.ts'
import { usePlace } from '../../stores/place.ts'
import { selected, type Choice } from '../../stores/selection.ts'
import { settings } from '../../stores/settings.ts'
import { useViewState } from '../../stores/view-state.ts'
import PairCharts from './PairCharts.vue'
import PairLists from './PairLists.vue'
import { t } from './strings.ts'

const TOPS = [1, 3, 10]

const place = usePlace()
const state = useViewState<Omit<Wanted, 'against' | 'countBy'>>('similar', {
  unit: 'auto',
  ngrams: null,
  threshold: 0.5,
  top: null,
})
/** Follows the slider while it is dragged. The search waits until it is let go. */
const sliding = ref(state.threshold)
const { against } = toRefs(useViewState('similar sides', {}, () => ({ against: null as Choice | null })))
const point = shallowRef<MapPoint | null>(null)
const search = computed(() => {
  // Until another is chosen, the second set is the first, which is then compared within itself.
  const second = against.value && selected(against.value)
  const isOther = JSON.stringify(second) !== JSON.stringify(place.selection)
  return { selection: place.selection, against: isOther ? second : null, ...state, countBy: settings.countBy }
})
const summary = useAnswer('similar:summary', () => search.value)
// The lists ask with the search that the summary answers, so that they never start a second one beside it.
const answered = computed(() => summary.request as typeof search.value)
const pointed = useAnswer('similar:point', () => point.value && { ...search.value, x: point.value.x, y: point.value.y })
watch(search, () => {
  point.value = null
  sliding.value = state.threshold
})

function toggleAgainst(): void {
  const { corpusId, workId } = place.choice
  const other = workId === null ? undefined : place.works.find(({ id }) => id !== workId)
  against.value = against.value ? null : { corpusId, workId: other?.id ?? null, sectionId: null }
}
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <slot />
      <ScopePicker v-model="place.choice" />
      <label><input type="checkbox" :checked="against !== null" @change="toggleAgainst" />{{ t.compare }}</label>
      <ScopePicker v-if="against" v-model="against" any-corpus :aria-label="t.second" />
    </div>
    <div class="toolbar">
      <UnitPicker v-model:unit="state.unit" v-model:ngrams="state.ngrams" />
      <label>
        <span class="quiet"><GlossaryTerm name="cosine" :label="t.threshold" /></span>
        <input
          v-model.number="sliding"
          type="range"
          :aria-label="t.threshold"
          min="0.05"
          max="1"
          step="0.01"
          @change="state.threshold = sliding"
        />
        <span aria-hidden="true">{{ number(sliding, 2) }}</span>
      </label>
      <select v-model="state.top" :aria-label="t.top">
        <option :value="null">{{ t.allMatches }}</option>
        <option v-for="top in TOPS" :key="top" :value="top">{{ t.best(top) }}</option>
      </select>
    </div>
    <div class="panes">
      <div class="sheet">
        <AskedFor v-slot="{ value }" :asked="summary">
          <EmptyState
            v-if="value.sets.some(({ passages }) => passages * value.sets.length < 2)"
            :title="passageWords.tooFew"
            :hint="t.tooFewHint"
          />
          <EmptyState
            v-else-if="value.tooMany !== null"
            :title="t.tooMany(Number(value.tooMany.toPrecision(2)))"
            :hint="t.tooManyHint"
          >
            <button @click="state.top = 3">{{ t.best(3) }}</button>
          </EmptyState>
          <PairLists v-else :summary="value" :search="answered">
            <PairCharts :summary="value" @point="point = $event" @threshold="state.threshold = $event" />
          </PairLists>
        </AskedFor>
      </div>
      <SidePanel
        v-if="point"
        :title="point.cosine === null ? t.unmatched : `${t.cosine} ${number(point.cosine, 3)}`"
        @close="point = null"
      >
        <AskedFor v-slot="{ value }" :asked="pointed">
          <PassageText v-for="passage in value" :key="passage.id" class="pointed" :passage="passage" />
        </AskedFor>
      </SidePanel>
    </div>
  </div>
</template>

<style scoped>
.aside .pointed {
  margin-top: 14px;
}
</style>
