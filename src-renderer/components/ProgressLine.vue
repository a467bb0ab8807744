<script setup lang="ts">
import { common } from '../language/common.ts'

defineProps<{ title: string; progress: number | null }>()
defineEmits<{ cancel: [] }>()
</script>

<template>
  <div class="progress" role="group" :aria-label="title">
    <span class="clipped" :title="title">{{ title }}</span>
    <button class="link" @click="$emit('cancel')">{{ common.cancel }}</button>
    <div
      class="track"
      role="progressbar"
      :aria-label="title"
      :aria-valuenow="progress === null ? undefined : Math.round(100 * progress)"
    >
      <div :style="{ width: `${Math.max(3, 100 * (progress ?? 0))}%` }" />
    </div>
  </div>
</template>

<style scoped>
.progress {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 5px 10px;
}

.track {
  grid-column: 1 / -1;
  background: var(--rule);
}

.track div {
  height: 3px;
  background: var(--rubric);
}
</style>
