<script setup lang="ts">
import { computed } from 'vue'
import type { RhymeFacts } from '../../../src-shared/contract/verse.ts'
import type { ScannedVerse } from '../../../src-shared/verse/poem.ts'
import GlossaryTerm from '../../glossary/GlossaryTerm.vue'
import { percent } from '../../language/numbers.ts'
import { term } from '../../language/terms.ts'
import FormFacts from '../form/FormFacts.vue'
import { t } from './strings.ts'

const { verse, rhymes } = defineProps<{ verse: ScannedVerse; rhymes?: RhymeFacts }>()

interface Fact {
  label: string
  /** The glossary's name for the label. */
  name?: string
  /** Plain text, and the engine's names. */
  parts: (string | { name: string })[] | null
  hint?: string
}

const facts = computed(() => {
  const { metreName, ending, type, rhyme, rhymeKey, rhymeKind, scheme, caesura, licence, text } = verse
  const kind = rhymeKind !== null && rhymeKind !== 'perfect' ? [' (', { name: rhymeKind }, ')'] : []
  const figures = (rhymes?.figures ?? []).flatMap(({ name, word }) => ['; ', { name }, `: ${word}`])
  const inner = verse.internalRhymes.map(({ start, end }) => text.slice(start, end)).join(', ')
  const all: Fact[] = [
    { label: t.metre, parts: [{ name: metreName }, ' ', { name: ending }, ...(type ? [', ', { name: type }] : [])] },
    { label: t.stresses, name: 'ictus', parts: [verse.stresses.join(' ')] },
    { label: t.caesura, name: 'caesura', parts: caesura ? [t.afterSyllable(caesura)] : null },
    { label: t.rhyme, name: 'rhyme', parts: rhyme ? [`${rhyme}, -${rhymeKey}`, ...kind, ...figures] : null },
    { label: t.internalRhyme, name: 'internal rhyme', parts: [inner] },
    { label: t.scheme, parts: [scheme ?? ''] },
    { label: t.licence, parts: licence ? [{ name: licence }] : null },
    { label: t.confidence, parts: [percent(verse.confidence, 0)], hint: t.confidenceHint },
  ]
  return all.filter(({ parts }) => parts?.some(Boolean))
})
</script>

<template>
  <p v-if="verse.reason">{{ t.irregular(term(verse.reason)) }}</p>
  <p v-else-if="verse.doubtful">{{ t.doubtful }}</p>
  <dl>
    <template v-for="{ label, name, parts, hint } in facts" :key="label">
      <dt class="quiet" :title="hint"><GlossaryTerm :name="name ?? ''" :label="label" /></dt>
      <dd>
        <template v-for="(part, index) in parts" :key="index"
          ><template v-if="typeof part === 'string'">{{ part }}</template
          ><GlossaryTerm v-else :name="part.name"
        /></template>
      </dd>
    </template>
    <dt class="quiet">{{ t.form }}</dt>
    <dd>
      <FormFacts
        :verdict="{
          form: verse.form,
          variety: verse.variety,
          confidence: verse.formConfidence,
          reason: verse.formReason,
        }"
        :parts="verse.structure?.parts ?? []"
        :part="verse.part"
        :links="rhymes?.links ?? []"
      />
    </dd>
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
  overflow-wrap: anywhere;
}
</style>
