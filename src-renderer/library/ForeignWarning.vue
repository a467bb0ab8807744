<script setup lang="ts">
import { computed } from 'vue'
import { useAnswer } from '../bridge/use-answer.ts'
import { useLibrary } from '../stores/library.ts'
import { selectionAmong, type Among } from '../stores/selection.ts'
import { isForeign, languageName } from './language-name.ts'
import { t } from './strings.ts'

/** With no `workId`, the whole corpus. A selection goes before both. The slot takes a link. */
const props = defineProps<{ corpusId: number | null; workId: number | null; among?: Among | null }>()
const library = useLibrary()

const everyWork = computed(() => library.corpora?.flatMap(({ id }) => library.worksOf(id)) ?? [])
const coverage = useAnswer('selection:coverage', () => {
  const selection = selectionAmong(props.among)
  return selection && everyWork.value.some(isForeign) ? { selection } : null
})

const warning = computed(() => {
  const covered = new Set(coverage.value?.workIds)
  const works = selectionAmong(props.among)
    ? everyWork.value.filter(({ id }) => covered.has(id))
    : library.worksOf(props.corpusId).filter(({ id }) => id === (props.workId ?? id))
  const foreign = works.filter(isForeign)
  if (foreign.length === 0) return null
  const names = [...new Set(foreign.map(({ language }) => languageName(language!)))].join(', ')
  return `${works.length === 1 ? t.notItalian : t.someNotItalian(foreign.length)} (${names}). ${t.untrusted}`
})
</script>

<!-- Stands wherever the syllables of a text that is not Italian are shown or exported. -->
<template>
  <p v-if="warning" class="foreign" role="status">{{ warning }} <slot /></p>
</template>

<style scoped>
.foreign {
  margin: 0;
  padding-inline-start: 17px;
  border-left: 3px solid var(--rubric);
}
</style>
