<script setup lang="ts">
import { computed, ref, toRefs, watch } from 'vue'
import { COMPARED_COLUMNS, KEYWORD_COLUMNS } from '../../../src-shared/analyses/vocabulary/columns.ts'
import type { Response } from '../../../src-shared/contract/contract.ts'
import { SETS, type WordSet } from '../../../src-shared/analyses/vocabulary/compare.ts'
import { ask } from '../../bridge/ask.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import EmptyState from '../../components/EmptyState.vue'
import KeyFigures, { type KeyFigure } from '../../components/KeyFigures.vue'
import SidePanel from '../../components/SidePanel.vue'
import CsvButton from '../../components/table/CsvButton.vue'
import DataTable from '../../components/table/DataTable.vue'
import { printed } from '../../components/words/strings.ts'
import WordCitations from '../../components/words/WordCitations.vue'
import { number, percent } from '../../language/numbers.ts'
import { usePlace } from '../../stores/place.ts'
import { selected } from '../../stores/selection.ts'
import { useViewState } from '../../stores/view-state.ts'
import { shown } from './columns.ts'
import SidePicker, { type Side } from './SidePicker.vue'
import { useVocabulary } from './store.ts'
import WordForms from './WordForms.vue'
import { t } from './strings.ts'

const SIDES = ['a', 'b'] as const

const place = usePlace()
const store = useVocabulary()
const { chosen, set, keyIn } = toRefs(
  useViewState('compare', { set: 'common' as WordSet, keyIn: null as 'a' | 'b' | null }, () => ({
    chosen: firstSides(),
  })),
)
const cited = ref<{ word: string; side: 'a' | 'b' } | null>(null)
const form = ref<string[] | null>(null)
const sides = computed(() => {
  const [selection, against] = SIDES.map((side) => {
    const own = selected(chosen.value[side])
    return { ...own, where: [...own.where, ...chosen.value[side].where] }
  })
  return { ...store.counted, selection, against }
})
const overlap = useAnswer('vocabulary:overlap', () => sides.value)
watch(
  () => JSON.stringify(place.choice.among),
  () => place.choice.among && (chosen.value = firstSides()),
)
watch(
  () => store.counted.countBy,
  () => (cited.value = null),
)
watch(cited, () => (form.value = null), { deep: true })

/** The chosen selection or the work that is being read, against the rest of its corpus. */
function firstSides(): Record<'a' | 'b', Side> {
  const b = { corpusId: place.choice.corpusId, workId: null, sectionId: null, where: [] }
  if (place.choice.among) return { a: { ...b, among: place.choice.among }, b }
  return { a: { ...b, workId: place.workId, sectionId: place.works.length > 1 ? null : place.sectionId }, b }
}

const keywordColumns = computed(() =>
  shown(KEYWORD_COLUMNS, {
    key_in: { width: '5em', format: ({ key_in }) => key_in.toUpperCase() },
    log_ratio: { width: 'minmax(5.5em, 1fr)' },
  }),
)

function keyFigures({ sizeA, sizeB, sets }: Response<'vocabulary:overlap'>): KeyFigure[] {
  return [
    ...sets.map((row) => ({
      label: t[row.set],
      value: number(row.words),
      note: percent(row.share),
      open: () => void (set.value = row.set),
    })),
    { label: `${t.tokens}, A`, value: number(sizeA) },
    { label: `${t.tokens}, B`, value: number(sizeB) },
  ]
}
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <div class="row sides">
        <SidePicker v-model="chosen.a" label="A" />
        <SidePicker v-model="chosen.b" label="B" />
        <button class="bare" @click="chosen = { a: chosen.b, b: chosen.a }">{{ t.swap }}</button>
      </div>
      <AskedFor v-slot="{ value }" :asked="overlap">
        <EmptyState v-if="value.sizeA === 0 || value.sizeB === 0" :title="t.noWords" :hint="t.noWordsHint" />
        <template v-else>
          <p v-if="value.isApart" class="quiet apart">{{ t.apart }}</p>
          <div class="figures">
            <KeyFigures :figures="keyFigures(value)" />
            <CsvButton class="push" :name="t.overlap" query="vocabulary compare" :request="sides" />
          </div>
          <div class="plates">
            <DataTable
              class="wide"
              :title="t[set]"
              :columns="shown(COMPARED_COLUMNS)"
              :height="5"
              :request="{ ...sides, list: set }"
              query="vocabulary compare"
              @choose="cited = { word: $event.word, side: $event.count_a > 0 ? 'a' : 'b' }"
            >
              <select v-model="set" :aria-label="t.show">
                <option v-for="name in SETS" :key="name" :value="name">{{ t[name] }}</option>
              </select>
            </DataTable>
            <div class="wide">
              <DataTable
                :title="t.keywords"
                :columns="keywordColumns"
                :request="{ ...sides, keyIn }"
                query="vocabulary keywords"
                @choose="cited = { word: $event.word, side: $event.key_in }"
              >
                <select v-model="keyIn" :aria-label="t.keyIn">
                  <option :value="null">{{ t.either }}</option>
                  <option v-for="side in SIDES" :key="side" :value="side">{{ side.toUpperCase() }}</option>
                </select>
              </DataTable>
              <p class="hint">{{ t.keywordsHint }}</p>
            </div>
          </div>
        </template>
      </AskedFor>
    </div>
    <SidePanel v-if="cited" :title="t.quoted(printed(cited.word))" @close="cited = null">
      <div class="row">
        <button
          v-for="side in SIDES"
          :key="side"
          class="bare"
          :aria-pressed="cited.side === side"
          @click="cited.side = side"
        >
          {{ t.inSide(side.toUpperCase()) }}
        </button>
      </div>
      <WordForms v-model="form" query="vocabulary:sideForms" :request="{ ...sides, ...cited }" />
      <WordCitations
        :name="t.quoted(printed(cited.word))"
        :request="{ ...sides, ...cited, form }"
        :load="(request) => ask('vocabulary:sideCitations', request)"
      />
    </SidePanel>
  </div>
</template>

<style scoped>
.sides {
  gap: 8px 24px;
  margin-bottom: 18px;
}

.apart {
  margin: -10px 0 16px;
}

.figures {
  display: flex;
  align-items: start;
}
</style>
