<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import type { PageLine } from '../../src-shared/contract/reader.ts'
import { LAYOUT_ACTIONS, RULED_KINDS, type LayoutAction } from '../../src-shared/text/rulings/ruling.ts'
import { actOnce } from '../bridge/act-once.ts'
import { useCommand } from '../bridge/commands.ts'
import { useAnswer } from '../bridge/use-answer.ts'
import { useCorrections } from '../stores/corrections.ts'
import { useNotices } from '../stores/notices.ts'
import { t } from './strings.ts'

const KINDS = Object.keys(RULED_KINDS) as (keyof typeof RULED_KINDS)[]
const UNITS = ['verse', 'stanza', 'poem'] as const

/** The menu acts on `lines` even while the bar is not `shown`. */
const props = defineProps<{ sectionId: number; lines: readonly PageLine[]; shown: boolean }>()
const emit = defineEmits<{ close: [] }>()
const [alike, isSplitting, isBusy] = [ref(false), ref(false), ref(false)]
const wordList = useTemplateRef('wordList')

const chosen = computed(() => {
  const { sectionId, lines } = props
  const last = lines.at(-1)
  return last ? { sectionId, from: lines[0].start, to: last.start + last.text.length - 1 } : null
})
const count = useAnswer('rulings:count-alike', () => (alike.value ? chosen.value : null))
const verses = computed(() => props.lines.filter(({ kind }) => kind === 'verse'))
const words = computed(() => {
  const [{ text, start } = { text: '', start: 0 }] = verses.value
  return [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({ word, start: start + index }))
})
watch(
  () => JSON.stringify(chosen.value),
  () => (alike.value = isSplitting.value = false),
)

function isPossible(action: LayoutAction): boolean {
  if (!chosen.value || isBusy.value || (alike.value && (count.pending || action === 'split-verse'))) return false
  if (action === 'split-stanza') return verses.value.length > 0 && (alike.value || !verses.value[0].opensBlock)
  return verses.value.length > 0 || !/-(?:verse|stanza)$/.test(action)
}

async function choose(action: LayoutAction, word?: number): Promise<void> {
  actOnce()
  if (action === 'split-verse' && word === undefined && !verses.value.some((line) => line.continuesVerse)) {
    isSplitting.value = true
    return nextTick(() => wordList.value?.querySelector<HTMLElement>('button:enabled')?.focus())
  }
  isBusy.value = true
  try {
    useNotices().say(t.ruled(await useCorrections().rule({ ...chosen.value!, action, alike: alike.value, word })))
    emit('close')
  } finally {
    isBusy.value = false
  }
}

for (const action of LAYOUT_ACTIONS)
  useCommand(`layout:${action}`, { run: () => choose(action), enabled: () => isPossible(action) })
useCommand('layout:alike', {
  run: () => (alike.value = !alike.value),
  enabled: () => chosen.value !== null,
  checked: () => alike.value,
})
</script>

<template>
  <section
    v-if="chosen && (shown || alike || isSplitting)"
    class="layout-bar"
    :aria-label="t.layout"
    @keydown.esc="emit('close')"
  >
    <div v-if="isSplitting" ref="wordList" class="choices" role="group" :aria-label="t.firstWord">
      <span class="quiet">{{ t.firstWord }}</span>
      <span class="joined" lang="it">
        <button
          v-for="({ word, start }, index) in words"
          :key="start"
          class="book"
          :disabled="index === 0 || isBusy"
          @click="choose('split-verse', start)"
        >
          {{ word }}
        </button>
      </span>
      <button @click="isSplitting = false">{{ t.cancel }}</button>
    </div>
    <div v-else class="choices">
      <div class="set">
        <span class="quiet" role="status">{{ t.linesAre(lines.length) }}</span>
        <span class="joined">
          <button
            v-for="kind in KINDS"
            :key="kind"
            :aria-current="lines.every((line) => line.kind === RULED_KINDS[kind])"
            :disabled="!isPossible(kind)"
            @click="choose(kind)"
          >
            {{ t[kind] }}
          </button>
        </span>
      </div>
      <div v-for="unit in UNITS" :key="unit" class="set">
        <span class="quiet">{{ t[`${unit}s`] }}</span>
        <span class="joined">
          <button
            v-for="verb in ['join', 'split'] as const"
            :key="verb"
            :title="t[`${verb}-${unit}`]"
            :aria-label="`${t[verb]} ${t[`${unit}s`].toLowerCase()}`"
            :disabled="!isPossible(`${verb}-${unit}`)"
            @click="choose(`${verb}-${unit}`)"
          >
            {{ t[verb] }}
          </button>
        </span>
      </div>
      <div class="set">
        <span class="count" role="status">{{ alike && count.value !== null ? t.inThisFile(count.value) : '' }}</span>
        <label :title="t.alikeMeans"><input v-model="alike" type="checkbox" /> {{ t.alike }}</label>
      </div>
    </div>
    <button class="close" :aria-label="t.close" :title="t.close" @click="emit('close')">×</button>
  </section>
</template>

<style scoped>
.layout-bar {
  display: flex;
  flex: none;
  align-items: start;
  gap: 8px;
  max-height: 40%;
  padding: 7px 10px 10px 16px;
  overflow-y: auto;
  border-top: 1px solid var(--rule);
  background: var(--margin);
}

.choices {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  align-items: end;
  justify-content: center;
  gap: 6px 18px;
}

.choices[role='group'] {
  align-items: center;
}

.set {
  display: grid;
  gap: 3px;
}

.set > :first-child {
  min-height: 1lh;
  font-size: 0.88em;
}

.count {
  color: var(--rubric);
}

label {
  padding-block: 4px;
}

.joined {
  display: flex;
  flex-wrap: wrap;
}

.joined > :not(:first-child) {
  margin-left: -1px;
  border-start-start-radius: 0;
  border-end-start-radius: 0;
}

.joined > :not(:last-child) {
  border-start-end-radius: 0;
  border-end-end-radius: 0;
}

[aria-current='true'] {
  background: var(--chosen);
  color: var(--rubric);
}

.close {
  border-color: transparent;
  background: none;
}
</style>

<style>
.sheet .set-text .line[data-start]:not(.prose):hover {
  background: var(--hover);
}

.sheet .set-text .line.line[data-start].picked {
  background: var(--chosen);
  border-radius: 0;
  box-shadow: -3px 0 var(--second);
}

body:has(.layout-bar) .notices {
  bottom: 76px;
}
</style>
