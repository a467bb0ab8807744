<script setup lang="ts">
import { computed } from 'vue'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import EchoCard from '../../components/echoes/EchoCard.vue'
import { echoKey } from '../../components/echoes/key.ts'
import { reviewRevision } from '../../components/echoes/reviews.ts'
import EmptyState from '../../components/EmptyState.vue'
import PagedList from '../../components/passages/PagedList.vue'
import ScopePicker from '../../components/ScopePicker.vue'
import CsvButton from '../../components/table/CsvButton.vue'
import { usePlace } from '../../stores/place.ts'
import { selected, type Choice } from '../../stores/selection.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const TOPS = [100, 1000, 10_000]

const place = usePlace()
const state = useViewState('echoes', { top: 1000, own: false, earlier: true, hidesDismissed: false }, () => ({
  sources: { corpusId: place.choice.corpusId, workId: null, sectionId: null } as Choice,
}))
const search = computed(() => {
  const [{ top, own, earlier }, sources] = [state, selected(state.sources)]
  const isOther = JSON.stringify(sources) !== JSON.stringify(place.selection)
  return { selection: place.selection, against: isOther ? sources : null, top, own, earlier }
})
const first = useAnswer('echoes', () => ({ ...search.value, limit: 1 }))
// The list asks with the search that has been answered, so that it never starts a second one beside it.
const listed = computed(() => ({
  ...(first.request as typeof search.value),
  limit: undefined,
  reviews: true as const,
  hidesDismissed: state.hidesDismissed,
}))
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <slot />
      <ScopePicker v-model="place.choice" :label="t.text" />
      <ScopePicker v-model="state.sources" :label="t.sources" any-corpus />
    </div>
    <div class="toolbar">
      <select v-model="state.top" :aria-label="t.howMany">
        <option v-for="top in TOPS" :key="top" :value="top">{{ t.best(top) }}</option>
      </select>
      <label v-for="name in ['earlier', 'own', 'hidesDismissed'] as const" :key="name">
        <input v-model="state[name]" type="checkbox" />{{ t[name] }}
      </label>
    </div>
    <div class="panes">
      <div class="sheet">
        <AskedFor v-slot="{ value }" :asked="first">
          <EmptyState v-if="value.total === 0" :title="t.none" :hint="t.noneHint" />
          <section v-else :aria-label="t.echoes">
            <header class="row">
              <h2>{{ t.echoes }}</h2>
              <span class="quiet">{{ t.order }}</span>
              <CsvButton class="push" :name="t.echoes" query="echoes" :request="listed" />
            </header>
            <PagedList v-slot="{ row }" query="echoes" :request="listed" :revision="reviewRevision">
              <EchoCard :key="echoKey(row.echo)" :echo="row.echo" />
            </PagedList>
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
</style>
