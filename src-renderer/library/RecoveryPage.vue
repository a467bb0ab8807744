<script setup lang="ts">
import { computed } from 'vue'
import type { LibraryFault } from '../../src-shared/contract/library.ts'
import { message, textOf } from '../../src-shared/language/message.ts'
import { ask } from '../bridge/ask.ts'
import EmptyState from '../components/EmptyState.vue'
import { language } from '../language/catalogue.ts'
import { common } from '../language/common.ts'
import ActivityList from '../shell/ActivityList.vue'
import { t } from './strings.ts'

const props = defineProps<{ fault: LibraryFault }>()
const explained = (part: 'fault' | 'advice'): string => textOf(message(`${part}:${props.fault.kind}`), language())
const canRebuild = computed(() => ['damaged', 'foreign', 'upgrade'].includes(props.fault.kind))
</script>

<!-- Takes the window's place while the library is closed. -->
<template>
  <main>
    <EmptyState role="alert" :title="explained('fault')" :hint="explained('advice')">
      <button v-if="canRebuild" class="primary" @click="ask('library:rebuild')">{{ t.rebuild }}</button>
      <button :class="{ primary: !canRebuild }" @click="ask('library:reopen')">{{ common.retry }}</button>
      <button v-if="canRebuild || fault.kind === 'newer'" @click="ask('library:restore')">{{ t.restore }}</button>
      <button @click="ask('library:reveal')">{{ t.reveal }}</button>
    </EmptyState>
    <p class="quiet">{{ fault.path }}<br />{{ fault.detail }}</p>
    <ActivityList />
  </main>
</template>

<style scoped>
main {
  max-width: 42em;
  margin: 0 auto;
  padding-top: 10vh;
}

p {
  font-size: 12px;
  text-align: center;
  overflow-wrap: anywhere;
}
</style>
