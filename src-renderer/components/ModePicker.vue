<script setup lang="ts">
import { MODES } from '../../src-shared/syllables/mode.ts'
import { common } from '../language/common.ts'
import { settings } from '../stores/settings.ts'
</script>

<template>
  <label :title="common[`${settings.mode}Hint`]">
    <span class="quiet">{{ common.mode }}</span>
    <select v-model="settings.mode" :aria-label="common.mode">
      <option v-for="mode in MODES" :key="mode" :value="mode" :title="common[`${mode}Hint`]">{{ common[mode] }}</option>
    </select>
  </label>
</template>
