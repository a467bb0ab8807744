<script setup lang="ts">
import { computed } from 'vue'
import type { SetText } from '../../../src-shared/contract/reader.ts'
import type { Pasted } from '../../../src-shared/verse/pasted-text.ts'
import AttemptedVerse from './AttemptedVerse.vue'
import { t } from './strings.ts'

const { text } = defineProps<{ pasted: Pasted; text: SetText }>()

/** The parts of a verse that speakers share are put together. */
const verses = computed(() => {
  const found = new Map<number, string>()
  for (const line of text.lines) {
    if (line.verse !== null) found.set(line.verse, `${found.get(line.verse) ?? ''} ${line.text}`.trim())
  }
  return found
})
</script>

<template>
  <div class="column">
    <p class="quiet">{{ t.tryHint }}</p>
    <AttemptedVerse
      v-for="[verse, words] in verses"
      :key="`${verse} ${words}`"
      :pasted="pasted"
      :verse="verse"
      :words="words"
    />
  </div>
</template>

<style scoped>
p {
  margin-top: 0;
}
</style>
