<script setup lang="ts">
import { toRefs } from 'vue'
import PagePicker from '../../components/PagePicker.vue'
import ScopePicker from '../../components/ScopePicker.vue'
import { usePlace } from '../../stores/place.ts'
import { useViewState } from '../../stores/view-state.ts'
import ChangesPage from './ChangesPage.vue'
import DictionariesPage from './DictionariesPage.vue'
import FindingsPage from './FindingsPage.vue'
import { t } from './strings.ts'

const PAGES = { findings: FindingsPage, changes: ChangesPage, dictionaries: DictionariesPage }

const place = usePlace()
const { page } = toRefs(useViewState('proofread', {}, () => ({ page: 'findings' as keyof typeof PAGES })))
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <PagePicker v-model="page" :pages="PAGES" :labels="t" />
      <ScopePicker v-if="page !== 'dictionaries'" v-model="place.choice" />
    </div>
    <KeepAlive><component :is="PAGES[page]" /></KeepAlive>
  </div>
</template>
