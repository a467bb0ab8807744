<script setup lang="ts">
import type { CorrectedPlaces } from '../../../src-shared/analyses/metre/own-work.ts'
import type { SavedCorrection } from '../../../src-shared/contract/corrections.ts'
import { subjectOf } from '../../../src-shared/verse/correction.ts'
import PlaceLinks from '../../corrections/PlaceLinks.vue'
import { markedIn, wordingOf } from '../../corrections/wording.ts'
import { useCorrections } from '../../stores/corrections.ts'
import MarkedText from '../MarkedText.vue'
import { t } from './strings.ts'

/** With `places`, by subject, each says where it is. While `seeking`, a new one may not be among them yet. */
defineProps<{
  corrections: readonly SavedCorrection[]
  places?: Record<string, CorrectedPlaces> | null
  seeking?: boolean
}>()
const store = useCorrections()
</script>

<template>
  <ul class="entries" :aria-label="t.yours">
    <li v-for="made in corrections" :key="made.id">
      <div>
        <MarkedText class="book" lang="it" :text="made.words" :spans="markedIn(made)" />
        <small class="quiet">{{ wordingOf(made) }}</small>
        <PlaceLinks v-if="places && (!seeking || subjectOf(made) in places)" :found="places[subjectOf(made)]" />
      </div>
      <button :aria-label="`${t.withdraw}: ${made.words} (${wordingOf(made)})`" @click="store.withdraw(made.id)">
        {{ t.withdraw }}
      </button>
    </li>
  </ul>
</template>

<style scoped src="./entries.css"></style>
