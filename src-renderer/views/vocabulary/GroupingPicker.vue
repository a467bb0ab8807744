<script setup lang="ts">
import { GROUPINGS, type Grouping } from '../../../src-shared/analyses/vocabulary/groups.ts'
import { groupingName, t } from './strings.ts'

const by = defineModel<Grouping>({ required: true })
</script>

<template>
  <label>
    <span class="quiet">{{ t.by }}</span>
    <select v-model="by" :aria-label="t.by">
      <option v-for="name in GROUPINGS" :key="name" :value="name">{{ groupingName(name) }}</option>
    </select>
  </label>
</template>
