<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue'
import type { SectionPlace } from '../../../src-shared/contract/reader.ts'
import { ask } from '../../bridge/ask.ts'
import { useCommand } from '../../bridge/commands.ts'
import { common } from '../../language/common.ts'
import { usePlace } from '../../stores/place.ts'
import { t } from './strings.ts'

const props = defineProps<{ section?: SectionPlace; sheet: HTMLElement | null }>()
const emit = defineEmits<{ gone: [] }>()
const place = usePlace()
const field = useTemplateRef('field')
const typed = ref('')
const fault = ref('')
watch([typed, () => props.section?.id], () => (fault.value = ''))

/** A page may hold many poems. The one that is meant has the chosen verse, or else the first line in sight. */
function offsetInSight(): number {
  const { top = 0, bottom = 0 } = props.sheet?.getBoundingClientRect() ?? {}
  const lines = [...(props.sheet?.querySelectorAll<HTMLElement>('[data-start]') ?? [])].filter((line) => {
    const box = line.getBoundingClientRect()
    return box.bottom > top && box.top < bottom
  })
  return Number((lines.find((line) => line.matches('.chosen')) ?? lines.at(0))?.dataset.start ?? 0)
}

async function go(): Promise<void> {
  if (!props.section || typed.value.trim() === '') return
  const found = await ask('verse:look-up', { typed: typed.value, sectionId: props.section.id, offset: offsetInSight() })
  if (found === null) fault.value = t.verseNumberHint
  else if ('last' in found) fault.value = common.noSuchVerse(found.within, found.numbers.join(', '), found.last)
  else {
    place.turnTo(found.passage.sectionId, { offset: found.passage.start })
    typed.value = ''
    emit('gone')
  }
}

function begin(): void {
  field.value?.focus()
  field.value?.select()
}

useCommand('go-to-verse', { run: begin, enabled: () => Boolean(props.section?.verses) })
</script>

<template>
  <span class="go">
    <input
      ref="field"
      v-model="typed"
      maxlength="40"
      :disabled="!section?.verses"
      :aria-label="t.goToVerse"
      :aria-invalid="fault !== ''"
      :title="t.verseNumberHint"
      :placeholder="t.verseNumber"
      @keydown.enter="go"
      @blur="fault = ''"
    />
    <span v-if="fault" role="alert">{{ fault }}</span>
  </span>
</template>

<style scoped>
.go {
  position: relative;
}

input {
  width: 6.6em;
}

[role='alert'] {
  position: absolute;
  top: calc(100% + 4px);
  left: 0;
  z-index: 2;
  width: max-content;
  max-width: 26em;
  padding: 6px 10px;
  border: 1px solid var(--rule);
  border-left: 3px solid var(--rubric);
  background: var(--raised);
}
</style>
