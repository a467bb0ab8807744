<script setup lang="ts">
import type { SyllableStress } from '../../../src-shared/verse/explanation.ts'
import type { Reading } from '../../../src-shared/verse/scansion.ts'
import { t } from './strings.ts'

/** With `stresses`, each syllable is a button. */
defineProps<{ reading: Pick<Reading, 'syllables' | 'stresses'>; stresses?: readonly SyllableStress[] }>()
defineEmits<{ toggle: [stress: SyllableStress] }>()
</script>

<template>
  <div class="syllables">
    <component
      :is="stresses?.[index] ? 'button' : 'span'"
      v-for="(syllable, index) in reading.syllables"
      :key="index"
      :class="{ strong: reading.stresses.includes(index + 1) }"
      :aria-pressed="stresses?.[index]?.stressed"
      :title="stresses?.[index] && t.stressOn(index + 1, syllable.trim())"
      @click="stresses?.[index] && $emit('toggle', stresses[index])"
    >
      <span class="book" lang="it">{{ syllable.trim() }}</span>
      <small class="quiet">{{ index + 1 }}{{ stresses?.[index]?.byUser ? '✎' : '' }}</small>
    </component>
  </div>
</template>

<style scoped>
.syllables {
  display: flex;
  flex-wrap: wrap;
  gap: 3px 1px;
}

.syllables > * {
  display: grid;
  min-width: 22px;
  padding: 1px 2px;
  text-align: center;
  overflow-wrap: anywhere;
}

.book {
  font-size: 16px;
}

.strong .book {
  color: var(--rubric);
  font-weight: 600;
}

small {
  font-size: 10px;
}
</style>
