<script setup lang="ts">
import { GROUPINGS, type Grouping } from '../../../src-shared/analyses/vocabulary/groups.ts'
import { t } from './strings.ts'

const by = defineModel<Grouping>({ required: true })
</script>

<template>
  <label>
    <span class="quiet">{{ t.by }}</span>
    <select v-model="by" :aria-label="t.by">
      <option v-for="name in GROUPINGS" :key="name" :value="name">{{ t[name] }}</option>
    </select>
  </label>
</template>
