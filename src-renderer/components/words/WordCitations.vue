<script setup lang="ts" generic="Sent extends object">
import { ref, watch } from 'vue'
import type { Citations, Cursor, Passage } from '../../../src-shared/analyses/citation.ts'
import CitationList from '../CitationList.vue'
import LemmaList from './LemmaList.vue'
import { t } from './strings.ts'

const { request } = defineProps<{
  name: string
  request: Sent
  load(request: Sent & { from: Cursor }): Promise<Citations>
}>()
const opened = ref<string | null>(null)
const keyOf = ({ sectionId, start }: Passage): string => `${sectionId} ${start}`
watch(
  () => JSON.stringify(request),
  () => (opened.value = null),
)
</script>

<!-- The lines of a word. In each, its lemma can be seen and corrected. -->
<template>
  <CitationList v-slot="{ passage }" :name="name" :request="request" :load="load">
    <button
      class="link opener"
      :aria-expanded="opened === keyOf(passage)"
      @click="opened = opened === keyOf(passage) ? null : keyOf(passage)"
    >
      {{ t.lemma }}…
    </button>
    <div v-if="opened === keyOf(passage)" class="lemmas"><LemmaList :place="passage" /></div>
  </CitationList>
</template>

<style scoped>
button.opener,
button.opener:hover:enabled {
  float: right;
  position: relative;
  margin: -22px 8px 0 0;
  font-size: smaller;
}

button.opener:not(:hover, :focus-visible, [aria-expanded='true']) {
  color: var(--quiet);
}

.lemmas {
  padding-inline: 8px;
}
</style>
