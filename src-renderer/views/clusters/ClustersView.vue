<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { FEATURES, HASHED_DIMENSIONS, type Features } from '../../../src-shared/analyses/clustering/features.ts'
import { LARGEST_SEED, MOST_CLUSTERS } from '../../../src-shared/analyses/clustering/k-means.ts'
import { LABELLINGS, type Labelling, type PassageKind } from '../../../src-shared/analyses/similarity/passages.ts'
import type { Ngrams } from '../../../src-shared/analyses/similarity/terms.ts'
import { useStarted } from '../../bridge/use-started.ts'
import EmptyState from '../../components/EmptyState.vue'
import PagedList from '../../components/passages/PagedList.vue'
import PassageText from '../../components/passages/PassageText.vue'
import UnitPicker from '../../components/passages/UnitPicker.vue'
import ScopePicker from '../../components/ScopePicker.vue'
import SidePanel from '../../components/SidePanel.vue'
import { usePlace } from '../../stores/place.ts'
import { settings } from '../../stores/settings.ts'
import { useViewState } from '../../stores/view-state.ts'
import ClusterResult from './ClusterResult.vue'
import type { Clustering, Members } from './members.ts'
import ModelPicker from './ModelPicker.vue'
import { t } from './strings.ts'

const place = usePlace()
const state = useViewState('clusters', {
  unit: 'auto' as PassageKind,
  ngrams: null as Ngrams,
  features: 'tfidf' as Features,
  beside: null as Features | null,
  dimensions: HASHED_DIMENSIONS.usual,
  model: null as string | null,
  k: 5,
  seed: 0,
  labelBy: 'label' as Labelling,
})
const kinds = computed(() => [...new Set([state.features, state.beside ?? state.features])])
const opened = shallowRef<(Members & Clustering) | null>(null)

const wanted = computed((): Clustering[] => {
  const { beside, model, dimensions, ngrams, ...rest } = state
  return kinds.value.map((features) => ({
    ...rest,
    selection: place.selection,
    countBy: settings.countBy,
    features,
    dimensions: features === 'hashed' ? dimensions : null,
    ...(features === 'encoder' ? { model: model ?? '' } : { ngrams }),
  }))
})
/** An encoder may work for hours, so nothing starts until the user says so. */
const started = useStarted(
  'clusters',
  () => wanted.value,
  () => !kinds.value.includes('encoder'),
)
watch(
  () => started.request,
  () => (opened.value = null),
)
</script>

<template>
  <div class="view">
    <form @submit.prevent="started.start">
      <div class="toolbar">
        <ScopePicker v-model="place.choice" />
        <UnitPicker v-model:unit="state.unit" v-model:ngrams="state.ngrams" />
        <label>
          <span class="quiet">{{ t.labelBy }}</span>
          <select v-model="state.labelBy">
            <option v-for="name in LABELLINGS" :key="name" :value="name">{{ t[name] }}</option>
          </select>
        </label>
      </div>
      <div class="toolbar">
        <div class="row">
          <select v-model="state.features" :aria-label="t.features">
            <option v-for="name in FEATURES" :key="name" :value="name">{{ t[name] }}</option>
          </select>
          <select v-model="state.beside" :aria-label="t.beside">
            <option :value="null">{{ t.alone }}</option>
            <option v-for="name in FEATURES" :key="name" :value="name">{{ t[name] }}</option>
          </select>
        </div>
        <label v-if="kinds.includes('hashed')">
          <span class="quiet">{{ t.dimensions }}</span>
          <input v-model.number="state.dimensions" type="number" required min="1" :max="HASHED_DIMENSIONS.most" />
        </label>
        <label>
          <span class="quiet">{{ t.k }}</span>
          <input v-model.number="state.k" type="number" required min="1" :max="MOST_CLUSTERS" />
        </label>
        <label>
          <span class="quiet">{{ t.seed }}</span>
          <input v-model.number="state.seed" type="number" required min="0" :max="LARGEST_SEED" />
        </label>
        <button class="push" :class="{ primary: started.isDue }" :disabled="kinds.includes('encoder') && !state.model">
          {{ t.run }}
        </button>
      </div>
    </form>
    <ModelPicker v-if="kinds.includes('encoder')" v-model="state.model" />
    <div class="panes">
      <div class="sheet">
        <EmptyState v-if="!started.request" :title="t.start" :hint="t.startHint" />
        <div v-else class="plates">
          <ClusterResult
            v-for="clustering in started.request"
            :key="JSON.stringify(clustering)"
            :clustering="clustering"
            @open="opened = { ...clustering, ...$event }"
          />
        </div>
      </div>
      <SidePanel
        v-if="opened"
        :title="[t.cluster(opened.cluster), opened.label].filter(Boolean).join(' · ')"
        @close="opened = null"
      >
        <p v-if="opened.row === null" class="quiet">{{ t.central }}</p>
        <PagedList v-slot="{ row }" query="cluster:members" :request="opened">
          <PassageText :passage="row" />
        </PagedList>
      </SidePanel>
    </div>
  </div>
</template>

<style scoped>
input {
  width: 6em;
}
</style>
