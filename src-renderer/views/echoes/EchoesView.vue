<script setup lang="ts">
import PagePicker from '../../components/PagePicker.vue'
import { useViewState } from '../../stores/view-state.ts'
import ReviewedPage from './ReviewedPage.vue'
import SearchPage from './SearchPage.vue'
import { t } from './strings.ts'

const PAGES = { search: SearchPage, reviewed: ReviewedPage }

const state = useViewState('echoes page', { page: 'search' as keyof typeof PAGES })
</script>

<template>
  <KeepAlive>
    <component :is="PAGES[state.page]"><PagePicker v-model="state.page" :pages="PAGES" :labels="t" /></component>
  </KeepAlive>
</template>
