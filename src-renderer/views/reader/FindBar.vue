<script setup lang="ts">
import { computed, nextTick, ref, shallowRef, useTemplateRef } from 'vue'
import type { Response } from '../../../src-shared/contract/contract.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import { ask } from '../../bridge/ask.ts'
import { useCommand } from '../../bridge/commands.ts'
import { common } from '../../language/common.ts'
import { number } from '../../language/numbers.ts'
import { usePlace } from '../../stores/place.ts'
import { t } from './strings.ts'

const emit = defineEmits<{ close: [] }>()
const place = usePlace()
const field = useTemplateRef('field')
const isOpen = ref(false)
const query = ref('')
const found = shallowRef<(Response<'text:find'> & { key: string }) | null>(null)
const at = ref(0)
const key = computed(() => `${place.corpus?.revision} ${query.value}`)

const tally = computed(() => {
  if (found.value?.key !== key.value) return ''
  const { passages, more } = found.value
  return passages.length === 0
    ? common.nothing
    : t.match(number(at.value + 1), number(passages.length) + (more ? '+' : ''))
})

async function show(): Promise<void> {
  isOpen.value = true
  await nextTick()
  field.value?.select()
}

async function step(by: number): Promise<void> {
  if (query.value.trim() === '') return show()
  isOpen.value = true
  if (found.value?.key === key.value) {
    at.value += by
  } else {
    const [selection, asked] = [selectionOf({ level: 'corpus', id: place.corpusId! }), key.value]
    found.value = {
      ...(await ask('text:find', { selection, query: query.value, fromSectionId: place.sectionId! })),
      key: asked,
    }
    at.value = found.value.first + Math.min(0, by)
  }
  const { passages } = found.value
  if (passages.length === 0) return
  at.value = (at.value + passages.length) % passages.length
  place.open(passages[at.value])
}

function close(): void {
  isOpen.value = false
  emit('close')
}

useCommand('find', { run: show })
useCommand('find-next', { run: () => step(1) })
useCommand('find-previous', { run: () => step(-1) })
</script>

<template>
  <div v-if="isOpen" class="toolbar" role="search" @keydown.esc.stop="close">
    <input
      ref="field"
      v-model="query"
      type="search"
      maxlength="200"
      :aria-label="t.findIn"
      :placeholder="t.findIn"
      @keydown.enter="step($event.shiftKey ? -1 : 1)"
    />
    <div class="row">
      <button :aria-label="t.findPrevious" :title="t.findPrevious" @click="step(-1)">↑</button>
      <button :aria-label="t.findNext" :title="t.findNext" @click="step(1)">↓</button>
    </div>
    <span class="quiet" role="status">{{ tally }}</span>
    <button class="bare push" :aria-label="common.close" @click="close">✕</button>
  </div>
</template>

<style scoped>
input {
  width: min(24em, 50%);
}
</style>
