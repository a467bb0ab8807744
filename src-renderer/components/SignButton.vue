<script setup lang="ts">
defineProps<{ label: string }>()
</script>

<!-- A button that shows only a sign or an abbreviation. Its label is its tooltip, and what a screen reader says. -->
<template>
  <button class="bare" :aria-label="label" :title="label"><slot /></button>
</template>
