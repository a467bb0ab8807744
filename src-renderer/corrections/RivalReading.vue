<script setup lang="ts">
import type { ExplainedVerse } from '../../src-shared/contract/verse.ts'
import { useCommand } from '../bridge/commands.ts'
import SyllableRow from '../components/verse/SyllableRow.vue'
import { useCorrections } from '../stores/corrections.ts'
import { t } from './strings.ts'

const { explained, stale } = defineProps<{ explained: ExplainedVerse; stale?: boolean }>()
const accept = (): Promise<void> => useCorrections().add(explained.toRival)
useCommand('accept-rival', { run: accept, enabled: () => !stale && explained.toRival.length > 0 })
</script>

<template>
  <SyllableRow v-if="explained.verse.alternative" :reading="explained.verse.alternative" />
  <button v-if="explained.toRival.length > 0" @click="accept">{{ t.accept }}</button>
</template>

<style scoped>
button {
  margin-top: 6px;
}
</style>
