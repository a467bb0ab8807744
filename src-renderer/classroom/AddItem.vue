<script setup lang="ts">
import { ref } from 'vue'
import { LONGEST_SHEET_ITEM } from '../../src-shared/verse/correction.ts'
import { t } from './strings.ts'

const { add } = defineProps<{ heading: string; add: (text: string) => Promise<void> }>()
const text = ref('')

async function submit(): Promise<void> {
  if (text.value.trim() === '') return
  await add(text.value.trim())
  text.value = ''
}
</script>

<template>
  <form class="row" @submit.prevent="submit">
    <input
      v-model="text"
      :maxlength="LONGEST_SHEET_ITEM"
      :aria-label="t.addTo(heading)"
      :placeholder="t.addTo(heading)"
    />
    <button>{{ t.add }}</button>
  </form>
</template>

<style scoped>
form {
  margin-top: 4px;
  font: 13px var(--plain);
}

input {
  flex: 1;
}
</style>
