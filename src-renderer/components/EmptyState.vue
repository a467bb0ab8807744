<script setup lang="ts">
defineProps<{ title: string; hint?: string }>()
</script>

<!-- What a view shows when it has nothing to show: why, and what to do next. The slot takes the buttons. -->
<template>
  <div class="empty">
    <h2>{{ title }}</h2>
    <p v-if="hint" class="quiet">{{ hint }}</p>
    <div class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: 12px;
  max-width: 38em;
  margin: 0 auto;
  padding: min(14vh, 110px) 16px 32px;
  text-align: center;
  overflow-wrap: anywhere;
}

p {
  margin: 0;
}

.row {
  justify-content: center;
}
</style>
