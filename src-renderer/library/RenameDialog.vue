<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'
import type { CorpusSummary } from '../../src-shared/contract/corpus.ts'
import { ask } from '../bridge/ask.ts'
import { common } from '../language/common.ts'
import { useLibrary } from '../stores/library.ts'
import { t } from './strings.ts'

const props = defineProps<{ corpus: CorpusSummary }>()
defineEmits<{ close: [] }>()
const library = useLibrary()
const dialog = useTemplateRef('dialog')
const name = ref(props.corpus.name)
onMounted(() => {
  dialog.value?.showModal()
  dialog.value?.querySelector('input')?.select()
})

async function rename(): Promise<void> {
  await ask('corpus:rename', { corpusId: props.corpus.id, name: name.value })
  await library.refresh()
}
</script>

<template>
  <dialog ref="dialog" :aria-label="t.rename" @close="$emit('close')">
    <form method="dialog" @submit="rename">
      <h2>{{ t.rename }}</h2>
      <input v-model="name" maxlength="200" :aria-label="t.name" />
      <div class="row">
        <button class="push" type="button" @click="dialog?.close()">{{ common.cancel }}</button>
        <button class="primary" :disabled="!name.trim()">{{ t.save }}</button>
      </div>
    </form>
  </dialog>
</template>
