<script setup lang="ts">
import { computed } from 'vue'
import { DELTA_WORDS } from '../../../src-shared/analyses/authorship/delta.ts'
import { textOf, type Message } from '../../../src-shared/language/message.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import EmptyState from '../../components/EmptyState.vue'
import NumberField from '../../components/NumberField.vue'
import PagePicker from '../../components/PagePicker.vue'
import ScopePicker from '../../components/ScopePicker.vue'
import { language } from '../../language/catalogue.ts'
import { usePlace } from '../../stores/place.ts'
import { selected, type Choice } from '../../stores/selection.ts'
import { useViewState } from '../../stores/view-state.ts'
import AccuracyPage from './AccuracyPage.vue'
import DeltaPage from './DeltaPage.vue'
import RankingPage from './RankingPage.vue'
import type { Request } from './request.ts'
import RollingPage from './RollingPage.vue'
import { t } from './strings.ts'

const PAGES = { ranking: RankingPage, accuracy: AccuracyPage, rolling: RollingPage, delta: DeltaPage }
const FIELDS = ['author', 'label', 'work', 'century', 'genre'] as const
const WAYS = {
  both: { method: 'classifier', features: 'both' },
  words: { method: 'classifier', features: 'words' },
  verse: { method: 'classifier', features: 'verse' },
  cosine: { method: 'cosine', features: 'words' },
  burrows: { method: 'burrows', features: 'words' },
} as const
type Way = keyof typeof WAYS

const place = usePlace()
const corpus = (): Choice => ({ corpusId: place.choice.corpusId, workId: null, sectionId: null })
const state = useViewState(
  'authorship',
  { page: 'ranking' as keyof typeof PAGES, by: 'author', way: 'both' as Way, words: DELTA_WORDS.usual },
  () => ({ text: { ...corpus(), workId: place.workId } as Choice, candidates: corpus(), unknown: 0 }),
)
const text = computed({
  get: () => state.text,
  set: (chosen) => Object.assign(state, { text: chosen, unknown: 0 }),
})

const sides = computed(() => ({
  selection: selected(text.value),
  candidates: selected(state.candidates),
  by: state.by,
}))
const outline = useAnswer('attribute:outline', () => sides.value)
const request = computed<Request>(() => ({ ...sides.value, ...(WAYS[state.way] ?? WAYS.both), words: state.words }))
const unknowns = computed(() => outline.value?.unknowns ?? [])
const unknown = computed(() => (state.unknown < unknowns.value.length ? state.unknown : 0))
const isOfOneText = computed(() => state.page === 'ranking' || state.page === 'rolling')
const isAnswered = computed(() => JSON.stringify(outline.request) === JSON.stringify(sides.value))
const sentence = (message: Message): string =>
  `${textOf(message, language()).replace(/^./, (first) => first.toUpperCase())}.`
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <PagePicker v-model="state.page" :pages="PAGES" :labels="t" />
      <label class="push">
        <span class="quiet">{{ t.method }}</span>
        <select v-model="state.way" :aria-label="t.method">
          <option v-for="way in Object.keys(WAYS) as Way[]" :key="way" :value="way">{{ t[way] }}</option>
        </select>
      </label>
      <NumberField
        v-if="request.method !== 'classifier' || state.page === 'delta'"
        v-model="state.words"
        :label="t.commonest"
        :min="DELTA_WORDS.least"
        :max="DELTA_WORDS.most"
      />
    </div>
    <div class="toolbar">
      <ScopePicker v-model="text" :label="t.unknown" any-corpus />
      <select v-if="isOfOneText && unknowns.length > 1" v-model="state.unknown" :aria-label="t.which">
        <option v-for="({ name }, at) in unknowns" :key="at" :value="at">{{ name }}</option>
      </select>
      <ScopePicker v-model="state.candidates" :label="t.candidates" any-corpus />
      <label>
        <span class="quiet">{{ t.by }}</span>
        <select v-model="state.by" :aria-label="t.by">
          <option v-for="field in FIELDS" :key="field" :value="field">{{ t[field] }}</option>
        </select>
      </label>
    </div>
    <component
      :is="PAGES[state.page] ?? RankingPage"
      v-if="isAnswered && outline.value?.lack === null"
      v-bind="isOfOneText ? { request, unknown } : { request }"
    >
      <p v-for="warning in outline.value.warnings.map(sentence)" :key="warning" class="caveat">{{ warning }}</p>
    </component>
    <div v-else class="panes">
      <div class="sheet">
        <AskedFor v-slot="{ value }" :asked="isAnswered ? outline : { ...outline, value: null }">
          <EmptyState v-if="value.lack" :title="t.lack" :hint="`${sentence(value.lack)} ${t.lackHint}`" />
        </AskedFor>
      </div>
    </div>
  </div>
</template>
