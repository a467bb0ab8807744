<script setup lang="ts">
import type { ShownPassage } from '../../../src-shared/analyses/similarity/shown.ts'
import { source } from '../../language/source.ts'
import { usePlace } from '../../stores/place.ts'
import MarkedText from '../MarkedText.vue'
import { passageWords as t } from './strings.ts'

defineProps<{ passage: ShownPassage }>()
const place = usePlace()
</script>

<template>
  <figure>
    <figcaption>
      <button class="link" :title="t.open" @click="place.open(passage.passage)">
        {{ source(passage.work, passage.place) }}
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
