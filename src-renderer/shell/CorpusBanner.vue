<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { ViewId } from '../../src-shared/contract/views.ts'
import { runCommand } from '../bridge/commands.ts'
import { useCatalogue } from '../catalogue/store.ts'
import ForeignWarning from '../library/ForeignWarning.vue'
import { useFigures } from '../stores/figures.ts'
import { useLibrary } from '../stores/library.ts'
import { usePlace } from '../stores/place.ts'
import { t } from './strings.ts'

const SYLLABIFYING: readonly ViewId[] = ['reader', 'frequency', 'metre']

/** As long as the figures take to fade. Most are new before then, and nothing need flicker. */
const UNSAID_MILLISECONDS = 300

const [place, library, figures] = [usePlace(), useLibrary(), useFigures()]
/** Where the corpus that is open has files to be read, its own line says so. */
const unread = computed(() =>
  figures.unread
    .filter((id) => id !== place.corpusId || place.corpus?.pending === 0)
    .flatMap((id) => library.corpusWithId(id)?.name ?? []),
)
const isOutdated = ref(false)
watch(
  () => figures.isOutdated,
  (now, _, onChange) => {
    isOutdated.value = false
    const timer = now ? setTimeout(() => (isOutdated.value = true), UNSAID_MILLISECONDS) : undefined
    onChange(() => clearTimeout(timer))
  },
)
</script>

<!-- A figure from part of a corpus must never pass for the whole's, nor an old one for current. -->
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
    <p v-if="figures.startAgain" class="outdated" role="status">
      {{ t.otherSettings }} <button class="link" @click="figures.startAgain">{{ t.startAgain }}</button>
    </p>
    <p v-else-if="isOutdated" class="outdated" role="status">{{ t.outdated }}</p>
    <p v-if="unread.length > 0" role="status">{{ t.partial(unread.join(', ')) }}</p>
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

.outdated {
  border-top: 2px solid var(--rubric);
  font-weight: 600;
}

button {
  margin-inline-start: 8px;
}
</style>
