<script setup lang="ts">
import { computed, shallowRef, toRefs, watch } from 'vue'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import EmptyState from '../../components/EmptyState.vue'
import ScopePicker from '../../components/ScopePicker.vue'
import SidePanel from '../../components/SidePanel.vue'
import VerseList from '../../components/verse/VerseList.vue'
import { usePlace } from '../../stores/place.ts'
import { selected, type Choice } from '../../stores/selection.ts'
import { useViewState } from '../../stores/view-state.ts'
import CantoChart from './CantoChart.vue'
import MetreFigures from './MetreFigures.vue'
import ShareCharts from './ShareCharts.vue'
import type { Cited, Side } from './sides.ts'
import { t } from './strings.ts'

const place = usePlace()
const { metreName, other } = toRefs(
  useViewState('metre overview', {}, () => ({ metreName: null as string | null, other: null as Choice | null })),
)
const cited = shallowRef<Cited | null>(null)

const own = useAnswer('metre:summary', () => ({ selection: place.selection, metreName: metreName.value }))
const compared = useAnswer(
  'metre:summary',
  () => other.value && own.value && { selection: selected(other.value), metreName: own.value.metreName },
)
const sides = computed(() =>
  [own.value, other.value && compared.value].flatMap((summary): Side[] =>
    summary ? [{ name: summary.name, selection: summary.selection, summary }] : [],
  ),
)
const metres = computed(() => [
  ...new Set(sides.value.flatMap(({ summary }) => summary.metres.map(({ name }) => name))),
])

watch(
  () => JSON.stringify(place.selection),
  () => (metreName.value = cited.value = null),
)

function toggleComparison(): void {
  const next = place.works[(place.works.findIndex(({ id }) => id === place.workId) + 1) % place.works.length]
  other.value = other.value ? null : { corpusId: place.corpusId!, workId: next.id, sectionId: null }
}
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <AskedFor v-slot="{ value }" :asked="own">
        <EmptyState v-if="value.verses === 0" :title="t.noVerse" :hint="t.noVerseHint" />
        <template v-else>
          <div class="row options">
            <label>
              <span class="quiet">{{ t.metre }}</span>
              <select
                :value="value.metreName"
                :aria-label="t.metre"
                @change="metreName = ($event.target as HTMLSelectElement).value"
              >
                <option v-for="name in metres" :key="name">{{ name }}</option>
              </select>
            </label>
            <label><input type="checkbox" :checked="other !== null" @change="toggleComparison" />{{ t.compare }}</label>
            <ScopePicker v-if="other" v-model="other" any-corpus :aria-label="t.compare" />
          </div>
          <AskedFor v-if="compared.error" v-slot="{}" :asked="compared" />
          <MetreFigures
            v-for="(side, index) in sides"
            :key="index"
            :side="side"
            :named="sides.length > 1"
            @cite="cited = $event"
          />
          <p class="caveat quiet">{{ t.caveat }}</p>
          <div class="plates">
            <ShareCharts :sides="sides" @cite="cited = $event">
              <CantoChart class="wide" :sides="sides" @cite="cited = $event" />
            </ShareCharts>
          </div>
        </template>
      </AskedFor>
    </div>
    <SidePanel v-if="cited" :title="cited.title" @close="cited = null">
      <VerseList :name="cited.title" :selection="cited.selection" :filter="cited.filter" />
    </SidePanel>
  </div>
</template>

<style scoped>
.options {
  gap: 6px 16px;
  margin: -6px 0 18px;
}
</style>
