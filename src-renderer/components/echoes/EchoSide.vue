<script setup lang="ts">
import type { Relocated } from '../../../src-shared/analyses/echoes/relocate.ts'
import { usePlace } from '../../stores/place.ts'
import CitedPlace from '../CitedPlace.vue'
import MarkedText from '../MarkedText.vue'
import { t } from './strings.ts'

defineProps<{ side: Relocated['text'] }>()
const place = usePlace()
</script>

<template>
  <figure>
    <figcaption>
      <span v-if="side.author" class="quiet">{{ side.author }}, </span>
      <button v-if="side.passage" class="link" :title="t.open" @click="place.open(side.passage)">
        <CitedPlace :cited="side" />
      </button>
      <span v-else class="quiet"><CitedPlace :cited="side" /> ({{ t.gone }})</span>
    </figcaption>
    <MarkedText class="book" lang="it" :text="side.text" :spans="side.marks" />
  </figure>
</template>

<style scoped>
figure {
  min-width: 0;
  margin: 0;
  overflow-wrap: anywhere;
}

.book {
  display: block;
  line-height: 1.3;
  white-space: pre-line;
}
</style>
