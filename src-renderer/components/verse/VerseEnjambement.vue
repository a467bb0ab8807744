<script setup lang="ts">
import { computed } from 'vue'
import type { ExplainedVerse } from '../../../src-shared/contract/verse.ts'
import { ENJAMBEMENT_TYPES, type EnjambementType } from '../../../src-shared/verse/enjambement/types.ts'
import GlossaryTerm from '../../glossary/GlossaryTerm.vue'
import { term } from '../../language/terms.ts'
import { useCorrections } from '../../stores/corrections.ts'
import { t } from './strings.ts'

const STRENGTHS = ['none', 'weak', 'strong'] as const

const { explained } = defineProps<{ explained: ExplainedVerse }>()
const corrections = useCorrections()
const found = computed(() => explained.enjambement)

function overrule(strength: string, type?: string): Promise<void> {
  const ruling = { strength: strength as (typeof STRENGTHS)[number], ...(type && { type: type as EnjambementType }) }
  return corrections.add([{ scope: 'verse', words: explained.words, action: 'enjambement', ...ruling }])
}

const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value
</script>

<template>
  <h3><GlossaryTerm name="enjambement" label="Enjambement" /></h3>
  <p v-if="found" class="parted">
    <span class="book" lang="it">{{ found.words[0] }} / {{ found.words[1] }}</span>
    <i v-if="found.acrossStanza" class="quiet">{{ t.acrossStanza }}</i>
    <small v-if="found.corrected" class="quiet">✎ {{ term('corrected') }}</small>
  </p>
  <div class="row">
    <select :aria-label="t.enjambementStrength" :value="found?.strength ?? 'none'" @change="overrule(valueOf($event))">
      <option v-for="strength in STRENGTHS" :key="strength" :value="strength">{{ t[`${strength}Enjambement`] }}</option>
    </select>
    <select
      v-if="found"
      :aria-label="t.enjambementType"
      :value="found.type ?? ''"
      @change="overrule(found.strength, valueOf($event))"
    >
      <option v-if="found.type === null" value="">{{ t.chooseType }}</option>
      <option v-for="type in ENJAMBEMENT_TYPES" :key="type" :value="type">{{ term(type) }}</option>
    </select>
  </div>
</template>

<style scoped>
.parted {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 10px;
  margin: 0 0 6px;
}

select {
  max-width: 100%;
}
</style>
