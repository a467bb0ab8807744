<script setup lang="ts">
import { computed } from 'vue'
import { GROUPINGS, type Grouping } from '../../../src-shared/analyses/vocabulary/groups.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import { useVocabulary } from './store.ts'
import { groupingName, t } from './strings.ts'

const by = defineModel<Grouping>({ required: true })
const store = useVocabulary()
const outline = useAnswer('vocabulary:outline', () => ({ selection: store.selection }))
const names = computed(() => new Set([...GROUPINGS, ...(outline.value?.fields ?? []), by.value]))
</script>

<template>
  <label>
    <span class="quiet">{{ t.by }}</span>
    <select v-model="by" :aria-label="t.by">
      <option v-for="name in names" :key="name" :value="name">{{ groupingName(name) }}</option>
    </select>
  </label>
</template>
