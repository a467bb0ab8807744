<script setup lang="ts">
import ScopePicker from '../../components/ScopePicker.vue'
import { kept } from '../../stores/kept.ts'
import { usePlace } from '../../stores/place.ts'
import CorrectionsPage from './CorrectionsPage.vue'
import OverviewPage from './OverviewPage.vue'
import PatternPage from './PatternPage.vue'
import ReviewPage from './ReviewPage.vue'
import RimarioPage from './RimarioPage.vue'
import { t } from './words.ts'

const PAGES = {
  overview: OverviewPage,
  patterns: PatternPage,
  rimario: RimarioPage,
  review: ReviewPage,
  corrections: CorrectionsPage,
}

const place = usePlace()
const state = kept('metre', { page: 'overview' as keyof typeof PAGES })
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <ScopePicker v-if="state.page !== 'corrections'" v-model="place.selection" />
      <div class="row push" role="group" :aria-label="t.pages">
        <button
          v-for="(_, name) in PAGES"
          :key="name"
          class="bare"
          :aria-pressed="state.page === name"
          @click="state.page = name"
        >
          {{ t[name] }}
        </button>
      </div>
    </div>
    <KeepAlive><component :is="PAGES[state.page] ?? OverviewPage" /></KeepAlive>
  </div>
</template>
