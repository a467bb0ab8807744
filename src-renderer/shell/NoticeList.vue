<script setup lang="ts">
import { common } from '../language/common.ts'
import { useNotices } from '../stores/notices.ts'

const store = useNotices()
</script>

<template>
  <div class="notices" aria-live="polite">
    <p v-for="notice in store.notices" :key="notice.text" :role="notice.isFailure ? 'alert' : undefined">
      {{ notice.text }}
      <button v-if="notice.isFailure" class="link" @click="store.dismiss(notice)">{{ common.close }}</button>
    </p>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  inset: auto 0 12px;
  z-index: 5;
  display: grid;
  justify-items: center;
  pointer-events: none;
}

p {
  display: flex;
  gap: 16px;
  max-width: min(48em, 90vw);
  margin: 4px;
  padding: 9px 16px;
  border: 1px solid var(--rule);
  border-radius: 5px;
  background: var(--raised);
  box-shadow: 0 4px 18px #0003;
  overflow-wrap: anywhere;
}

[role='alert'] {
  border-left: 3px solid var(--rubric);
  pointer-events: auto;
}

button {
  flex: none;
}
</style>
