<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue'
import { inLanguage } from '../../src-shared/language/catalogue.ts'
import { catalogue, language } from '../language/catalogue.ts'
import { common } from '../language/common.ts'
import { ENTRIES } from './look-up.ts'
import { glossary } from './store.ts'

const t = catalogue({ glossary: ['Glossary', 'Glossario'] })
const dialog = useTemplateRef('dialog')
const entries = computed(() =>
  ENTRIES.map((entry) => ({
    name: inLanguage(entry.name, language()),
    // An English reader will meet the Italian name in the scholarship.
    italian: inLanguage(entry.name, language()) === entry.name[1] ? null : entry.name[1],
    meaning: inLanguage(entry.meaning, language()),
    example: entry.example,
    isSought: entry === glossary.opened?.at,
  })).sort((a, b) => a.name.localeCompare(b.name, language())),
)

onMounted(() => {
  dialog.value?.showModal()
  const sought = dialog.value?.querySelector<HTMLElement>('.sought')
  sought?.focus()
  sought?.scrollIntoView({ block: 'center' })
})
</script>

<template>
  <dialog ref="dialog" closedby="any" :aria-label="t.glossary" @close="glossary.opened = null">
    <div class="row">
      <h2>{{ t.glossary }}</h2>
      <button class="push" @click="dialog?.close()">{{ common.close }}</button>
    </div>
    <dl tabindex="0">
      <div
        v-for="{ name, italian, meaning, example, isSought } in entries"
        :key="name"
        :class="{ sought: isSought }"
        :tabindex="isSought ? -1 : undefined"
      >
        <dt class="book">
          {{ name }} <i v-if="italian" class="quiet" lang="it">{{ italian }}</i>
        </dt>
        <dd>{{ meaning }}</dd>
        <dd v-if="example" class="book" lang="it">
          <i>{{ example }}</i>
        </dd>
      </div>
    </dl>
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: flex;
  flex-direction: column;
  width: min(560px, 90vw);
  max-height: min(620px, 90vh);
}

dl {
  margin: 12px -10px 0;
  overflow: auto;
}

dl > div {
  padding: 8px 10px;
  border-radius: 4px;
}

.sought {
  background: var(--hover);
}

dt {
  color: var(--rubric);
}
</style>
