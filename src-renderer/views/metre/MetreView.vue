<script setup lang="ts">
import PagePicker from '../../components/PagePicker.vue'
import ScopePicker from '../../components/ScopePicker.vue'
import { usePlace } from '../../stores/place.ts'
import { useViewState } from '../../stores/view-state.ts'
import CorrectionsPage from './CorrectionsPage.vue'
import FormsPage from './FormsPage.vue'
import OverviewPage from './OverviewPage.vue'
import PatternPage from './PatternPage.vue'
import RepertoryPage from './RepertoryPage.vue'
import ReviewPage from './ReviewPage.vue'
import RhymesPage from './RhymesPage.vue'
import RhythmPage from './RhythmPage.vue'
import RimarioPage from './RimarioPage.vue'
import { t } from './strings.ts'

const PAGES = {
  overview: OverviewPage,
  rhythm: RhythmPage,
  patterns: PatternPage,
  forms: FormsPage,
  repertory: RepertoryPage,
  rimario: RimarioPage,
  rhymeKinds: RhymesPage,
  review: ReviewPage,
  corrections: CorrectionsPage,
}

const place = usePlace()
const state = useViewState('metre', { page: 'overview' as keyof typeof PAGES })
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <PagePicker v-model="state.page" :pages="PAGES" :labels="t" />
      <ScopePicker v-if="state.page !== 'corrections'" v-model="place.choice" />
    </div>
    <KeepAlive><component :is="PAGES[state.page] ?? OverviewPage" /></KeepAlive>
  </div>
</template>
