<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue'
import { common } from '../language/common.ts'

defineProps<{ title: string }>()
defineEmits<{ close: [] }>()
const panel = useTemplateRef('panel')
// In a narrow window it opens under the text, out of sight.
onMounted(() => panel.value?.scrollIntoView({ block: 'nearest' }))
</script>

<!-- The right margin, where whatever is selected is explained or cited. -->
<template>
  <aside ref="panel" class="aside" data-pane tabindex="-1" :aria-label="title" @keydown.esc.stop="$emit('close')">
    <header>
      <h2 class="clipped" :title="title">
        <slot name="title">{{ title }}</slot>
      </h2>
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
