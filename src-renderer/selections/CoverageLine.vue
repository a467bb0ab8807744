<script setup lang="ts">
import { computed } from 'vue'
import type { Selection } from '../../src-shared/text/selection.ts'
import { useAnswer } from '../bridge/use-answer.ts'
import { common } from '../language/common.ts'
import { inWords } from './conditions.ts'
import { t } from './strings.ts'

const MOST_NAMED = 5

const props = defineProps<{ selection: Selection | null; gone?: string[] }>()
const coverage = useAnswer('selection:coverage', () => props.selection && { selection: props.selection })
/** Never the figures of an earlier selection. */
const sizes = computed(() => (coverage.pending ? null : coverage.value))

const covered = computed(() => {
  if (!sizes.value) return coverage.pending ? t.counting : t.uncounted
  const { workIds, verses, paragraphs } = sizes.value
  const parts = [t.works(workIds.length), common.verses(verses), paragraphs > 0 && t.paragraphs(paragraphs)]
  const conditions = props.selection?.where.map(inWords).join('; ')
  return parts.filter(Boolean).join(', ') + (conditions ? `: ${conditions}.` : '.')
})
const warnings = computed(() => {
  const gone = props.gone ?? []
  const others = gone.length > MOST_NAMED ? t.andOthers(gone.length - MOST_NAMED) : ''
  return [
    ...(gone.length > 0 ? [t.gone(gone.slice(0, MOST_NAMED).join('; ') + others)] : []),
    ...(sizes.value?.unmet.map((condition) => t.unmet(inWords(condition))) ?? []),
    ...(sizes.value?.workIds.length === 0 ? [t.empty] : []),
  ]
})
</script>

<!-- What a selection covers, in words. The slot takes a link. -->
<template>
  <span class="coverage" role="status">
    <span class="quiet">{{ covered }}</span>{{ ' '
    }}<span v-if="warnings.length > 0" class="warning">{{ warnings.join(' ') }}</span
    >{{ ' '
    }}<button v-if="coverage.error" type="button" class="link" @click="coverage.retry()">{{ common.retry }}</button
    >{{ ' ' }}<slot />
  </span>
</template>

<style scoped>
.coverage {
  overflow-wrap: anywhere;
}

.warning {
  font-weight: 600;
}
</style>
