<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'
import { exportQuery } from '../bridge/export-query.ts'
import ModePicker from '../components/ModePicker.vue'
import ScopePicker from '../components/ScopePicker.vue'
import { common } from '../language/common.ts'
import ForeignWarning from '../library/ForeignWarning.vue'
import { usePlace } from '../stores/place.ts'
import { selected } from '../stores/selection.ts'
import { settings } from '../stores/settings.ts'
import { t } from './strings.ts'

const KINDS = ['counts', 'text', 'csv', 'jsonl', 'tei', 'words', 'conllu'] as const

defineEmits<{ close: [] }>()
const dialog = useTemplateRef('dialog')
const choice = ref(usePlace().choice)
const kind = ref<(typeof KINDS)[number]>('counts')
const lemmas = ref(false)
onMounted(() => dialog.value?.showModal())

async function save(): Promise<void> {
  const [selection, format, { mode }] = [selected(choice.value), kind.value, settings]
  if (format === 'counts') await exportQuery('syllables', t.countsFile, { selection, mode, format: 'csv' })
  else if (format === 'text') await exportQuery('syllabify', t.textFile, { selection, mode })
  else if (format === 'words') await exportQuery('tag', t.wordsFile, { selection, format: 'csv' })
  else if (format === 'conllu') await exportQuery('tag', t.wordsFile, { selection, format })
  else await exportQuery('scan', t.scanFile, { selection, format, lemmas: format === 'tei' && lemmas.value })
}
</script>

<template>
  <dialog ref="dialog" :aria-label="t.export" @close="$emit('close')">
    <form method="dialog" @submit="save">
      <h2>{{ t.export }}</h2>
      <fieldset :aria-label="t.what">
        <label v-for="name in KINDS" :key="name"
          ><input v-model="kind" type="radio" name="kind" :value="name" />{{ t[name] }}</label
        >
      </fieldset>
      <ScopePicker v-model="choice" />
      <ForeignWarning :corpus-id="choice.corpusId" :work-id="choice.workId" :among="choice.among" />
      <div class="row options">
        <ModePicker v-if="kind === 'counts' || kind === 'text'" />
        <label v-if="kind === 'tei'"><input v-model="lemmas" type="checkbox" />{{ t.lemmas }}</label>
        <label v-if="kind === 'counts' || kind === 'csv' || kind === 'words'" :title="common.excelHint"
          ><input v-model="settings.excel" type="checkbox" />{{ common.excel }}</label
        >
      </div>
      <label :title="t.noteHint"><input v-model="settings.note" type="checkbox" />{{ t.note }}</label>
      <div class="row">
        <button class="push" type="button" @click="dialog?.close()">{{ common.cancel }}</button>
        <button class="primary">{{ t.save }}</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
form {
  display: grid;
  gap: 14px;
}

fieldset {
  display: grid;
  gap: 5px;
}

.options {
  gap: 16px;
  min-height: 28px;
}
</style>
