<script setup lang="ts">
import { computed } from 'vue'
import type { ExplainedVerse } from '../../src-shared/contract/verse.ts'
import { subjectOf, type CheckedMark } from '../../src-shared/verse/correction.ts'
import { useCommand } from '../bridge/commands.ts'
import { useCorrections } from '../stores/corrections.ts'
import { t } from './strings.ts'

/** While it is `stale`, what is shown is not yet the verse that was chosen, or its latest reading. */
const { explained, stale } = defineProps<{ explained: ExplainedVerse; stale?: boolean }>()
const corrections = useCorrections()
const mark = computed((): CheckedMark => {
  const { words, verse } = explained
  return { scope: 'verse', words, action: 'checked', stresses: [...verse.stresses] }
})
const made = computed(
  () => corrections.bySubject.get(subjectOf(mark.value)) as (CheckedMark & { id: number }) | undefined,
)
const isChecked = computed({
  get: () =>
    made.value !== undefined &&
    (made.value.stresses ?? explained.verse.stresses).join() === explained.verse.stresses.join(),
  set: (on) => void (on ? corrections.add([mark.value]) : made.value && corrections.withdraw(made.value.id)),
})
useCommand('check-verse', {
  run: () => (isChecked.value = !isChecked.value),
  enabled: () => !stale,
  checked: () => isChecked.value,
})
</script>

<template>
  <p>
    <label><input v-model="isChecked" type="checkbox" />{{ t.isChecked }}</label>
    <small v-if="made?.stresses && !isChecked" class="quiet">{{ t.checkedOtherwise(made.stresses.join(' ')) }}</small>
  </p>
</template>

<style scoped>
p {
  display: grid;
  justify-items: start;
  margin: 10px 0 0;
}

input {
  margin: 0;
}
</style>
