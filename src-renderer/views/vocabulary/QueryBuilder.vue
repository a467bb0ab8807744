<script setup lang="ts">
import { PARTS_OF_SPEECH } from '../../../src-shared/analyses/vocabulary/parts-of-speech.ts'
import { posName } from '../../components/words/strings.ts'
import { t } from './strings.ts'

const FIELDS = ['lemma', 'normal', 'written'] as const

const emit = defineEmits<{ add: [term: string] }>()

function choose(event: Event): void {
  const select = event.target as HTMLSelectElement
  emit('add', select.value)
  select.value = ''
}
</script>

<!-- Writes a word of the query, which teaches the syntax too. -->
<template>
  <select :aria-label="t.addTerm" @change="choose">
    <option value="" hidden>{{ t.addTerm }}</option>
    <option v-for="field in FIELDS" :key="field" :value="`[${t[`${field}Field`]}=]`">{{ t[`${field}Term`] }}</option>
    <option value="*">{{ t.anyWord }}</option>
    <optgroup :label="t.anyOfKind">
      <option v-for="(_, tag) in PARTS_OF_SPEECH" :key="tag" :value="`[pos=${posName(tag)}]`">
        {{ posName(tag) }}
      </option>
    </optgroup>
  </select>
</template>

<style scoped>
select {
  max-width: 13.5em;
}
</style>
