<script setup lang="ts">
import { computed, toRefs, useTemplateRef } from 'vue'
import type { QueryAnswer, QueryRequest } from '../../../src-shared/analyses/registry.ts'
import type { PairKind } from '../../../src-shared/analyses/similarity/summary.ts'
import { exportQuery } from '../../bridge/export-query.ts'
import KeyFigures, { type KeyFigure } from '../../components/KeyFigures.vue'
import SignButton from '../../components/SignButton.vue'
import PagedList from '../../components/passages/PagedList.vue'
import PassageText from '../../components/passages/PassageText.vue'
import { common } from '../../language/common.ts'
import { number } from '../../language/numbers.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const ORDERS = ['text', 'falling', 'rising'] as const
const FORMATS = { CSV: 'csv', JSON: 'json' } as const

/** A kind of pair, or the set whose unmatched passages are listed. */
type List = PairKind | 0 | 1

const props = defineProps<{ summary: QueryAnswer<'similar:summary'>; search: QueryRequest<'similar:summary'> }>()
const heading = useTemplateRef('heading')
const { chosen, order } = toRefs(
  useViewState('pair lists', { order: 'text' as (typeof ORDERS)[number] }, () => ({ chosen: null as List | null })),
)

const lists = computed((): (KeyFigure & { list: List })[] => {
  const { counts, sets } = props.summary
  const kinds: PairKind[] = sets.length > 1 ? ['all', 'same', 'changed', 'moved'] : ['all', 'same', 'changed']
  return [
    ...kinds.map((list) => ({ list, label: t[list], value: number(counts[list]) })),
    ...sets.map(({ name, passages, unmatched }, set) => ({
      list: set as 0 | 1,
      label: sets.length > 1 ? t.only(name) : t.unmatched,
      value: number(unmatched),
      note: t.outOf(passages),
    })),
  ].map((figure) => ({ ...figure, open: () => show(figure.list) }))
})
const current = computed(() => lists.value.find(({ list }) => list === chosen.value) ?? lists.value[0])

function show(list: List): void {
  chosen.value = list
  heading.value?.scrollIntoView({ block: 'start' })
}
</script>

<!-- The figures, each of which opens its list. The slot stands between them. -->
<template>
  <KeyFigures :figures="lists" />
  <slot />
  <section :aria-label="current.label">
    <header ref="heading" class="row">
      <h2>{{ t.passages }}</h2>
      <select
        :value="lists.indexOf(current)"
        :aria-label="t.show"
        @change="chosen = lists[($event.target as HTMLSelectElement).selectedIndex].list"
      >
        <option v-for="({ label }, index) in lists" :key="index" :value="index">{{ label }}</option>
      </select>
      <template v-if="typeof current.list === 'string'">
        <select v-model="order" :aria-label="t.order">
          <option v-for="name in ORDERS" :key="name" :value="name">{{ t[name] }}</option>
        </select>
        <span class="quiet">{{ t.marks }}</span>
        <SignButton
          v-for="(format, name) in FORMATS"
          :key="format"
          :class="{ push: format === 'csv' }"
          :label="common.saveAs(current.label, name)"
          @click="exportQuery('similar:pairs', t.pairsFile, { ...search, kind: current.list, order, format })"
          >{{ name }}</SignButton
        >
      </template>
      <button
        v-else
        class="bare push"
        :aria-label="common.saveAs(t.unmatched, 'CSV')"
        @click="exportQuery('similar:unmatched', t.unmatchedFile, { ...search, set: current.list, format: 'csv' })"
      >
        CSV
      </button>
    </header>
    <PagedList
      v-if="typeof current.list === 'string'"
      v-slot="{ row }"
      query="similar:pairs"
      :request="{ ...search, kind: current.list, order }"
    >
      <div class="pair">
        <PassageText :passage="row.a" />
        <span class="quiet" :title="t.cosine">{{ number(row.cosine, 3) }}</span>
        <PassageText :passage="row.b" />
      </div>
    </PagedList>
    <PagedList v-else v-slot="{ row }" query="similar:unmatched" :request="{ ...search, set: current.list }">
      <PassageText :passage="row" />
    </PagedList>
  </section>
</template>

<style scoped>
header {
  margin: 28px 0 8px;
  scroll-margin-top: 12px;
}

h2 {
  margin-inline-end: 10px;
}

.pair {
  display: grid;
  grid-template-columns: 1fr auto 1fr;
  gap: 28px;
}
</style>
