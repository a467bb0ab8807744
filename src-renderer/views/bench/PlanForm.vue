<script setup lang="ts">
import { computed } from 'vue'
import {
  BENCH_ENGINES,
  BENCH_JOBS,
  BENCH_LIMITS,
  type BenchEngine,
  type BenchJob,
  type Plan,
} from '../../../src-shared/bench/run.ts'
import { JOINS, type Join } from '../../../src-shared/analyses/similarity/term-join.ts'
import { useLibrary } from '../../stores/library.ts'
import { usePlace } from '../../stores/place.ts'
import { settings } from '../../stores/settings.ts'
import { useViewState } from '../../stores/view-state.ts'
import ListField from './ListField.vue'
import { t } from './strings.ts'

defineProps<{ running: boolean }>()
const emit = defineEmits<{ run: [request: { corpusId: number; plan: Plan; master: string }] }>()

const library = useLibrary()
const place = usePlace()
const choices = useViewState('bench', {
  job: 'syllables' as BenchJob,
  engines: ['sequential', 'parallel'] as BenchEngine[],
  workers: [...new Set([1, 2, Math.min(8, navigator.hardwareConcurrency)])],
  chunks: [] as number[],
  sizes: [1, 4],
  repeats: [3],
  thresholds: [0.5],
  joins: ['once'] as Join[],
  master: '',
})
const corpusId = computed({
  get: () => place.choice.corpusId,
  set: (id) => (place.choice = { corpusId: id, workId: null, sectionId: null }),
})
const offered = computed(() =>
  BENCH_ENGINES.filter((engine) => choices.job === 'syllables' || engine !== 'spark-min-communication'),
)
const engines = computed(() => offered.value.filter((engine) => choices.engines.includes(engine)))
const isComplete = computed(() => engines.value.length > 0 && (choices.job !== 'similar' || choices.joins.length > 0))

function run(): void {
  const { master, chunks, repeats, joins, ...rest } = choices
  const plan: Plan = {
    ...rest,
    mode: settings.mode,
    engines: engines.value,
    chunks: chunks[0] ?? null,
    repeats: repeats[0],
    joins: joins.length > 0 ? joins : ['once'],
  }
  emit('run', { corpusId: corpusId.value, plan, master })
}
</script>

<template>
  <form class="toolbar" @submit.prevent="run">
    <label>
      <span class="quiet">{{ t.job }}</span>
      <select v-model="choices.job" :aria-label="t.job">
        <option v-for="job in BENCH_JOBS" :key="job" :value="job">{{ t[job] }}</option>
      </select>
    </label>
    <select v-model="corpusId" :aria-label="t.corpus">
      <option v-for="{ id, name } in library.corpora" :key="id" :value="id">{{ name }}</option>
    </select>
    <div class="row" role="group" :aria-label="t.engines">
      <label v-for="engine in offered" :key="engine">
        <input v-model="choices.engines" type="checkbox" :value="engine" /> {{ t[engine] }}
      </label>
    </div>
    <label v-if="engines.some((engine) => engine.startsWith('spark'))">
      <span class="quiet">{{ t.master }}</span>
      <input v-model.trim="choices.master" type="text" size="18" maxlength="500" placeholder="local[*]" />
    </label>
    <ListField v-model="choices.workers" :label="t.workers" :min="1" :max="BENCH_LIMITS.workers" />
    <ListField v-model="choices.chunks" :label="t.chunks" :min="1" :max="BENCH_LIMITS.chunks" single optional />
    <ListField v-model="choices.sizes" :label="t.sizes" :min="1" :max="BENCH_LIMITS.size" />
    <ListField v-model="choices.repeats" :label="t.repeats" :min="1" :max="BENCH_LIMITS.repeats" single />
    <template v-if="choices.job === 'similar'">
      <ListField v-model="choices.thresholds" :label="t.thresholds" :min="0.01" :max="1" fractions />
      <div class="row" role="group" :aria-label="t.join">
        <label v-for="join in JOINS" :key="join">
          <input v-model="choices.joins" type="checkbox" :value="join" /> {{ t[join] }}
        </label>
      </div>
    </template>
    <button class="primary push" :disabled="running || !isComplete">{{ t.run }}</button>
  </form>
</template>
