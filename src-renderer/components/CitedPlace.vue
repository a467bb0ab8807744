<script setup lang="ts">
import type { Cited } from '../../src-shared/text/citing.ts'

defineProps<{ cited: Cited }>()
</script>

<!-- A citation as Italianists print it, with the title in italics. -->
<template>
  <span :title="[cited.author, cited.citation].filter(Boolean).join(', ')"
    ><cite>{{ cited.citedTitle }}</cite
    >{{ cited.citation.slice(cited.citedTitle.length) }}</span
  >
</template>

<style scoped>
/* Where there is no room the title is cut short, and never the numbers. */
.tight {
  display: flex;
  white-space: pre;
}

.tight cite {
  min-width: 2em;
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
