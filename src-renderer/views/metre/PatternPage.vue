<script setup lang="ts">
import { computed, toRefs, watch } from 'vue'
import type { VerseFilter } from '../../../src-shared/analyses/metre/verse-index.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import VerseList from '../../components/verse/VerseList.vue'
import { usePlace } from '../../stores/place.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const STATES = ['either', 'stressed', 'unstressed'] as const
const SIGNS = { either: '·', stressed: '+', unstressed: '–' }
const HENDECASYLLABLE_POSITIONS = 10

const place = usePlace()
const { metreName, isExact, wanted } = toRefs(
  useViewState('pattern', { isExact: false, wanted: {} as Record<number, (typeof STATES)[number]> }, () => ({
    metreName: null as string | null,
  })),
)
const summary = useAnswer('metre:summary', () => ({ selection: place.selection, metreName: metreName.value }))
const positions = computed(() =>
  Array.from({ length: summary.value?.positions.length || HENDECASYLLABLE_POSITIONS }, (_, index) => index + 1),
)
const stateOf = (position: number): (typeof STATES)[number] => wanted.value[position] ?? 'either'

const filter = computed((): VerseFilter => {
  const [stressed, unstressed] = STATES.slice(1).map((state) =>
    positions.value.filter((position) => stateOf(position) === state),
  )
  const rhythm = isExact.value ? { pattern: stressed } : { stressed, unstressed }
  return { ...rhythm, metreName: metreName.value ?? undefined }
})

watch(
  () => summary.value?.metres,
  (metres) => metres?.every(({ name }) => name !== metreName.value) && (metreName.value = null),
)
</script>

<template>
  <div class="sheet">
    <div class="column">
      <h2>{{ t.patterns }}</h2>
      <p class="quiet">{{ t.patternHint }}</p>
      <div class="row" role="group" :aria-label="t.pattern">
        <button
          v-for="position in positions"
          :key="position"
          class="position"
          :class="{ primary: stateOf(position) === 'stressed' }"
          :aria-label="`${t.position} ${position}: ${t[stateOf(position)]}`"
          :title="t[stateOf(position)]"
          @click="wanted[position] = STATES[(STATES.indexOf(stateOf(position)) + 1) % STATES.length]"
        >
          <span class="book">{{ position }}</span>{{ SIGNS[stateOf(position)] }}
        </button>
      </div>
      <p class="row spaced">
        <select v-model="metreName" :aria-label="t.metre">
          <option :value="null">{{ t.anyMetre }}</option>
          <option v-for="{ name } in summary.value?.metres" :key="name">{{ name }}</option>
        </select>
        <label><input v-model="isExact" type="checkbox" />{{ t.noOthers }}</label>
      </p>
      <VerseList :name="t.patterns" :selection="place.selection" :filter="filter" />
    </div>
  </div>
</template>

<style scoped>
.position {
  display: grid;
  width: 40px;
  padding: 2px 0;
  font-variant-numeric: lining-nums;
  line-height: 1.2;
}
</style>
