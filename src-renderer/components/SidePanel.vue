<script setup lang="ts">
import { common } from '../language/common.ts'

defineProps<{ title: string }>()
defineEmits<{ close: [] }>()
</script>

<!-- The right margin, where whatever is selected is explained or cited. -->
<template>
  <aside class="aside" data-pane tabindex="-1" :aria-label="title" @keydown.esc.stop="$emit('close')">
    <header>
      <h2 class="clipped" :title="title">{{ title }}</h2>
      <button class="bare" :aria-label="common.close" :title="common.close" @click="$emit('close')">✕</button>
    </header>
    <slot />
  </aside>
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-bottom: 4px;
}
</style>
