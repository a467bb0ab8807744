<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Request, Response } from '../../../src-shared/contract/contract.ts'
import type { KwicRow, Sought, Texts } from '../../../src-shared/contract/vocabulary.ts'
import type { Collocate } from '../../../src-shared/analyses/vocabulary/collocates.ts'
import type { Grouping } from '../../../src-shared/analyses/vocabulary/groups.ts'
import type { Query } from '../../../src-shared/analyses/vocabulary/query.ts'
import { ask } from '../../bridge/ask.ts'
import type { Column } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { kept } from '../../stores/kept.ts'
import { usePlace } from '../../stores/place.ts'
import { figures, printed, wordColumn } from './columns.ts'
import DispersionPlot from './DispersionPlot.vue'
import NumberField from './NumberField.vue'
import { groupName, narrowed, useVocabulary, type NamedGroup } from './store.ts'
import TrendChart from './TrendChart.vue'
import { t } from './strings.ts'

export interface Cited {
  title: string
  texts: Texts
  sought: Sought
}

const { query } = defineProps<{ query: Query }>()
const emit = defineEmits<{ cite: [cited: Cited] }>()
const place = usePlace()
const store = useVocabulary()
const near = kept('collocates', { span: 5, minCount: 2 })
const request = computed(() => ({ texts: store.texts, query }))
/** The lines come first: nothing else is asked for until they are there. */
const isFound = ref(false)

async function load(page: Request<'vocabulary:concordance'>): Promise<Response<'vocabulary:concordance'>> {
  const lines = await ask('vocabulary:concordance', page)
  requestAnimationFrame(() => setTimeout(() => (isFound.value = lines.total > 0)))
  return lines
}

const columns = computed((): Column<KwicRow>[] => [
  { key: 'document', label: t.work, width: 'minmax(4em, 1fr)' },
  { key: 'section', label: t.section, width: 'minmax(4em, 1.3fr)', unsorted: true, format: shortTitle },
  {
    key: 'line',
    label: t.line,
    kind: 'number',
    width: '3.4em',
    unsorted: true,
    format: ({ line, isVerse }) => (isVerse ? `${line}` : `¶ ${line}`),
  },
  { key: 'left', label: t.left, kind: 'book', width: 'minmax(6em, 3.6fr)' },
  {
    key: 'match',
    label: t.match,
    kind: 'book',
    width: `${Math.min(16, Math.max(5.5, 0.62 * query.text.length + (/[*\\]/.test(query.text) ? 3 : 0)))}em`,
  },
  { key: 'right', label: t.right, kind: 'book', width: 'minmax(6em, 3.6fr)' },
])
const collocateColumns = computed((): Column<Collocate>[] => [
  wordColumn(),
  figures('count', t.near),
  figures('total', t.total),
  figures('expected', t.expected, 2),
  figures('log_likelihood', t.logLikelihood, 1),
  figures('mutual_information', t.information, 2),
])

/** Without the work's name, which stands beside it. */
function shortTitle({ document, section }: KwicRow): string {
  const repeats = section?.toLowerCase().startsWith(`${document.toLowerCase()} • `)
  return section?.slice(repeats ? document.length + 3 : 0) ?? ''
}

function citeIn(by: Grouping, group: NamedGroup): void {
  emit('cite', { title: groupName(group, by), texts: narrowed(store.texts, by, group), sought: { query } })
}

function citeNear({ word }: Collocate): void {
  emit('cite', {
    title: t.nearTo(printed(word), query.text),
    texts: store.texts,
    sought: { word, query, span: near.span },
  })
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
      :load="load"
      @choose="place.open($event.passage)"
    >
      <span v-if="isFound" class="quiet">{{ t.sortHint }}</span>
    </DataTable>
    <template v-if="isFound">
      <DispersionPlot class="wide" :request="request" @choose="citeIn('work', $event)" />
      <TrendChart
        class="wide"
        :request="{ texts: store.texts, stopwords: null, sought: { query } }"
        @choose="citeIn('section', $event)"
      />
      <div class="wide">
        <DataTable
          :title="t.collocates"
          :columns="collocateColumns"
          :request="{ ...store.counted, query, ...near }"
          :load="(request) => ask('vocabulary:collocates', request)"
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
.kwic :deep(.line > :nth-child(4)) {
  display: flex;
  justify-content: flex-end;
}

.kwic :deep(.body > :nth-child(4)) {
  mask-image: linear-gradient(to right, transparent, black 1.5em);
}

.kwic :deep(.line > :nth-child(5)) {
  justify-content: center;
  color: var(--rubric);
  text-align: center;
}

.kwic :deep(.body > :nth-child(-n + 3)) {
  color: var(--quiet);
}
</style>
