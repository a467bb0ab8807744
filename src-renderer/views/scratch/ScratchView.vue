<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { SCRATCH_CHARACTERS } from '../../../src-shared/contract/limits.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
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
import { t } from './strings.ts'

const corrections = useCorrections()
const pad = useTyped('scratch', { text: '' })
const setText = useTemplateRef('setText')
const verse = ref<number | null>(null)
const isTooLong = computed(() => pad.text.length > SCRATCH_CHARACTERS)
const text = computed(() => (isTooLong.value || pad.text.trim() === '' ? null : pad.text))
const revision = (): string => corrections.revision

const scanned = useAnswer(
  'scratch:scan',
  () => (text.value === null ? null : { text: text.value, mode: settings.mode }),
  revision,
)
const explained = useAnswer(
  'scratch:explain',
  () => (text.value && verse.value ? { text: text.value, verse: verse.value } : null),
  revision,
)

function closePanel(): void {
  verse.value = null
  setText.value?.focus()
}
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <span class="book quiet">{{ scanned.value?.forms.map(formName).join(' · ') }}</span>
      <LayerToggles class="push" />
      <ModePicker />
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
          <EmptyState v-else-if="text === null" :title="t.empty" :hint="t.emptyHint" />
          <AskedFor v-else v-slot="{ value }" :asked="scanned"
            ><SetText ref="setText" v-model="verse" :text="value"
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
