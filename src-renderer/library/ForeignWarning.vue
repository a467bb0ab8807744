<script setup lang="ts">
import { computed } from 'vue'
import { useLibrary } from '../stores/library.ts'
import { isForeign, languageName } from './language-name.ts'
import { t } from './strings.ts'

/** With no `workId`, the whole corpus. The slot takes a link. */
const props = defineProps<{ corpusId: number | null; workId: number | null }>()
const library = useLibrary()

const warning = computed(() => {
  const works = library.worksOf(props.corpusId).filter(({ id }) => id === (props.workId ?? id))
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
