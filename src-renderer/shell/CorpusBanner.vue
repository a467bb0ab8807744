<script setup lang="ts">
import { ask } from '../bridge/ask.ts'
import { useLibrary } from '../stores/library.ts'
import { usePlace } from '../stores/place.ts'
import { t } from './words.ts'

const [library, place] = [useLibrary(), usePlace()]

async function resume(corpusId: number): Promise<void> {
  await ask('corpus:resume', { corpusId })
  await library.refresh()
}
</script>

<!-- A figure from part of a corpus must never pass for the whole's. -->
<template>
  <template v-if="place.corpus">
    <p v-if="place.corpus.state === 'paused'" role="status">
      {{ t.paused }} <button class="link" @click="resume(place.corpus.id)">{{ t.resume }}</button>
    </p>
    <p v-else-if="place.corpus.pending > 0" role="status">{{ t.importing }}</p>
    <p v-else-if="place.corpus.failed + place.corpus.warned > 0 && place.view !== 'report'" role="status">
      {{ place.corpus.failed > 0 ? t.unread(place.corpus.failed) : '' }}
      {{ place.corpus.warned > 0 ? t.warned(place.corpus.warned) : '' }}
      <button class="link" @click="place.view = 'report'">{{ t.seeFiles }}</button>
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
