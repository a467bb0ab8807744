<script setup lang="ts">
import type { ViewId } from '../../src-shared/contract/views.ts'
import { runCommand } from '../bridge/commands.ts'
import { useCatalogue } from '../catalogue/store.ts'
import ForeignWarning from '../library/ForeignWarning.vue'
import { usePlace } from '../stores/place.ts'
import { t } from './strings.ts'

const SYLLABIFYING: readonly ViewId[] = ['reader', 'frequency', 'metre']

const place = usePlace()
</script>

<!-- A figure from part of a corpus must never pass for the whole's. -->
<template>
  <template v-if="place.corpus">
    <ForeignWarning
      v-if="SYLLABIFYING.includes(place.view)"
      :corpus-id="place.corpusId"
      :work-id="place.view === 'reader' ? place.workId : place.choice.workId"
      :among="place.view === 'reader' ? null : place.choice.among"
    >
      <button class="link" @click="useCatalogue().show('files')">{{ t.seeFiles }}</button>
    </ForeignWarning>
    <p v-if="place.corpus.state === 'paused'" role="status">
      {{ t.paused }} <button class="link" @click="runCommand('refresh-corpus')">{{ t.resume }}</button>
    </p>
    <p v-else-if="place.corpus.pending > 0" role="status">{{ t.importing }}</p>
    <p
      v-else-if="place.corpus.failed + place.corpus.warned + place.corpus.doubted > 0 && place.view !== 'report'"
      role="status"
    >
      {{ place.corpus.failed > 0 ? t.unread(place.corpus.failed) : '' }}
      {{ place.corpus.warned > 0 ? t.warned(place.corpus.warned) : '' }}
      {{ place.corpus.doubted > 0 ? t.doubted(place.corpus.doubted) : '' }}
      <button class="link" @click="useCatalogue().show('files')">{{ t.seeFiles }}</button>
    </p>
  </template>
</template>

<style scoped>
p {
  margin: 0;
  padding: 5px 20px;
  border-top: 1px solid var(--rule);
  background: var(--margin);
}

button {
  margin-inline-start: 8px;
}
</style>
