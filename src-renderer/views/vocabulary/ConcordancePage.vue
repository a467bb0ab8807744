<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue'
import { ask } from '../../bridge/ask.ts'
import CitationList from '../../components/CitationList.vue'
import EmptyState from '../../components/EmptyState.vue'
import SidePanel from '../../components/SidePanel.vue'
import ConcordanceResults, { type Cited } from './ConcordanceResults.vue'
import { useVocabulary } from './store.ts'
import { t } from './strings.ts'

const OPTIONS = ['ignoreAccents', 'rhyme', 'regex'] as const

const store = useVocabulary()
const draft = ref({ ...store.query })
const cited = shallowRef<Cited | null>(null)
watch(
  () => store.query,
  (query) => (draft.value = { ...query }),
)
watch(
  () => JSON.stringify([store.query, store.selection]),
  () => (cited.value = null),
)

function find(): void {
  store.query = { ...draft.value }
}
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <form class="row" role="search" @submit.prevent="find">
        <input
          v-model="draft.search"
          type="search"
          maxlength="1000"
          spellcheck="false"
          :aria-label="t.query"
          :placeholder="t.query"
        />
        <button class="primary">{{ t.find }}</button>
        <label v-for="name in OPTIONS" :key="name"
          ><input v-model="draft[name]" type="checkbox" @change="find" />{{ t[name] }}</label
        >
      </form>
      <EmptyState v-if="store.query.search.trim() === ''" :title="t.noQuery" :hint="t.noQueryHint" />
      <!-- The key has a new query asked for at once, and not after a slow one. -->
      <ConcordanceResults v-else :key="JSON.stringify(store.query)" :query="store.query" @cite="cited = $event" />
    </div>
    <SidePanel v-if="cited" :title="cited.title" @close="cited = null">
      <CitationList
        :name="cited.title"
        :request="{ ...store.query, stopwords: store.stopwords, ...cited.sought }"
        :load="(request) => ask('vocabulary:citations', request)"
      />
    </SidePanel>
  </div>
</template>

<style scoped>
form {
  gap: 8px 14px;
  margin-bottom: 20px;
}

input[type='search'] {
  flex: 0 1 18em;
  min-width: 0;
  font: 18px/1.2 var(--book);
}
</style>
