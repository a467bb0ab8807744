<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { Grouping } from '../../../src-shared/analyses/vocabulary/groups.ts'
import { ask } from '../../bridge/ask.ts'
import CitationList from '../../components/CitationList.vue'
import SidePanel from '../../components/SidePanel.vue'
import { printed } from './columns.ts'
import { groupName, narrowed, useVocabulary, type NamedGroup } from './store.ts'
import TrendChart from './TrendChart.vue'
import { t } from './strings.ts'

const { word, counted, having } = defineProps<{
  word: string
  counted: Omit<Request<'vocabulary:trend'>, 'sought'>
  having?: Grouping
}>()
const store = useVocabulary()
const canto = shallowRef<NamedGroup | null>(null)
const title = computed(() => t.quoted(printed(word)))
const cited = computed(() => ({
  ...counted,
  texts: canto.value ? narrowed(counted.texts, 'section', canto.value) : counted.texts,
  sought: { word },
  having,
}))
watch(
  () => JSON.stringify([word, counted.texts]),
  () => (canto.value = null),
)
</script>

<!-- A word of a table: its trend across the cantos, and its lines. -->
<template>
  <SidePanel :title="title">
    <p>
      <button class="link" @click="store.lookUp(word)">{{ t.openConcordance }}</button>
    </p>
    <TrendChart class="trend" :request="{ ...counted, sought: { word } }" @choose="canto = $event" />
    <p v-if="canto" class="row">
      {{ groupName(canto, 'section') }}
      <button class="link push" @click="canto = null">{{ t.everywhere }}</button>
    </p>
    <CitationList :name="title" :request="cited" :load="(request) => ask('vocabulary:cite', request)" />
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
