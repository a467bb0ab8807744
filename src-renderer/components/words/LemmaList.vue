<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { PlacedWord } from '../../../src-shared/contract/lemmas.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../AskedFor.vue'
import LemmaEditor from './LemmaEditor.vue'
import LemmaForms from './LemmaForms.vue'
import { posName, printed, t } from './strings.ts'

/** With a `workId`, a word offers its lemma's forms in that work. */
const { place, workId = undefined } = defineProps<{ place: Request<'lemmas:read'>; workId?: number }>()
const words = useAnswer('lemmas:read', () => place)
const chosen = ref<number | null>(null)
/** Finding them takes the tagging of the whole work, so it waits until they are asked for. */
const showsForms = ref(false)
const open = computed(() => (words.value?.length === 1 ? 0 : chosen.value))
watch(
  () => JSON.stringify(place),
  () => (chosen.value = null),
)

const partsOf = (word: PlacedWord): PlacedWord['parts'] => [word, ...word.parts.slice(1)]
</script>

<!-- The words of a verse or of a few letters, each with its lemma, which can be corrected. -->
<template>
  <AskedFor v-slot="{ value }" :asked="words">
    <div v-for="(word, at) in value" :key="word.start">
      <button class="word" :aria-expanded="open === at" @click="chosen = open === at ? null : at">
        <span class="book" lang="it">{{ word.text }}</span>
        <span>
          <i class="book" lang="it">{{
            printed(
              partsOf(word)
                .map(({ lemma }) => lemma)
                .join(' + '),
            )
          }}</i>
          {{ ' ' }}
          <small class="quiet">{{
            posName(
              partsOf(word)
                .map(({ pos }) => pos)
                .join(' '),
            )
          }}</small>
          <small v-if="word.isCorrected" class="quiet"> · {{ t.corrected }}</small>
        </span>
      </button>
      <div v-if="open === at" class="opened">
        <p v-if="word.normal !== word.word" class="quiet">
          {{ t.normal }}: <span class="book" lang="it">{{ printed(word.normal) }}</span>
        </p>
        <LemmaEditor v-if="word.anchors" :key="word.lemma + word.pos" :word="word" :anchors="word.anchors" />
        <details v-if="workId" :open="showsForms" @toggle="showsForms = ($event.target as HTMLDetailsElement).open">
          <summary>{{ t.formsInWork(printed(word.lemma)) }}</summary>
          <LemmaForms v-if="showsForms" :lemma="word.lemma" :work-id="workId" />
        </details>
      </div>
    </div>
  </AskedFor>
</template>

<style scoped>
.word {
  display: grid;
  grid-template-columns: 2fr 5fr;
  gap: 8px;
  align-items: baseline;
  width: 100%;
  padding: 2px 0;
  border: 0;
  background: none;
  text-align: start;
  overflow-wrap: anywhere;
}

.opened {
  margin-bottom: 10px;
  padding-left: 10px;
  border-left: 2px solid var(--rule);
}

p {
  margin: 0;
}

summary {
  margin-top: 8px;
}
</style>
