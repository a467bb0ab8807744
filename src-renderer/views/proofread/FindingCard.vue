<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import type { ShownFinding } from '../../../src-shared/analyses/spelling/queries.ts'
import { LONGEST_REPLACEMENT } from '../../../src-shared/contract/proofreading.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import CitedPlace from '../../components/CitedPlace.vue'
import MarkedText from '../../components/MarkedText.vue'
import { useHistory } from '../../stores/history.ts'
import { usePlace } from '../../stores/place.ts'
import { useSession } from '../../stores/proofreading.ts'
import type { Action } from './use-findings.ts'
import { t } from './strings.ts'

const props = defineProps<{ finding: ShownFinding; choice: number }>()
const replacement = defineModel<string>({ required: true })
defineEmits<{ choose: [choice: number]; act: [action: Action] }>()

const [place, session] = [usePlace(), useSession()]
const last = computed(() => useHistory().done.at(-1))
const field = useTemplateRef('field')
const outcome = computed(() => session.outcomeOf(props.finding))
const target = computed(() => (outcome.value === null && props.finding.suggestions[props.choice]) || props.finding)
const around = useAnswer(
  'proof:surroundings',
  () => ({ sectionId: props.finding.sectionId, start: target.value.start, found: target.value.found }),
  () => session.moves,
)
const canAccept = computed(() => !['', target.value.found].includes(replacement.value.trim()))
defineExpose({ edit })

function edit(): void {
  field.value?.focus()
  field.value?.select()
}

function reasons({ found, regular, rhymesWith, distance }: ShownFinding['suggestions'][0]): string {
  return [
    found !== props.finding.found && t.replaces(found),
    regular !== null && (regular ? t.regular : t.irregular),
    rhymesWith !== null && t.rhymes(rhymesWith),
    t.edits(distance),
  ]
    .filter(Boolean)
    .join(' · ')
}
</script>

<template>
  <section :aria-label="finding.found">
    <header class="row">
      <CitedPlace class="quiet clipped" :cited="finding" />
      <button class="link push" @click="around.value && place.open(around.value.passage)">{{ t.inText }}</button>
    </header>
    <div class="lines book">
      <p
        v-for="({ text, verse, matches }, index) in around.value?.lines"
        :key="index"
        :class="{ quiet: matches.length === 0 }"
      >
        <small class="quiet">{{ verse }}</small>
        <MarkedText :text="text" :spans="matches" />
      </p>
    </div>

    <div v-if="outcome" class="row" role="status">
      <h3>{{ outcome.kind === 'accepted' ? t.changedTo(outcome.replacement) : t[outcome.kind] }}</h3>
      <button class="push" @click="$emit('act', 'reopen')">{{ t.undo }} <kbd>U</kbd></button>
    </div>
    <template v-else>
      <div class="row">
        <label>
          <span class="unseen">{{ t.changeTo }}</span>
          <input
            ref="field"
            v-model="replacement"
            type="text"
            class="book"
            size="11"
            spellcheck="false"
            :maxlength="LONGEST_REPLACEMENT"
          />
        </label>
        <button class="primary" :disabled="!canAccept" @click="$emit('act', 'accept')">
          {{ t.accept }} <kbd>{{ t.enter }}</kbd>
        </button>
        <button :disabled="!canAccept" :title="t.acceptAllHint" @click="$emit('act', 'acceptAll')">
          {{ t.acceptAll }} <kbd>A</kbd>
        </button>
        <button @click="$emit('act', 'ignore')">{{ t.ignore }} <kbd>I</kbd></button>
        <button @click="$emit('act', 'learn')">{{ t.learn }} <kbd>D</kbd></button>
      </div>
      <p v-if="!finding.likely && finding.suggestions.length > 0" class="quiet">{{ t.mayStand }}</p>
      <div class="suggestions" role="group" :aria-label="t.suggestions">
        <button
          v-for="(suggestion, index) in finding.suggestions"
          :key="index"
          class="bare"
          :aria-pressed="index === choice"
          @mousedown.prevent
          @click="$emit('choose', index)"
        >
          <kbd>{{ index + 1 }}</kbd>
          <span class="book">{{ suggestion.text }}</span>
          <span :class="{ witnessed: suggestion.regular ?? suggestion.rhymesWith }">{{ reasons(suggestion) }}</span>
        </button>
        <p v-if="finding.suggestions.length === 0" class="quiet">{{ t.noSuggestion }}</p>
      </div>
    </template>
    <p v-if="last && !outcome" class="row last">
      <span class="quiet clipped">{{ t.last(last.describe()) }}</span>
      <button class="bare push" @click="$emit('act', 'undo')">{{ t.undoThat }} <kbd>U</kbd></button>
    </p>
    <p class="quiet">{{ t.keys }}</p>
  </section>
</template>

<style scoped>
header {
  padding-bottom: 6px;
  border-bottom: 1px solid var(--rule);
}

/* As tall for every finding, so that the buttons stay under the pointer. */
.lines {
  display: grid;
  align-content: center;
  min-height: 11.6em;
  font-size: 20px;
  overflow-wrap: anywhere;
}

.lines p {
  display: grid;
  grid-template-columns: 2.4em 1fr;
  align-items: baseline;
  margin: 0;
}

.lines small {
  font-size: 13px;
}

kbd {
  margin-inline-start: 3px;
  font: 11px var(--plain);
  opacity: 0.85;
}

.suggestions {
  display: grid;
  margin-top: 14px;
}

.suggestions button {
  display: grid;
  grid-template-columns: 1.6em minmax(9em, max-content) 1fr;
  align-items: baseline;
  gap: 10px;
  padding-block: 1px;
  text-align: start;
}

.suggestions .book {
  color: var(--ink);
}

.last {
  flex-wrap: nowrap;
}

.last button {
  flex: none;
}

.witnessed {
  color: var(--third);
}
</style>
