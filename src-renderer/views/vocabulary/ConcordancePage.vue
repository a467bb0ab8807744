<script setup lang="ts">
import { nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { ask } from '../../bridge/ask.ts'
import EmptyState from '../../components/EmptyState.vue'
import SidePanel from '../../components/SidePanel.vue'
import WordCitations from '../../components/words/WordCitations.vue'
import ConcordanceResults, { type Cited } from './ConcordanceResults.vue'
import QueryBuilder from './QueryBuilder.vue'
import { useVocabulary } from './store.ts'
import { t } from './strings.ts'

const OPTIONS = ['ignoreAccents', 'rhyme', 'regex'] as const
const EXAMPLES = ['inflected', 'beforeNoun', 'homograph', 'asWritten'] as const

const store = useVocabulary()
const draft = ref({ ...store.query })
const input = useTemplateRef('input')
const cited = shallowRef<Cited | null>(null)
watch(
  () => store.query,
  (query) => (draft.value = { ...query }),
)
watch(
  () => JSON.stringify([store.search, store.selection]),
  () => (cited.value = null),
)

function find(): void {
  store.query = { ...draft.value }
}

/** The caret is left where a value is still to be typed. */
async function add(term: string): Promise<void> {
  draft.value.search = `${draft.value.search.trim()} ${term}`.trim()
  await nextTick()
  const caret = draft.value.search.length - Number(term.endsWith('=]'))
  input.value!.focus()
  input.value!.setSelectionRange(caret, caret)
}

function tryExample(search: string): void {
  store.query = { ...draft.value, search, regex: false }
}
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <form class="row" role="search" @submit.prevent="find">
        <input
          ref="input"
          v-model="draft.search"
          type="search"
          maxlength="1000"
          spellcheck="false"
          :aria-label="t.query"
          :placeholder="t.query"
        />
        <QueryBuilder :disabled="draft.regex" @add="add" />
        <button class="primary">{{ t.find }}</button>
        <label v-for="name in OPTIONS" :key="name"
          ><input v-model="draft[name]" type="checkbox" @change="find" />{{ t[name] }}</label
        >
      </form>
      <EmptyState v-if="store.query.search.trim() === ''" :title="t.noQuery" :hint="t.noQueryHint">
        <dl>
          <template v-for="name in EXAMPLES" :key="name">
            <dt>
              <button class="link book" @click="tryExample(t[`${name}Query`])">{{ t[`${name}Query`] }}</button>
            </dt>
            <dd class="quiet">{{ t[name] }}</dd>
          </template>
        </dl>
      </EmptyState>
      <!-- The key has a new query asked for at once, and not after a slow one. -->
      <ConcordanceResults v-else :key="JSON.stringify(store.search)" :query="store.search" @cite="cited = $event" />
    </div>
    <SidePanel v-if="cited" :title="cited.title" @close="cited = null">
      <WordCitations
        :name="cited.title"
        :request="{ ...store.search, stopwords: store.stopwords, ...cited.sought }"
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

dl {
  display: grid;
  grid-template-columns: auto auto;
  gap: 6px 18px;
  align-items: baseline;
  text-align: start;
}

input[type='search'] {
  flex: 1 1 14em;
  max-width: 24em;
  min-width: 0;
  font: 18px/1.2 var(--book);
}
</style>
