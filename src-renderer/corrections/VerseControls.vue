<script setup lang="ts">
import { useId } from 'vue'
import type { ExplainedVerse } from '../../src-shared/contract/verse.ts'
import type { CaesuraCorrection, MetreCorrection, RhymeCorrection } from '../../src-shared/verse/correction.ts'
import { METRE_NAMES } from '../../src-shared/verse/metre/metres.ts'
import { t } from './strings.ts'
import { useRuled } from './use-ruled.ts'

const { explained } = defineProps<{ explained: ExplainedVerse }>()
const id = useId()
const on = <Action extends string>(action: Action): { scope: 'verse'; words: string; action: Action } => ({
  scope: 'verse',
  words: explained.words,
  action,
})
const metre = useRuled<MetreCorrection, 'metre'>('metre', () => on('metre'))
const caesura = useRuled<CaesuraCorrection, 'at'>('at', () => on('caesura'))
const rhyme = useRuled<RhymeCorrection, 'letter'>('letter', () => on('rhyme'))
</script>

<template>
  <div class="fields" role="group" :aria-label="t.yourReading">
    <label class="quiet" :for="`${id}-metre`">{{ t.metre }}</label>
    <select :id="`${id}-metre`" v-model="metre">
      <option :value="undefined">{{ t.asFound }}</option>
      <option v-for="name in METRE_NAMES" :key="name">{{ name }}</option>
    </select>
    <p v-if="metre && explained.verse.ruled?.metre === metre && explained.verse.irregular" class="fault" role="status">
      {{ t.outOfReach(metre) }}
    </p>
    <label class="quiet" :for="`${id}-caesura`">{{ t.caesura }}</label>
    <select :id="`${id}-caesura`" v-model="caesura">
      <option :value="undefined">{{ t.asFound }}</option>
      <option :value="null">{{ t.noCaesura }}</option>
      <option v-for="{ at, after, word } in explained.caesuras" :key="at" :value="at">
        {{ t.after(word) }} ({{ after }})
      </option>
    </select>
    <label class="quiet" :for="`${id}-rhyme`">{{ t.rhyme }}</label>
    <select :id="`${id}-rhyme`" v-model="rhyme">
      <option :value="undefined">{{ t.asFound }}</option>
      <option :value="null">{{ t.unrhymed }}</option>
      <option v-for="letter in explained.letters" :key="letter">{{ letter }}</option>
    </select>
  </div>
</template>

<style scoped src="./fields.css"></style>
<style scoped>
.fault {
  color: var(--rubric);
}
</style>
