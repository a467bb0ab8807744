<script setup lang="ts">
import type { CorrectedPlaces } from '../../src-shared/analyses/metre/own-work.ts'
import CitedPlace from '../components/CitedPlace.vue'
import { usePlace } from '../stores/place.ts'
import { t } from './strings.ts'

defineProps<{ found?: CorrectedPlaces }>()
const place = usePlace()
</script>

<template>
  <small v-if="found">
    <button v-for="(cited, index) in found.places" :key="index" class="link" @click="place.open(cited.passage)">
      <CitedPlace :cited="cited" />
    </button>
    <span v-if="found.count > found.places.length" class="quiet">{{
      t.morePlaces(found.count - found.places.length)
    }}</span>
  </small>
  <small v-else class="quiet">{{ t.nowhere }}</small>
</template>

<style scoped>
small {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 12px;
}
</style>
