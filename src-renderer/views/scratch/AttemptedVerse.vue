<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue'
import { inLanguage } from '../../../src-shared/language/catalogue.ts'
import type { Attempt, Difference } from '../../../src-shared/verse/attempt.ts'
import type { Pasted } from '../../../src-shared/verse/pasted-text.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import SyllableRow from '../../components/verse/SyllableRow.vue'
import { t as verseWords } from '../../components/verse/strings.ts'
import { entryFor } from '../../glossary/look-up.ts'
import { language } from '../../language/catalogue.ts'
import { term } from '../../language/terms.ts'
import { useCorrections } from '../../stores/corrections.ts'
import { rules, t } from './strings.ts'

const CUT = /[|-]/g

const { pasted, verse, words } = defineProps<{ pasted: Pasted; verse: number; words: string }>()
const corrections = useCorrections()
const undivided = words.replace(CUT, ' ')
const typed = ref(undivided)
const showsAnswer = ref(false)

/** A syllable is known by its letters and their place, so its stress outlasts a cut made elsewhere. */
const syllables = computed(() => {
  let before = 0
  return typed.value.split(CUT).flatMap((text) => {
    const letters = text.replace(/\P{L}/gu, '')
    before += letters.length
    return letters === '' ? [] : { text: text.trim(), key: `${before} ${letters}` }
  })
})
const stressed = reactive(new Set<string>())
const attempt = computed((): Attempt => ({
  syllables: syllables.value.map(({ text }) => text),
  stresses: syllables.value.flatMap(({ key }, at) => (stressed.has(key) ? at + 1 : [])),
}))

const handedIn = ref(false)
watch(attempt, () => (handedIn.value = false), { flush: 'sync' })
const checked = useAnswer(
  'scratch:check',
  () => (handedIn.value ? { ...pasted, verse, attempt: attempt.value } : null),
  () => corrections.revision,
)
const result = computed(() => (handedIn.value && !checked.pending ? checked.value : null))

function why({ rule, example }: Difference): string {
  if (!rule) return ''
  const entry = entryFor(rule)
  const meaning = rules[rule] ?? (entry ? inLanguage(entry.meaning, language()) : '')
  return `${t.because(term(rule))}${example ? `, ${verseWords.asIn(example)}` : ''}. ${meaning}`
}

function startAgain(): void {
  typed.value = undivided
  stressed.clear()
  showsAnswer.value = false
}
</script>

<template>
  <form :aria-label="verseWords.verse(verse)" @submit.prevent="handedIn = true">
    <div class="row">
      <span class="number quiet" aria-hidden="true">{{ verse }}</span>
      <input v-model="typed" class="book" lang="it" maxlength="1000" spellcheck="false" :aria-label="t.divide(verse)" />
      <button>{{ t.check }}</button>
    </div>
    <div v-if="syllables.length > 1" class="row indented">
      <button
        v-for="({ text, key }, at) in syllables"
        :key="key"
        type="button"
        class="book syllable"
        :aria-pressed="stressed.has(key)"
        :aria-label="verseWords.stressOn(at + 1, text)"
        @click="stressed.delete(key) || stressed.add(key)"
      >
        {{ text }}
      </button>
    </div>
    <div role="status" class="indented">
      <p v-if="handedIn && checked.error">{{ checked.error.message }}</p>
      <template v-else-if="result">
        <p v-if="!result.comparison">{{ t.otherLetters }}</p>
        <p v-else-if="result.comparison.isRival">{{ t.rival }}</p>
        <p v-else-if="result.comparison.differences.length === 0">✓ {{ t.right }}</p>
        <ul v-if="result.comparison?.differences.length">
          <li v-for="(difference, at) in result.comparison.differences" :key="at">
            {{ t[difference.kind](difference.yours, difference.ours) }}
            <span class="quiet">{{ why(difference) }}</span>
          </li>
        </ul>
      </template>
    </div>
    <div v-if="result" class="row indented">
      <button type="button" :aria-pressed="showsAnswer" @click="showsAnswer = !showsAnswer">{{ t.answer }}</button>
      <button type="button" class="bare" @click="startAgain">{{ t.startAgain }}</button>
      <SyllableRow v-if="showsAnswer" :reading="result.reading" />
    </div>
  </form>
</template>

<style scoped>
form {
  margin-bottom: 12px;
}

input {
  flex: 1;
  min-width: 0;
}

.number {
  width: 22px;
  text-align: end;
}

.indented {
  margin-inline-start: 28px;
}

.row.indented {
  gap: 3px;
  margin-top: 4px;
}

.syllable {
  padding: 0 6px;
}

.syllable[aria-pressed='true'] {
  font-weight: 600;
}

p,
ul {
  margin: 6px 0;
}

ul {
  padding-inline-start: 18px;
}
</style>
