<script setup lang="ts">
import { computed } from 'vue'
import PagePicker from '../../components/PagePicker.vue'
import { useSought } from '../../stores/sought.ts'
import FindPage from './FindPage.vue'
import PairsPage from './PairsPage.vue'
import { t } from './strings.ts'

const PAGES = { pairs: PairsPage, find: FindPage }

const sought = useSought()
const page = computed<keyof typeof PAGES>({
  get: () => (sought.isOpen ? 'find' : 'pairs'),
  set: (name) => (sought.isOpen = name === 'find'),
})
</script>

<template>
  <KeepAlive>
    <component :is="PAGES[page]"><PagePicker v-model="page" :pages="PAGES" :labels="t" /></component>
  </KeepAlive>
</template>
