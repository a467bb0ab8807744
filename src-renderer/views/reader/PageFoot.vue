<script setup lang="ts">
import type { Page } from '../../../src-shared/contract/reader.ts'
import MarkKey from '../../components/verse/MarkKey.vue'
import { usePlace } from '../../stores/place.ts'
import { settings } from '../../stores/settings.ts'
import { t } from './strings.ts'

defineProps<{ page: Page }>()
const place = usePlace()
</script>

<template>
  <footer>
    <div class="row turn">
      <button v-if="page.number > 0" class="link" @click="place.turnTo(page.section.id, { page: page.number - 1 })">
        ‹ {{ t.previousPage }}
      </button>
      <span v-if="page.pageCount > 1" class="quiet">{{ t.page(page.number + 1, page.pageCount) }}</span>
      <button
        v-if="page.number < page.pageCount - 1"
        class="link"
        @click="place.turnTo(page.section.id, { page: page.number + 1 })"
      >
        {{ t.nextPage }} ›
      </button>
      <button v-else-if="page.section.nextId !== null" class="link" @click="place.turnTo(page.section.nextId)">
        {{ t.next }} ›
      </button>
    </div>
    <MarkKey v-if="settings.marks && page.section.verses > 0" />
  </footer>
</template>

<style scoped>
footer {
  margin-top: 36px;
}

.row {
  align-items: baseline;
  justify-content: center;
  gap: 4px 22px;
}
</style>
