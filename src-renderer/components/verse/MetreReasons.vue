<script setup lang="ts">
import { computed } from 'vue'
import type { Reasons } from '../../../src-shared/verse/explanation.ts'
import { SIMPLE_METRES } from '../../../src-shared/verse/metre/metres.ts'
import { percent } from '../../language/numbers.ts'
import { DEPARTURES } from './departure-strings.ts'
import { t } from './strings.ts'

const { why, metreName } = defineProps<{ why: Reasons; metreName: string }>()
const metre = computed(() => SIMPLE_METRES.find(({ name }) => name === metreName))
</script>

<template>
  <p>{{ why.expected.length > 0 ? t.expects(why.expected) : t.expectsNone }}</p>
  <p v-if="why.halves.length > 0">{{ t.halves(metreName, why.halves) }}</p>
  <p v-else-if="metre">
    {{ t.lastStressOn(metreName, metre.lastStress) }}
    <template v-if="metre.needsOneOf">{{ t.needsOneOf(metre.needsOneOf) }}</template>
    <template v-if="metre.cadence">{{ t.cadence(metre.cadence) }}</template>
  </p>
  <p class="quiet">{{ why.departures.length > 0 ? t.departures : t.noDepartures }}</p>
  <ul v-if="why.departures.length > 0" class="entries" :aria-label="t.whyMetre">
    <li v-for="({ name, words, cost }, index) in why.departures" :key="index">
      <div>
        {{ DEPARTURES[name]
        }}<template v-if="words"
          >: <i class="book" lang="it">{{ words }}</i></template
        >
      </div>
      <span class="quiet">{{ cost > 4.6 ? `< ${percent(0.01, 0)}` : percent(Math.exp(-cost), 0) }}</span>
    </li>
  </ul>
</template>

<style scoped src="./entries.css"></style>
<style scoped>
p {
  margin: 4px 0;
}

span {
  white-space: nowrap;
}
</style>
