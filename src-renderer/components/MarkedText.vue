<script setup lang="ts">
import type { Span } from '../../src-shared/text/document.ts'

/** The spans are in order, and do not overlap. */
defineProps<{ text: string; spans: readonly Span[] }>()
</script>

<template>
  <span>
    <template v-for="({ start, end }, index) in spans" :key="index"
      >{{ text.slice(spans[index - 1]?.end ?? 0, start) }}<mark>{{ text.slice(start, end) }}</mark></template
    >{{ text.slice(spans.at(-1)?.end ?? 0) }}</span
  >
</template>
