<script setup lang="ts">
import { ref } from 'vue'
import { ask } from '../bridge/ask.ts'
import { usePlace } from '../stores/place.ts'
import { t } from './strings.ts'

const place = usePlace()
const isOver = ref(false)

window.addEventListener('dragenter', (event) => (isOver.value ||= event.dataTransfer?.types.includes('Files') ?? false))

async function open({ dataTransfer }: DragEvent): Promise<void> {
  isOver.value = false
  const paths = [...(dataTransfer?.files ?? [])].map((file) => window.terzina.pathOf(file)).filter(Boolean)
  if (paths.length > 0) await place.openCorpus(await ask('corpus:open', { paths }))
}
</script>

<template>
  <div
    v-if="isOver"
    class="drop"
    @dragover.prevent
    @dragleave="isOver = false"
    @drop.prevent="open"
    @click="isOver = false"
  >
    {{ t.dropHere }}
  </div>
</template>

<style scoped>
.drop {
  position: fixed;
  inset: 0;
  z-index: 10;
  display: grid;
  place-content: center;
  background: color-mix(in srgb, var(--paper) 92%, transparent);
  font: 30px var(--book);
  outline: 2px dashed var(--rubric);
  outline-offset: -16px;
}
</style>
