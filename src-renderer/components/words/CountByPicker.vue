<script setup lang="ts">
import { COUNT_BY } from '../../../src-shared/analyses/count-by.ts'
import { settings } from '../../stores/settings.ts'
import { t } from './strings.ts'
</script>

<!-- One choice for every view that counts words. -->
<template>
  <label :title="t[`${settings.countBy}Hint`]">
    <span class="quiet">{{ t.countBy }}</span>
    <select v-model="settings.countBy" :aria-label="t.countBy">
      <option v-for="name in COUNT_BY" :key="name" :value="name" :title="t[`${name}Hint`]">{{ t[name] }}</option>
    </select>
  </label>
</template>
