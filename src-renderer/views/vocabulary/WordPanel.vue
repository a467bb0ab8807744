<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { type NamedGroup } from '../../../src-shared/analyses/vocabulary/groups.ts'
import type { Selection } from '../../../src-shared/text/selection.ts'
import { ask } from '../../bridge/ask.ts'
import SidePanel from '../../components/SidePanel.vue'
import { printed } from '../../components/words/strings.ts'
import WordCitations from '../../components/words/WordCitations.vue'
import { groupName, narrowed, useVocabulary } from './store.ts'
import TrendChart from './TrendChart.vue'
import WordForms from './WordForms.vue'
import { t } from './strings.ts'

const { word, selection } = defineProps<{ word: string; selection: Selection }>()
const store = useVocabulary()
const canto = shallowRef<NamedGroup | null>(null)
const form = shallowRef<string[] | null>(null)
const title = computed(() => t.quoted(printed(word)))
const sought = computed(() => ({ ...store.counted, selection, word }))
const cited = computed(() => ({
  ...sought.value,
  form: form.value,
  selection: canto.value ? narrowed(selection, 'section', canto.value) : selection,
}))
watch(
  () => JSON.stringify([word, selection]),
  () => (canto.value = form.value = null),
)
</script>

<!-- A word of a table: its forms, its trend across the cantos, and its lines. -->
<template>
  <SidePanel :title="title">
    <p>
      <button class="link" @click="store.lookUp(word)">{{ t.openConcordance }}</button>
    </p>
    <WordForms v-model="form" query="vocabulary forms" :request="sought" />
    <TrendChart class="trend" :request="sought" @choose="canto = $event" />
    <p v-if="canto" class="row">
      {{ groupName(canto, 'section') }}
      <button class="link push" @click="canto = null">{{ t.everywhere }}</button>
    </p>
    <WordCitations :name="title" :request="cited" :load="(request) => ask('vocabulary:citations', request)" />
  </SidePanel>
</template>

<style scoped>
p {
  margin: 0 0 10px;
}

.trend {
  margin-bottom: 10px;
}

.trend :deep(h2) {
  font-size: 18px;
}

.trend :deep(div.frame) {
  height: 150px;
}
</style>
