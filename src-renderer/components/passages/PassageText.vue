<script setup lang="ts">
import type { ShownPassage } from '../../../src-shared/analyses/similarity/shown.ts'
import { usePlace } from '../../stores/place.ts'
import CitedPlace from '../CitedPlace.vue'
import MarkedText from '../MarkedText.vue'
import { passageWords as t } from './strings.ts'

defineProps<{ passage: ShownPassage }>()
const place = usePlace()
</script>

<template>
  <figure>
    <figcaption>
      <button class="link" :title="t.open" @click="place.open(passage.passage)">
        <CitedPlace :cited="passage" />
      </button>
    </figcaption>
    <MarkedText class="book" lang="it" :text="passage.text" :spans="passage.marks" />
  </figure>
</template>

<style scoped>
figure {
  min-width: 0;
  margin: 0;
}

.book {
  display: block;
  line-height: 1.3;
  white-space: pre-line;
  overflow-wrap: anywhere;
}
</style>
