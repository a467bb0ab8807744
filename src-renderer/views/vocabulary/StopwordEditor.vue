<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import type { QueryAnswer } from '../../../src-shared/analyses/registry.ts'
import { common } from '../../language/common.ts'
import { useVocabulary } from './store.ts'
import { languageName, t } from './strings.ts'

const { languages } = defineProps<{ languages: QueryAnswer<'vocabulary:outline'>['languages'] }>()
const { own } = useVocabulary()
const dialog = useTemplateRef('dialog')
const code = ref('')
/** By language. Nothing counts until it is saved. */
const drafts = ref<Record<string, string>>({})
const wordsIn = (draft: string): string[] =>
  draft
    .split(/[\r\n,;]/)
    .map((word) => word.trim())
    .filter((word) => word !== '')
const words = computed(() => wordsIn(drafts.value[code.value] ?? ''))
const builtin = (of: string): readonly string[] => languages.find((language) => language.code === of)?.stopwords ?? []

function open(): void {
  drafts.value = Object.fromEntries(languages.map(({ code }) => [code, (own.edited[code] ?? builtin(code)).join('\n')]))
  if (!(code.value in drafts.value)) code.value = languages[0].code
  dialog.value!.showModal()
}

function save(): void {
  for (const [language, draft] of Object.entries(drafts.value)) {
    if (wordsIn(draft).join() === builtin(language).join()) delete own.edited[language]
    else own.edited[language] = wordsIn(draft)
  }
}
</script>

<template>
  <button class="bare" :disabled="languages.length === 0" @click="open">{{ t.editStopwords }}</button>
  <dialog ref="dialog" :aria-label="t.stopwords">
    <form method="dialog" @submit="save">
      <div class="row">
        <h2>{{ t.stopwords }}</h2>
        <select v-model="code" class="push" :aria-label="t.language">
          <option v-for="language in languages" :key="language.code" :value="language.code">
            {{ languageName(language.code) }}
          </option>
        </select>
      </div>
      <textarea
        v-model="drafts[code]"
        class="book"
        rows="11"
        maxlength="200000"
        spellcheck="false"
        :aria-label="t.stopwords"
      />
      <div class="row">
        <span class="quiet">{{ t.wordCount(words.length) }}. {{ t.stopwordsHint }}</span>
      </div>
      <div class="row">
        <button type="button" @click="drafts[code] = builtin(code).join('\n')">{{ t.restore }}</button>
        <button type="button" class="push" @click="dialog!.close()">{{ common.cancel }}</button>
        <button class="primary">{{ t.save }}</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
form {
  gap: 10px;
}

textarea {
  resize: none;
}
</style>
