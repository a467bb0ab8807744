<script setup lang="ts">
import type { SavedCorrection } from '../../../src-shared/contract/corrections.ts'
import { isOnVowel } from '../../../src-shared/verse/correction.ts'
import { useCorrections } from '../../stores/corrections.ts'
import MarkedText from '../MarkedText.vue'
import { t } from './strings.ts'

defineProps<{ corrections: readonly SavedCorrection[] }>()
const store = useCorrections()
</script>

<template>
  <ul class="entries" :aria-label="t.yours">
    <li v-for="{ id, scope, words, at, action } in corrections.filter((made) => isOnVowel(made))" :key="id">
      <div>
        <MarkedText class="book" lang="it" :text="words" :spans="[{ start: at, end: at + 1 }]" />
        <small class="quiet">{{ t[action] }}: {{ scope === 'verse' ? t.inThisVerse : t.everywhere }}</small>
      </div>
      <button :aria-label="`${t.withdraw}: ${words}`" @click="store.withdraw(id)">{{ t.withdraw }}</button>
    </li>
  </ul>
</template>

<style scoped src="./entries.css"></style>
