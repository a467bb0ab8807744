<script setup lang="ts">
import { useCommand } from '../../bridge/commands.ts'
import { LAYERS, settings } from '../../stores/settings.ts'
import { t } from './strings.ts'

function toggle(layer: (typeof LAYERS)[number]): void {
  settings[layer] = !settings[layer]
}

for (const layer of LAYERS) useCommand(`show:${layer}`, { run: () => toggle(layer), checked: () => settings[layer] })
</script>

<template>
  <div class="row" role="group" :aria-label="t.show">
    <button v-for="layer in LAYERS" :key="layer" class="bare" :aria-pressed="settings[layer]" @click="toggle(layer)">
      {{ t[layer] }}
    </button>
  </div>
</template>

<style scoped>
.row {
  gap: 3px;
}
</style>
