<script setup lang="ts">
import { computed, ref } from 'vue'
import {
  COLLOCATE_COLUMNS,
  CONCORDANCE_COLUMNS,
  FORM_COLUMNS,
} from '../../../src-shared/analyses/vocabulary/columns.ts'
import type { Grouping, NamedGroup } from '../../../src-shared/analyses/vocabulary/groups.ts'
import { needsTags, type Search } from '../../../src-shared/analyses/vocabulary/search-terms.ts'
import type { Collocate } from '../../../src-shared/analyses/vocabulary/collocates.ts'
import type { FormRow } from '../../../src-shared/analyses/vocabulary/forms.ts'
import type { Selection } from '../../../src-shared/text/selection.ts'
import DataTable from '../../components/table/DataTable.vue'
import { printed } from '../../components/words/strings.ts'
import { usePlace } from '../../stores/place.ts'
import { useViewState } from '../../stores/view-state.ts'
import { shown } from './columns.ts'
import DispersionPlot from './DispersionPlot.vue'
import NumberField from '../../components/NumberField.vue'
import { groupName, narrowed, useVocabulary } from './store.ts'
import TrendChart from './TrendChart.vue'
import WordOverTime from './WordOverTime.vue'
import { t } from './strings.ts'

export interface Cited {
  title: string
  sought: { selection: Selection; word?: string; span?: number; form?: string[] }
}

const { query } = defineProps<{ query: Search }>()
const emit = defineEmits<{ cite: [cited: Cited] }>()
const place = usePlace()
const store = useVocabulary()
const near = useViewState('collocates', { span: 5, minCount: 2 })
const request = computed(() => ({ selection: store.selection, ...query }))
/** The lines come first: nothing else is asked for until they are there. */
const isFound = ref(false)

function showRest(total: number): void {
  requestAnimationFrame(() => setTimeout(() => (isFound.value = total > 0)))
}

/** A described word is about as long as any. */
const typical = computed(() => query.search.replace(/\[[^\]]*=[^\]]*\]/g, 'parola*'))
const columns = computed(() =>
  shown(CONCORDANCE_COLUMNS, {
    left: { width: 'minmax(6em, 3.6fr)' },
    match: {
      width: `${Math.min(16, Math.max(5.5, 0.62 * typical.value.length + (/[*\\]/.test(typical.value) ? 3 : 0)))}em`,
    },
    right: { width: 'minmax(6em, 3.6fr)' },
  }),
)

function citeIn(by: Grouping, group: NamedGroup): void {
  emit('cite', { title: groupName(group, by), sought: { selection: narrowed(store.selection, by, group) } })
}

function citeForm({ word, normal, lemma, pos }: FormRow): void {
  emit('cite', {
    title: t.quoted(printed(word)),
    sought: { selection: store.selection, form: [word, normal, lemma, pos] },
  })
}

function citeNear({ word }: Collocate): void {
  const sought = { selection: store.selection, word, span: near.span }
  emit('cite', { title: t.nearTo(printed(word), query.search), sought })
}
</script>

<template>
  <div class="plates">
    <DataTable
      class="wide kwic"
      :title="t.concordance"
      :columns="columns"
      :height="11"
      :request="request"
      query="concordance"
      @loaded="showRest"
      @choose="place.open($event.passage)"
    >
      <span v-if="isFound" class="quiet">{{ t.sortHint }}</span>
    </DataTable>
    <template v-if="isFound">
      <DataTable
        v-if="needsTags(query)"
        class="wide"
        :title="t.formsFound"
        :columns="shown(FORM_COLUMNS)"
        :height="5"
        :request="request"
        query="vocabulary forms"
        @choose="citeForm"
      />
      <DispersionPlot class="wide" :request="request" @choose="citeIn('work', $event)" />
      <WordOverTime
        class="wide"
        :request="request"
        @cite="emit('cite', { title: $event.citation, sought: { selection: $event.selection } })"
      />
      <TrendChart class="wide" :request="request" @choose="citeIn('section', $event)" />
      <div class="wide">
        <DataTable
          :title="t.collocates"
          :columns="shown(COLLOCATE_COLUMNS)"
          :request="{ ...store.counted, ...query, ...near }"
          query="vocabulary collocates"
          @choose="citeNear"
        >
          <NumberField v-model="near.span" :label="t.span" :min="1" :max="100" />
          <NumberField v-model="near.minCount" :label="t.minCount" :min="1" :max="10000" />
        </DataTable>
        <p class="hint">{{ t.collocatesHint }}</p>
      </div>
    </template>
  </div>
</template>

<style scoped>
/* The left context runs up to the match, and loses its beginning when there is no room. */
.kwic :deep(.line > :nth-child(2)) {
  display: flex;
  justify-content: flex-end;
}

.kwic :deep(.body > :nth-child(2)) {
  mask-image: linear-gradient(to right, transparent, black 1.5em);
}

.kwic :deep(.line > :nth-child(3)) {
  justify-content: center;
  color: var(--rubric);
  text-align: center;
}

.kwic :deep(.body > :first-child) {
  color: var(--quiet);
}
</style>
