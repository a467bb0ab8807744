<script setup lang="ts">
import { computed, onBeforeUnmount, ref, watch } from 'vue'
import type { Relocated } from '../../../src-shared/analyses/echoes/relocate.ts'
import type { Verdict } from '../../../src-shared/analyses/echoes/reviews.ts'
import { NOTE_CHARACTERS } from '../../../src-shared/contract/limits.ts'
import { number } from '../../language/numbers.ts'
import EchoSide from './EchoSide.vue'
import { review } from './reviews.ts'
import { t } from './strings.ts'

/** A note is saved this long after the last key, so that closing the window loses none. */
const PAUSE_MILLISECONDS = 400

/** A card is for one echo: give it a key. `only` is the side to show, where the other is already in sight. */
const { echo } = defineProps<{ echo: Relocated; only?: 'text' | 'source' }>()
const [note, isTyping] = [ref(echo.note), ref(false)]
let unsaved: ReturnType<typeof setTimeout> | undefined
watch(
  () => echo.note,
  (stored) => isTyping.value || unsaved !== undefined || (note.value = stored),
)
const reasons = computed(() =>
  [
    echo.rhymeWords.length > 0 && `${t.inRhyme} ${echo.rhymeWords.join(', ')}`,
    echo.samePlace && t.samePlace,
    echo.sameRhythm && t.sameRhythm,
  ].filter(Boolean),
)

const decide = (verdict: Verdict): Promise<void> => review({ echo, verdict: echo.verdict === verdict ? null : verdict })

function saveNote(): void {
  if (unsaved === undefined) return
  clearTimeout(unsaved)
  unsaved = undefined
  void review({ echo, note: note.value.trim() })
}

function saveSoon(): void {
  clearTimeout(unsaved)
  unsaved = setTimeout(saveNote, PAUSE_MILLISECONDS)
}

function leaveNote(): void {
  saveNote()
  isTyping.value = false
}

onBeforeUnmount(saveNote)
</script>

<template>
  <article :class="echo.verdict" :aria-label="`${echo.text.citation}; ${echo.source.citation}`">
    <div class="sides">
      <EchoSide v-if="only !== 'source'" :side="echo.text" />
      <EchoSide v-if="only !== 'text'" :side="echo.source" />
    </div>
    <div class="row">
      <small class="quiet reasons">
        <b :title="t.score">{{ number(echo.score, 1) }}</b>
        <template v-for="reason in reasons" :key="String(reason)"> · {{ reason }}</template>
      </small>
      <span class="row push">
        <button class="bare" :aria-pressed="echo.verdict === 'kept'" @click="decide('kept')">{{ t.keep }}</button>
        <button class="bare" :aria-pressed="echo.verdict === 'dismissed'" @click="decide('dismissed')">
          {{ t.dismiss }}
        </button>
      </span>
    </div>
    <textarea
      v-if="echo.verdict !== null || note !== '' || isTyping"
      v-model="note"
      rows="1"
      :maxlength="NOTE_CHARACTERS"
      :aria-label="t.note"
      :placeholder="t.note"
      @focus="isTyping = true"
      @input="saveSoon"
      @blur="leaveNote"
    />
  </article>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 18em), 1fr));
  gap: 6px 24px;
}

.dismissed :deep(.book) {
  text-decoration: line-through var(--rule);
}

.dismissed :deep(mark) {
  background: none;
}

.reasons {
  min-width: 0;
  overflow-wrap: anywhere;
}

textarea {
  width: 100%;
  margin-top: 4px;
  resize: none;
  field-sizing: content;
}
</style>
