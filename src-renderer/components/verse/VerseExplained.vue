<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import type { ExplainedVerse } from '../../../src-shared/contract/verse.ts'
import type { Span } from '../../../src-shared/text/document.ts'
import type { Remedies } from '../../../src-shared/verse/explanation.ts'
import CheckedBox from '../../corrections/CheckedBox.vue'
import PoemControls from '../../corrections/PoemControls.vue'
import RivalReading from '../../corrections/RivalReading.vue'
import VerseControls from '../../corrections/VerseControls.vue'
import GlossaryTerm from '../../glossary/GlossaryTerm.vue'
import { term } from '../../language/terms.ts'
import { useCorrections } from '../../stores/corrections.ts'
import { settings } from '../../stores/settings.ts'
import MarkedText from '../MarkedText.vue'
import BoundaryList from './BoundaryList.vue'
import CorrectionList from './CorrectionList.vue'
import MetreReasons from './MetreReasons.vue'
import SyllableRow from './SyllableRow.vue'
import VerseEnjambement from './VerseEnjambement.vue'
import VerseFacts from './VerseFacts.vue'
import { t } from './strings.ts'

const { explained } = defineProps<{ explained: ExplainedVerse; stale?: boolean }>()
const corrections = useCorrections()
const reach = ref<keyof Remedies>('inThisVerse')
const id = useId()
const verse = computed(() => explained.verse)

/** The words that hold a meeting, with the meeting marked. */
function around({ start, end }: Span): { text: string; spans: Span[] } {
  const { text } = verse.value
  const from = text.slice(0, start).search(/\S*$/)
  return {
    text: text.slice(from, end + text.slice(end).search(/\s|$/)),
    spans: [{ start: start - from, end: end - from }],
  }
}

const bearing = computed(() => {
  const all = explained.words
  return corrections.inForce.filter(({ scope, words, action }) =>
    scope === 'word' ? ` ${all} `.includes(` ${words} `) : words === all && action !== 'checked',
  )
})
</script>

<template>
  <p v-if="settings.mode === 'word' || settings.mode === 'rules'" class="quiet">{{ t.metricalOnly }}</p>
  <SyllableRow :reading="verse" :stresses="explained.stresses" @toggle="corrections.correct($event.remedies, reach)" />
  <p class="quiet hint">{{ t.stressHint }}</p>
  <fieldset class="row" :aria-label="t.reach">
    <span class="quiet">{{ t.reach }}</span>
    <label v-for="name in ['inThisVerse', 'everywhere'] as const" :key="name"
      ><input v-model="reach" type="radio" :name="id" :value="name" />{{ t[name] }}</label
    >
  </fieldset>
  <VerseFacts :verse="verse" :rhymes="explained.rhymes" />
  <CheckedBox v-if="explained.words" :explained="explained" :stale="stale" />
  <VerseEnjambement :explained="explained" />

  <template v-if="explained.meetings.length > 0">
    <h3>{{ t.meetings }}</h3>
    <ul class="entries" :aria-label="t.meetings">
      <li v-for="meeting in explained.meetings" :key="meeting.end">
        <div>
          <div class="row book">
            <MarkedText lang="it" v-bind="around(meeting)" /><i class="quiet"><GlossaryTerm :name="meeting.name" /></i>
          </div>
          <small class="quiet">{{ meeting.byUser ? `✎ ${term('corrected')}` : t[meeting.name] }}</small>
        </div>
        <button
          :aria-label="`${meeting.joined ? t.split : t.join}: ${around(meeting).text}`"
          @click="corrections.correct(meeting.remedies, reach)"
        >
          {{ meeting.joined ? t.split : t.join }}
        </button>
      </li>
    </ul>
  </template>

  <template v-if="verse.alternative">
    <h3>{{ t.rival }}</h3>
    <RivalReading :explained="explained" :stale="stale" />
  </template>

  <details v-if="explained.words">
    <summary>
      <h3>{{ t.overrule }}</h3>
    </summary>
    <VerseControls :explained="explained" />
    <PoemControls class="poem" :poem="explained.poem" />
  </details>

  <template v-if="bearing.length > 0">
    <h3>{{ t.yours }}</h3>
    <CorrectionList :corrections="bearing" />
  </template>

  <details v-if="verse.metre > 0">
    <summary>
      <h3>{{ t.whyMetre }}</h3>
    </summary>
    <MetreReasons :why="explained.why" :metre-name="verse.metreName" />
  </details>

  <details v-if="explained.boundaries.length > 0">
    <summary>
      <h3>{{ t.boundaries }}</h3>
    </summary>
    <BoundaryList :syllables="verse.syllables" :boundaries="explained.boundaries" />
  </details>
</template>

<style scoped src="./entries.css"></style>
<style scoped>
.hint {
  margin: 6px 0;
  font-size: 12px;
}

.poem {
  margin-top: 12px;
}

li .row {
  gap: 0 10px;
}

fieldset {
  gap: 2px 10px;
  font-size: 12px;
}

label {
  gap: 4px;
}

input {
  margin: 0;
}
</style>
