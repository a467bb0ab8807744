<script setup lang="ts">
import { UNITS, type Unit } from '../../../src-shared/analyses/similarity/passages.ts'
import { passageWords as t } from './strings.ts'

const RANGES = ['3', '4', '3-5']

const unit = defineModel<Unit>('unit', { required: true })
const ngrams = defineModel<[number, number] | null>('ngrams', { required: true })

function choose(event: Event): void {
  const [shortest, longest = shortest] = (event.target as HTMLSelectElement).value.split('-').map(Number)
  ngrams.value = shortest ? [shortest, longest] : null
}
</script>

<template>
  <div class="row">
    <select v-model="unit" :aria-label="t.unit">
      <option v-for="name in UNITS" :key="name" :value="name">{{ t[name] }}</option>
    </select>
    <select :value="[...new Set(ngrams)].join('-')" :aria-label="t.terms" :title="t.ngramsHint" @change="choose">
      <option value="">{{ t.words }}</option>
      <option v-for="range in RANGES" :key="range" :value="range">{{ t.ngrams(range.replace('-', '–')) }}</option>
    </select>
  </div>
</template>
