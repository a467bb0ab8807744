<script setup lang="ts">
import { computed } from 'vue'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import PagePicker from '../../components/PagePicker.vue'
import ScopePicker from '../../components/ScopePicker.vue'
import CountByPicker from '../../components/words/CountByPicker.vue'
import { usePlace } from '../../stores/place.ts'
import ComparePage from './ComparePage.vue'
import ConcordancePage from './ConcordancePage.vue'
import RichnessPage from './RichnessPage.vue'
import SpreadPage from './SpreadPage.vue'
import StopwordEditor from './StopwordEditor.vue'
import { useVocabulary } from './store.ts'
import WordsPage from './WordsPage.vue'
import { languageName, t } from './strings.ts'

const PAGES = {
  concordance: ConcordancePage,
  words: WordsPage,
  richness: RichnessPage,
  compare: ComparePage,
  spread: SpreadPage,
}

const place = usePlace()
const store = useVocabulary()
const { state } = store
const outline = useAnswer('vocabulary:outline', () =>
  place.corpusId === null ? null : { selection: selectionOf({ level: 'corpus', id: place.corpusId }) },
)
const unlisted = computed(() => {
  if (!state.removesStopwords && state.page !== 'spread') return []
  return outline.value?.languages.filter(({ code, stopwords }) => !stopwords && !store.own.edited[code]) ?? []
})
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <PagePicker v-model="state.page" :pages="PAGES" :labels="t" />
      <template v-if="state.page !== 'compare'">
        <ScopePicker v-model="place.choice" />
        <button
          v-if="store.within"
          class="within clipped"
          :aria-label="t.widen(store.within.name)"
          :title="t.widen(store.within.name)"
          @click="store.within = null"
        >
          ✕ {{ store.within.name }}
        </button>
      </template>
      <div class="row push">
        <CountByPicker />
        <label v-if="state.page !== 'spread'"
          ><input v-model="state.removesStopwords" type="checkbox" />{{ t.withoutStopwords }}</label
        >
        <StopwordEditor :languages="outline.value?.languages ?? []" />
      </div>
    </div>
    <div v-if="unlisted.length > 0" class="toolbar quiet" role="status">
      {{ t.noList(unlisted.map(({ code }) => languageName(code)).join(', ')) }}
    </div>
    <KeepAlive><component :is="PAGES[state.page] ?? ConcordancePage" /></KeepAlive>
  </div>
</template>

<style scoped>
.within {
  max-width: 16em;
}

.view :deep(.hint) {
  max-width: 62em;
  margin: 10px 0 0;
  color: var(--quiet);
}

.view :deep(input[type='number']) {
  width: 5em;
}
</style>
