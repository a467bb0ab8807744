<script setup lang="ts" generic="Sent extends object">
import { computed, shallowRef, watch } from 'vue'
import type { Citations, Cursor } from '../../src-shared/analyses/citation.ts'
import type { QueryName } from '../../src-shared/analyses/registry.ts'
import { useLoaded } from '../bridge/use-answer.ts'
import { common } from '../language/common.ts'
import { term } from '../language/terms.ts'
import { usePlace } from '../stores/place.ts'
import AskedFor from './AskedFor.vue'
import CitedPlace from './CitedPlace.vue'
import MarkedText from './MarkedText.vue'
import CsvButton from './table/CsvButton.vue'
import type { Sheet } from './table/columns.ts'

const START: Cursor = { section: 0, skip: 0 }

const props = defineProps<{
  /** Names the exported file. */
  name: string
  request: Sent
  load(request: Sent & { from: Cursor }): Promise<Citations>
  /** The query whose table is exported for the same request, if it is not the citations themselves. */
  exported?: QueryName
  /** Words the count. By default it counts occurrences. */
  counter?(count: number): string
}>()
const place = usePlace()
const first = useLoaded(
  () => props.request,
  (request) => props.load({ ...request, from: START }),
)
const later = shallowRef<Citations[]>([])
const pages = computed(() => (first.value ? [first.value, ...later.value] : []))
const next = computed(() => pages.value.at(-1)?.next ?? null)
watch(
  () => first.value,
  () => (later.value = []),
)

async function showMore(): Promise<void> {
  const from = next.value
  const page = from && (await props.load({ ...props.request, from }))
  if (page && next.value === from) later.value = [...later.value, page]
}

async function sheet(): Promise<Sheet> {
  const { request, load } = props
  const rows: Sheet['rows'] = []
  for (let from: Cursor | null = START; from;) {
    const page = await load({ ...request, from })
    for (const { work, section, verse, text, note, author, ref } of page.citations)
      rows.push([work, section, verse, text, note ?? null, author, ref])
    from = page.next
  }
  return { columns: ['work', 'section', 'line', 'text', 'note', 'author', 'ref'], rows }
}
</script>

<!-- The lines behind a figure. Each opens in the reader. The slot goes under each. -->
<template>
  <AskedFor v-slot="{ value }" :asked="first">
    <div class="row">
      <span class="quiet" role="status">{{ (counter ?? common.occurrences)(value.count) }}</span>
      <CsvButton v-if="value.count > 0" class="push" :name="name" :query="exported" :request="request" :sheet="sheet" />
    </div>
    <ol :aria-label="name">
      <li v-for="(citation, index) in pages.flatMap((page) => page.citations)" :key="index">
        <button @click="place.open(citation.passage)">
          <MarkedText class="book" lang="it" :text="citation.text" :spans="citation.matches" />
          <small class="quiet"
            ><CitedPlace :cited="citation" />
            <span v-if="citation.note" class="note">&nbsp;· {{ term(citation.note) }}</span></small
          >
        </button>
        <slot :passage="citation.passage" />
      </li>
    </ol>
    <button v-if="next" @click="showMore">{{ common.more }}</button>
  </AskedFor>
</template>

<style scoped>
ol {
  margin: 4px -8px 8px;
  padding: 0;
  list-style: none;
}

li > button:first-child {
  display: grid;
  width: 100%;
  padding: 5px 8px;
  border: 0;
  background: none;
  text-align: start;
  overflow-wrap: anywhere;
}

/* Or a pattern of stresses would run on from the verse's number. */
.note {
  white-space: nowrap;
}

.book {
  line-height: 1.25;
}
</style>
