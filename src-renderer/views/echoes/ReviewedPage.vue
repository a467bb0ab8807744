<script setup lang="ts">
import { computed, ref } from 'vue'
import { ECHO_COLUMNS, fieldsOf } from '../../../src-shared/analyses/echoes/columns.ts'
import type { Cell } from '../../../src-shared/table/csv.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import EchoCard from '../../components/echoes/EchoCard.vue'
import { echoKey } from '../../components/echoes/key.ts'
import { reviewRevision } from '../../components/echoes/reviews.ts'
import EmptyState from '../../components/EmptyState.vue'
import type { Sheet } from '../../components/table/columns.ts'
import CsvButton from '../../components/table/CsvButton.vue'
import { common } from '../../language/common.ts'
import { useLibrary } from '../../stores/library.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const KINDS = ['kept', 'dismissed', 'undecided'] as const
const AT_ONCE = 100

const library = useLibrary()
const state = useViewState('reviewed echoes', { kind: 'kept' as (typeof KINDS)[number] })
const all = useAnswer(
  'echoes:reviewed',
  () => ({ selection: { scopes: library.selections.library, where: [] }, reviews: true as const }),
  reviewRevision,
)
const echoes = computed(() => all.value?.filter(({ verdict }) => (verdict ?? 'undecided') === state.kind) ?? [])
const count = ref(AT_ONCE)

function sheet(): Sheet {
  const rows = echoes.value.map((echo) => {
    const fields = fieldsOf(echo)
    return [
      ...ECHO_COLUMNS.map(({ key, cell }) => (cell ? cell(fields) : (fields[key] as Cell)) ?? null),
      echo.verdict,
      echo.note,
    ]
  })
  return { columns: [...ECHO_COLUMNS.map(({ key }) => key), 'verdict', 'note'], rows }
}
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <slot />
      <select v-model="state.kind" :aria-label="t.which">
        <option v-for="kind in KINDS" :key="kind" :value="kind">{{ t[kind] }}</option>
      </select>
    </div>
    <div class="panes">
      <div class="sheet">
        <AskedFor :asked="all">
          <EmptyState v-if="echoes.length === 0" :title="t.noReviews" :hint="t.noReviewsHint" />
          <section v-else :aria-label="t[state.kind]">
            <header class="row">
              <h2>{{ t[state.kind] }}</h2>
              <span class="quiet">{{ common.rows(echoes.length) }}</span>
              <CsvButton class="push" :name="t[state.kind]" :sheet="sheet" />
            </header>
            <EchoCard v-for="echo in echoes.slice(0, count)" :key="echoKey(echo)" :echo="echo" />
            <button v-if="count < echoes.length" @click="count += AT_ONCE">{{ common.more }}</button>
          </section>
        </AskedFor>
      </div>
    </div>
  </div>
</template>

<style scoped>
section {
  max-width: 64em;
  margin: 0 auto;
}

header {
  gap: 12px;
  margin-bottom: 8px;
}

article {
  padding: 12px 0;
  border-top: 1px solid var(--rule);
}
</style>
