<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import { MODELS } from '../../../src-shared/analyses/clustering/models.ts'
import { ask } from '../../bridge/ask.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import { t } from './strings.ts'

/** The model's folder, or null while the chosen one is yet to be downloaded. */
const folder = defineModel<string | null>({ required: true })
const downloaded = useAnswer('encoder:downloaded', () => undefined)
const wanted = ref<(typeof MODELS)[number]>(MODELS[0])
const isDownloading = ref(false)

const chosen = computed({
  get: () =>
    folder.value === null
      ? wanted.value.name
      : (MODELS.find(({ name }) => downloaded.value?.[name] === folder.value)?.name ?? ''),
  set(choice) {
    wanted.value = MODELS.find(({ name }) => name === choice)!
    folder.value = null
  },
})

watchEffect(() => {
  const there = downloaded.value?.[wanted.value.name]
  if (folder.value === null && there) folder.value = there
})

async function download(): Promise<void> {
  isDownloading.value = true
  await ask('encoder:download', { name: wanted.value.name }).finally(() => (isDownloading.value = false))
  downloaded.retry()
}

async function choose(): Promise<void> {
  folder.value = (await ask('encoder:choose')) ?? folder.value
}
</script>

<template>
  <div class="toolbar">
    <label>
      <span class="quiet">{{ t.model }}</span>
      <select v-model="chosen" class="long" :disabled="isDownloading">
        <option v-for="{ name, multilingual } in MODELS" :key="name" :value="name">
          {{ multilingual ? t.multilingual : t.english }}: {{ name.split('/')[1] }}
        </option>
        <option v-if="chosen === ''" value="">{{ folder }}</option>
      </select>
    </label>
    <button v-if="folder === null" :disabled="isDownloading" @click="download">
      {{ t.download(wanted.megabytes) }}
    </button>
    <button @click="choose">{{ t.chooseFolder }}</button>
    <span v-if="folder === null" class="quiet" role="status">{{ t.noModel }}</span>
  </div>
</template>
