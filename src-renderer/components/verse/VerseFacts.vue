<script setup lang="ts">
import { computed } from 'vue'
import type { ScannedVerse } from '../../../src-shared/verse/poem.ts'
import { percent } from '../../language/numbers.ts'
import { term } from '../../language/terms.ts'
import { t } from './words.ts'

const { verse } = defineProps<{ verse: ScannedVerse }>()

const facts = computed(() => {
  const { rhyme, rhymeKey, rhymeKind, form, scheme, caesura, licence, text } = verse
  const kind = rhymeKind !== null && rhymeKind !== 'perfect' ? ` (${term(rhymeKind)})` : ''
  return [
    { label: t.metre, value: `${verse.metreName} ${verse.ending}${verse.type ? `, ${verse.type}` : ''}` },
    { label: t.stresses, value: verse.stresses.join(' ') },
    { label: t.caesura, value: caesura && t.afterSyllable(caesura) },
    { label: t.rhyme, value: rhyme && `${rhyme}, -${rhymeKey}${kind}` },
    { label: t.internalRhyme, value: verse.internalRhymes.map(({ start, end }) => text.slice(start, end)).join(', ') },
    { label: t.form, value: form && term(form) + (scheme ? `, ${scheme}` : '') },
    { label: t.licence, value: licence && term(licence) },
    { label: t.confidence, value: percent(verse.confidence, 0), hint: t.confidenceHint },
  ].filter(({ value }) => value)
})
</script>

<template>
  <p v-if="verse.reason">{{ t.irregular(term(verse.reason)) }}</p>
  <p v-else-if="verse.doubtful">{{ t.doubtful }}</p>
  <dl>
    <template v-for="{ label, value, hint } in facts" :key="label">
      <dt class="quiet" :title="hint">{{ label }}</dt>
      <dd>{{ value }}</dd>
    </template>
  </dl>
</template>

<style scoped>
p {
  color: var(--rubric);
}

dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 2px 14px;
  margin: 14px 0 0;
}

dd {
  margin: 0;
  overflow-wrap: anywhere;
}
</style>
