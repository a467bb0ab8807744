<script setup lang="ts">
import { computed, nextTick, onMounted, ref, useId, useTemplateRef, watch } from 'vue'
import { COMMANDS } from '../../src-shared/contract/commands.ts'
import { inLanguage } from '../../src-shared/language/catalogue.ts'
import { isOffered, runCommand } from '../bridge/commands.ts'
import { language } from '../language/catalogue.ts'
import { common } from '../language/common.ts'
import { usePlace } from '../stores/place.ts'
import { useTrail } from '../stores/trail.ts'
import { t } from './strings.ts'

const MOST_SHOWN = 80
const IS_MAC = navigator.userAgent.includes('Macintosh')

interface Choice {
  label: string
  hint?: string
  run(): unknown
}

const { kind } = defineProps<{ kind: 'palette' | 'recent' }>()
const emit = defineEmits<{ close: [] }>()
const [place, trail] = [usePlace(), useTrail()]
const dialog = useTemplateRef('dialog')
const id = useId()
const query = ref('')
const at = ref(0)

const corpora = trail.corpora.map(({ id, name }) => ({ label: name, hint: common.corpus, run: () => trail.resume(id) }))
const commands = COMMANDS.filter(({ id }) => id !== 'palette' && isOffered(id)).map(({ id, label, keys, macKeys }) => ({
  label: inLanguage(label, language()),
  hint: ((IS_MAC && macKeys) || keys)?.replace('CmdOrCtrl', IS_MAC ? '⌘' : 'Ctrl'),
  run: () => runCommand(id),
}))
const works = place.works.map(({ id, title }) => ({
  label: title,
  hint: common.work,
  run: () => place.select({ corpusId: place.corpusId!, workId: id, sectionId: null }),
}))
const choices: Choice[] = kind === 'recent' ? corpora : [...commands, ...corpora, ...works]

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase()

const shown = computed(() => {
  const sought = plain(query.value).trim()
  const begins = ({ label }: Choice): number => Number(plain(label).startsWith(sought))
  return choices
    .filter(({ label }) => sought.split(/\s+/).every((word) => plain(label).includes(word)))
    .sort((a, b) => begins(b) - begins(a))
    .slice(0, MOST_SHOWN)
})

async function step(by: number): Promise<void> {
  at.value = (at.value + by + shown.value.length) % shown.value.length || 0
  await nextTick()
  document.getElementById(`${id}-${at.value}`)?.scrollIntoView({ block: 'nearest' })
}

/** Closes first, so that the command finds the focus where the user left it. */
async function choose(choice: Choice | undefined): Promise<void> {
  if (!choice) return
  dialog.value?.close()
  emit('close')
  await nextTick()
  await choice.run()
}

watch(query, () => (at.value = 0))
onMounted(() => dialog.value?.showModal())
</script>

<template>
  <dialog ref="dialog" closedby="any" :aria-label="t[kind]" @close="emit('close')">
    <input
      v-model="query"
      role="combobox"
      :aria-expanded="shown.length > 0"
      :aria-controls="id"
      :aria-activedescendant="shown.length > 0 ? `${id}-${at}` : undefined"
      :aria-label="t[kind]"
      :placeholder="kind === 'recent' ? t.recent : t.paletteHint"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
      @keydown.enter.prevent="choose(shown[at])"
    />
    <ul v-show="shown.length > 0" :id="id" role="listbox" :aria-label="t[kind]">
      <li
        v-for="(choice, index) in shown"
        :id="`${id}-${index}`"
        :key="index"
        role="option"
        :aria-selected="index === at"
        @click="choose(choice)"
      >
        <span class="clipped">{{ choice.label }}</span> <small class="quiet push">{{ choice.hint }}</small>
      </li>
    </ul>
    <p v-if="shown.length === 0" class="quiet" role="status">{{ t.noMatch }}</p>
  </dialog>
</template>

<style scoped>
dialog {
  margin-top: 12vh;
  padding: 12px;
}

input {
  width: 100%;
}

ul {
  max-height: 50vh;
  margin: 8px 0 0;
  padding: 0;
  overflow: auto;
}

li {
  display: flex;
  align-items: baseline;
  gap: 12px;
  padding: 5px 10px;
  border-left: 2px solid transparent;
  cursor: pointer;
}

li:hover,
[aria-selected='true'] {
  background: var(--hover);
}

[aria-selected='true'] {
  border-left-color: var(--rubric);
}

p {
  margin: 10px 10px 0;
}
</style>
