<script setup lang="ts">
import { PASSAGE_KINDS, type PassageKind } from '../../../src-shared/analyses/similarity/passages.ts'
import type { Ngrams } from '../../../src-shared/analyses/similarity/terms.ts'
import CountByPicker from '../words/CountByPicker.vue'
import { passageWords as t } from './strings.ts'

const RANGES = ['3', '4', '3-5']

const unit = defineModel<PassageKind>('unit', { required: true })
const ngrams = defineModel<Ngrams>('ngrams', { required: true })

function choose(event: Event): void {
  const [shortest, longest = shortest] = (event.target as HTMLSelectElement).value.split('-').map(Number)
  ngrams.value = shortest ? [shortest, longest] : null
}
</script>

<template>
  <div class="row">
    <select v-model="unit" :aria-label="t.unit">
      <option v-for="name in PASSAGE_KINDS" :key="name" :value="name">{{ t[name] }}</option>
    </select>
    <select :value="[...new Set(ngrams)].join('-')" :aria-label="t.terms" :title="t.ngramsHint" @change="choose">
      <option value="">{{ t.words }}</option>
      <option v-for="range in RANGES" :key="range" :value="range">{{ t.ngrams(range.replace('-', '–')) }}</option>
    </select>
    <CountByPicker />
  </div>
</template>
