<script setup lang="ts">
import { computed } from 'vue'
import CataloguePage from '../../catalogue/CataloguePage.vue'
import { useCatalogue } from '../../catalogue/store.ts'
import { t } from '../../catalogue/strings.ts'
import PagePicker from '../../components/PagePicker.vue'
import ReportPage from './ReportPage.vue'

const PAGES = { files: ReportPage, catalogue: CataloguePage }

const catalogue = useCatalogue()
const page = computed<keyof typeof PAGES>({
  get: () => (catalogue.isOpen ? 'catalogue' : 'files'),
  set: catalogue.show,
})
</script>

<template>
  <KeepAlive>
    <component :is="PAGES[page]"><PagePicker v-model="page" :pages="PAGES" :labels="t" /></component>
  </KeepAlive>
</template>
