<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue'
import type { PoemFacts } from '../../src-shared/contract/reader.ts'
import SidePanel from '../components/SidePanel.vue'
import PoemControls from './PoemControls.vue'
import { t } from './strings.ts'

defineProps<{ poems: readonly PoemFacts[] }>()
const list = useTemplateRef('list')
onMounted(() => list.value?.querySelector('select')?.focus())
</script>

<template>
  <SidePanel :title="t.poem">
    <div ref="list" class="poems">
      <PoemControls v-for="(poem, index) in poems.filter(({ anchor }) => anchor.words)" :key="index" :poem="poem" />
    </div>
  </SidePanel>
</template>

<style scoped>
.poems {
  display: grid;
  gap: 20px;
}
</style>
