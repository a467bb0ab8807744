<script setup lang="ts">
import { ref } from 'vue'
import type { PlacedWord } from '../../../src-shared/contract/lemmas.ts'
import type { Correction } from '../../../src-shared/verse/correction.ts'
import { useCorrections } from '../../stores/corrections.ts'
import LemmaFields from './LemmaFields.vue'
import { t } from './strings.ts'

const { word, anchors } = defineProps<{ word: PlacedWord; anchors: NonNullable<PlacedWord['anchors']> }>()
const corrections = useCorrections()
const [lemma, pos] = [ref(word.lemma), ref('')]

async function correct(reach: keyof typeof anchors): Promise<void> {
  const on = (where: typeof reach): Correction => ({
    ...anchors[where],
    action: 'lemma',
    lemma: lemma.value,
    ...(pos.value !== '' && { pos: pos.value }),
  })
  // A correction made here would beat the new one, and the click would seem to do nothing.
  await corrections.add([on(reach)], reach === 'everywhere' ? [on('here')] : [])
}
</script>

<template>
  <form :aria-label="t.correctWord(word.text)" @submit.prevent="correct('here')">
    <LemmaFields v-model:lemma="lemma" v-model:pos="pos" :label="t.lemma" />
    <div class="row">
      <button :disabled="lemma === ''">{{ t.here }}</button>
      <button type="button" :disabled="lemma === ''" :title="t.everywhereHint" @click="correct('everywhere')">
        {{ t.everywhere }}
      </button>
    </div>
  </form>
</template>
