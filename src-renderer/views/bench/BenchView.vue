<script setup lang="ts">
import { computed } from 'vue'
import { ask } from '../../bridge/ask.ts'
import { useLoaded } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import EmptyState from '../../components/EmptyState.vue'
import { useNotices } from '../../stores/notices.ts'
import { runName } from './cases.ts'
import PlanForm from './PlanForm.vue'
import RunCharts from './RunCharts.vue'
import RunVerdict from './RunVerdict.vue'
import { useBench } from './store.ts'
import { t } from './strings.ts'

const notices = useNotices()
const bench = useBench()
const { chosen } = bench
const runs = useLoaded(
  () => true,
  () => ask('bench:list'),
  () => bench.revision,
)

const shown = computed(() => runs.value?.find(({ started }) => started === chosen.shown) ?? runs.value?.at(0))
const others = computed(() => runs.value?.filter((run) => run !== shown.value) ?? [])
const other = computed(() => others.value.find(({ started }) => started === chosen.other))
const size = computed(() => {
  const sizes = shown.value?.plan.sizes ?? []
  return sizes.includes(chosen.size) ? chosen.size : Math.min(...sizes)
})

const picked = ({ target }: Event): string => (target as HTMLSelectElement).value

async function save(started: string): Promise<void> {
  notices.saved(await ask('bench:export', { started }))
}
</script>

<template>
  <div class="view">
    <PlanForm :running="bench.running" @run="bench.start" />
    <div class="panes">
      <div class="sheet">
        <AskedFor :asked="runs">
          <EmptyState v-if="!shown" :title="t.none" :hint="t.noneHint" />
          <template v-else>
            <div class="row">
              <select class="long" :value="shown.started" :aria-label="t.shown" @change="chosen.shown = picked($event)">
                <option v-for="run in runs.value" :key="run.started" :value="run.started">{{ runName(run) }}</option>
              </select>
              <select
                v-if="shown.plan.sizes.length > 1"
                :value="size"
                :aria-label="t.size"
                @change="chosen.size = Number(picked($event))"
              >
                <option v-for="times in shown.plan.sizes" :key="times" :value="times">
                  {{ t.size }} × {{ times }}
                </option>
              </select>
              <label v-if="others.length > 0">
                <span class="quiet">{{ t.against }}</span>
                <select
                  class="long"
                  :value="other?.started ?? ''"
                  :aria-label="t.against"
                  @change="chosen.other = picked($event)"
                >
                  <option value="">{{ t.nothing }}</option>
                  <option v-for="run in others" :key="run.started" :value="run.started">{{ runName(run) }}</option>
                </select>
              </label>
              <button class="bare push" @click="save(shown.started)">{{ t.export }}</button>
              <button class="bare" @click="bench.remove(shown.started)">{{ t.remove }}</button>
            </div>
            <RunVerdict :run="shown" />
            <RunCharts :run="shown" :other="other" :size="size" />
          </template>
        </AskedFor>
      </div>
    </div>
  </div>
</template>
