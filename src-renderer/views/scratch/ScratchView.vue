<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { SCRATCH_CHARACTERS } from '../../../src-shared/contract/limits.ts'
import { runCommand, useCommand } from '../../bridge/commands.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import SheetScreen from '../../classroom/SheetScreen.vue'
import { t as classroom } from '../../classroom/strings.ts'
import TextHandout from '../../classroom/TextHandout.vue'
import { usePrinting } from '../../classroom/use-printing.ts'
import AskedFor from '../../components/AskedFor.vue'
import EmptyState from '../../components/EmptyState.vue'
import ModePicker from '../../components/ModePicker.vue'
import SidePanel from '../../components/SidePanel.vue'
import LayerToggles from '../../components/verse/LayerToggles.vue'
import SetText from '../../components/verse/SetText.vue'
import VerseExplained from '../../components/verse/VerseExplained.vue'
import { t as verseWords } from '../../components/verse/strings.ts'
import { number } from '../../language/numbers.ts'
import { formName } from '../../language/form-name.ts'
import { useCorrections } from '../../stores/corrections.ts'
import { settings } from '../../stores/settings.ts'
import { useTyped } from '../../stores/typed.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'
import TryFirst from './TryFirst.vue'

const corrections = useCorrections()
const pad = useTyped('scratch', { text: '' })
const setText = useTemplateRef('setText')
const verse = ref<number | null>(null)
const isTooLong = computed(() => pad.text.length > SCRATCH_CHARACTERS)
const text = computed(() => (isTooLong.value || pad.text.trim() === '' ? null : pad.text))
/** The user's word on a title holds while the first line stays as it was. */
const state = useViewState('scratch pad', { triesFirst: false, firstLine: '', hasTitle: false })
const firstLine = computed(() => /\S.*/.exec(pad.text)?.[0] ?? '')
const pasted = computed(() =>
  text.value === null
    ? null
    : { text: text.value, ...(state.firstLine === firstLine.value && { hasTitle: state.hasTitle }) },
)
const revision = (): string => corrections.revision

const scanned = useAnswer('scratch:scan', () => pasted.value && { ...pasted.value, mode: settings.mode }, revision)
const explained = useAnswer(
  'scratch:explain',
  () => (pasted.value && verse.value ? { ...pasted.value, verse: verse.value } : null),
  revision,
)

const hasVerses = computed(() => pasted.value !== null && Boolean(scanned.value?.poems.length))
const hasTitle = computed({
  get: () => pasted.value?.hasTitle ?? scanned.value?.lines[0]?.kind === 'heading',
  set: (hasTitle) => Object.assign(state, { firstLine: firstLine.value, hasTitle }),
})
watch(
  () => state.triesFirst,
  () => (verse.value = null),
)

const onPaper = usePrinting({
  enabled: () => hasVerses.value && !scanned.pending,
  load: () => scanned.value!,
  name: () => firstLine.value,
})

/** While a poem's metrical analysis is shown, one of its verses. */
const analysed = ref<number | null>(null)
const analyse = useTemplateRef('analyse')
useCommand('sheet', { run: () => (analysed.value ??= verse.value ?? 1), enabled: () => hasVerses.value })

async function closeAnalysis(): Promise<void> {
  analysed.value = null
  await nextTick()
  analyse.value?.focus()
}

function closePanel(): void {
  verse.value = null
  setText.value?.focus()
}
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <div class="row">
        <button :aria-pressed="state.triesFirst" @click="state.triesFirst = !state.triesFirst">{{ t.tryFirst }}</button>
        <button ref="analyse" :disabled="!hasVerses" @click="runCommand('sheet')">{{ classroom.sheet }}</button>
        <button :disabled="!hasVerses" @click="runCommand('print')">{{ classroom.print }}</button>
      </div>
      <label><input v-model="hasTitle" type="checkbox" :disabled="!pasted" />{{ t.hasTitle }}</label>
      <template v-if="!state.triesFirst">
        <span class="book quiet">{{ scanned.value?.forms.map(formName).join(' · ') }}</span>
        <LayerToggles class="push" />
        <ModePicker />
      </template>
    </div>
    <div class="panes">
      <div class="pad">
        <textarea
          v-model="pad.text"
          class="book"
          lang="it"
          data-pane
          tabindex="0"
          :aria-label="t.field"
          :placeholder="t.placeholder"
        />
        <div class="sheet" @keydown.esc="verse = null">
          <EmptyState v-if="isTooLong" :title="t.tooLong" :hint="t.tooLongHint(number(SCRATCH_CHARACTERS))" />
          <EmptyState
            v-else-if="pasted === null"
            :title="state.triesFirst ? t.emptyToTry : t.empty"
            :hint="state.triesFirst ? t.tryHint : t.emptyHint"
          />
          <AskedFor v-else v-slot="{ value }" :asked="scanned"
            ><TryFirst v-if="state.triesFirst" :pasted="pasted" :text="value" /><SetText
              v-else
              ref="setText"
              v-model="verse"
              :text="value"
          /></AskedFor>
        </div>
      </div>
      <SidePanel
        v-if="verse !== null && scanned.value?.scansions[verse]"
        :title="verseWords.verse(verse)"
        @close="closePanel"
      >
        <AskedFor v-slot="{ value }" :asked="explained"
          ><VerseExplained :explained="value" :stale="explained.pending"
        /></AskedFor>
      </SidePanel>
    </div>
    <TextHandout v-if="onPaper" :pages="[onPaper]" />
    <SheetScreen v-if="pasted && analysed !== null" v-model:verse="analysed" :source="pasted" @close="closeAnalysis" />
  </div>
</template>

<style scoped>
.pad {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

.pad textarea {
  flex: 0 0 30%;
  padding: 12px 24px;
  border-width: 0 0 1px;
  border-radius: 0;
  line-height: 1.3;
  outline-offset: -2px;
  resize: none;
}

.sheet {
  container-type: inline-size;
}
</style>
