<script setup lang="ts">
import { ref } from 'vue'
import ScopePicker from '../../components/ScopePicker.vue'
import { usePlace } from '../../stores/place.ts'
import ChangesPage from './ChangesPage.vue'
import DictionariesPage from './DictionariesPage.vue'
import FindingsPage from './FindingsPage.vue'
import { t } from './words.ts'

const PAGES = { findings: FindingsPage, changes: ChangesPage, dictionaries: DictionariesPage }

const place = usePlace()
const page = ref<keyof typeof PAGES>('findings')
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <ScopePicker v-if="page !== 'dictionaries'" v-model="place.selection" />
      <div class="row push" role="group" :aria-label="t.pages">
        <button v-for="(_, name) in PAGES" :key="name" class="bare" :aria-pressed="page === name" @click="page = name">
          {{ t[name] }}
        </button>
      </div>
    </div>
    <KeepAlive><component :is="PAGES[page]" /></KeepAlive>
  </div>
</template>
