<script setup lang="ts">
import type { Page } from '../../../src-shared/contract/reader.ts'
import { term } from '../../language/terms.ts'
import { usePlace } from '../../stores/place.ts'
import { settings } from '../../stores/settings.ts'
import { t } from './words.ts'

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
    <ul v-if="settings.marks && page.section.verses > 0" class="row marks quiet" :aria-label="t.key">
      <li>
        <span class="book" lang="it">va<span class="synalepha">&nbsp;</span>o</span> {{ term('synalepha') }}
      </li>
      <li>
        <span class="book" lang="it">via<span class="dialepha">&nbsp;</span>e</span> {{ term('dialepha') }}
      </li>
      <li>
        <span class="book" lang="it">m<span class="syneresis">io</span></span> {{ term('syneresis') }}
      </li>
      <li>
        <span class="book" lang="it">s<span class="dieresis cut">i</span>o</span> {{ term('dieresis') }}
      </li>
      <li>† {{ term('irregular') }}</li>
      <li>? {{ term('doubtful') }}</li>
      <li>✎ {{ term('corrected') }}</li>
    </ul>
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

ul {
  margin: 28px 0 0;
  padding: 14px 0 0;
  border-top: 1px solid var(--rule);
  font-size: 12px;
  list-style: none;
}

.book {
  color: var(--ink);
}
</style>
