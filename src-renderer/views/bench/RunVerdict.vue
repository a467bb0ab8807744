<script setup lang="ts">
import { computed } from 'vue'
import { wasBusy, type BenchRun } from '../../../src-shared/bench/run.ts'
import { adviceFor } from '../../../src-shared/bench/summary.ts'
import { number } from '../../language/numbers.ts'
import { engineName } from './cases.ts'
import { t } from './strings.ts'

const props = defineProps<{ run: BenchRun }>()

const advice = computed(() => {
  const { best, next, isClear, spark } = adviceFor(props.run)
  const times = next && number(next.seconds / best.seconds, 2)
  const rival = !next ? '' : isClear ? t.ahead(engineName(next), times!) : t.close(engineName(next))
  const start = spark && spark !== best ? t.sparkStart(number(spark.seconds, 2), number(spark.startup, 2)) : ''
  return `${t.suits(engineName(best) + (best.size > 1 ? `, × ${best.size}` : ''), number(best.seconds, 2))} ${rival} ${start}`
})

const machine = computed(() => {
  const { processor, cores, memoryBytes, system, node } = props.run.machine
  const facts = [processor, `${cores} ${t.cores}`, `${number(memoryBytes / 2 ** 30)} GB`, system, `Node ${node}`]
  return [...facts, `Terzina ${props.run.version}`, props.run.master].filter(Boolean).join(' · ')
})
</script>

<template>
  <p v-if="run.agree" class="book">{{ advice }} {{ t.agree }}</p>
  <p v-else class="book differ" role="alert">{{ t.differ }}</p>
  <p class="quiet machine">
    {{ machine }}<template v-if="wasBusy(run.machine)"><br />{{ t.busy }}</template>
  </p>
</template>

<style scoped>
p {
  margin: 18px 0 4px;
}

.differ {
  color: var(--rubric);
}

.machine {
  margin: 0 0 24px;
}
</style>
