<script setup lang="ts">
import { computed, useId } from 'vue'
import type { PoemFacts } from '../../src-shared/contract/reader.ts'
import type { ExpectedMetres, FormCorrection, PoemAnchor } from '../../src-shared/verse/correction.ts'
import { FORMS } from '../../src-shared/verse/form/names.ts'
import { METRE_NAMES } from '../../src-shared/verse/metre/metres.ts'
import { common } from '../language/common.ts'
import { term } from '../language/terms.ts'
import { useCorrections } from '../stores/corrections.ts'
import { t } from './strings.ts'
import { useRuled } from './use-ruled.ts'

const { poem } = defineProps<{ poem: PoemFacts }>()
const [id, corrections] = [useId(), useCorrections()]

/** Other metres may make the scanner end the poem elsewhere. The correction that did so must stay within reach. */
function anchorOf(action: 'form' | 'expect'): PoemAnchor {
  const { scope, words, last, verses } =
    corrections.inForce.findLast(
      (made): made is typeof made & PoemAnchor =>
        made.action === action && made.words === poem.anchor.words && poem.ruled.includes(action),
    ) ?? poem.anchor
  return { scope, words, last, verses }
}
const form = useRuled<FormCorrection, 'form'>('form', () => ({ ...anchorOf('form'), action: 'form' }))
const metres = useRuled<ExpectedMetres, 'metres'>('metres', () => ({ ...anchorOf('expect'), action: 'expect' }))
/** With a blank at the end, for one more. */
const slots = computed(() => [...(metres.value ?? []), ''])

function expectAt(slot: number, { target }: Event): void {
  const names = [...new Set(slots.value.with(slot, (target as HTMLSelectElement).value))].filter(Boolean)
  metres.value = names.length > 0 ? names : undefined
}
</script>

<template>
  <div class="fields" role="group" :aria-label="poem.incipit">
    <p>
      <span class="book" lang="it">{{ poem.incipit }}</span><span class="quiet">
        · {{ common.verses(poem.anchor.verses) }}</span
      >
    </p>
    <label class="quiet" :for="`${id}-form`">{{ t.form }}</label>
    <select :id="`${id}-form`" v-model="form">
      <option :value="undefined">
        {{ poem.ruled.includes('form') ? t.asFound : t.found(poem.form ? term(poem.form) : t.noForm.toLowerCase()) }}
      </option>
      <option :value="null">{{ t.noForm }}</option>
      <option v-for="name in FORMS" :key="name" :value="name">{{ term(name) }}</option>
    </select>
    <template v-for="(chosen, slot) in slots" :key="slot">
      <label class="quiet" :for="`${id}-${slot}`">{{ slot === 0 ? t.expected : t.alsoExpected }}</label>
      <select :id="`${id}-${slot}`" :value="chosen" @change="expectAt(slot, $event)">
        <option value="">{{ slot === 0 ? t.asFound : t.noOther }}</option>
        <option v-for="name in METRE_NAMES" :key="name" :disabled="name !== chosen && slots.includes(name)">
          {{ name }}
        </option>
      </select>
    </template>
    <p v-if="metres" class="quiet">{{ t.expectedHint }}</p>
  </div>
</template>

<style scoped src="./fields.css"></style>
<style scoped>
.book {
  font-size: 16px;
}
</style>
