<script setup lang="ts">
import { computed } from 'vue'
import { useAnswer } from '../bridge/use-answer.ts'
import { common } from '../language/common.ts'
import { useLibrary } from '../stores/library.ts'
import type { Choice } from '../stores/selection.ts'

/** A longer list is of no use in a drop-down. The library on the left reaches the rest. */
const MOST_SECTIONS = 1000

/** With `anyCorpus` it can leave the corpus that is open. */
defineProps<{ label?: string; anyCorpus?: boolean }>()
const chosen = defineModel<Choice>({ required: true })
const library = useLibrary()
const sections = useAnswer('work:sections', () => {
  const { workId } = chosen.value
  return workId === null ? null : { workId, offset: 0, limit: MOST_SECTIONS }
})
const isUnlisted = computed(
  () => chosen.value.sectionId !== null && !sections.value?.some(({ id }) => id === chosen.value.sectionId),
)

function choose(level: keyof Choice, event: Event): void {
  const id = Number((event.target as HTMLSelectElement).value) || null
  chosen.value = { ...chosen.value, sectionId: null, ...(level === 'corpusId' && { workId: null }), [level]: id }
}
</script>

<template>
  <div class="row" role="group" :aria-label="label">
    <span v-if="label" class="quiet">{{ label }}</span>
    <select v-if="anyCorpus" :value="chosen.corpusId" :aria-label="common.corpus" @change="choose('corpusId', $event)">
      <option v-for="{ id, name } in library.corpora" :key="id" :value="id">{{ name }}</option>
    </select>
    <select :value="chosen.workId ?? 0" :aria-label="common.work" @change="choose('workId', $event)">
      <option :value="0">{{ common.allWorks }}</option>
      <option v-for="{ id, name } in library.worksOf(chosen.corpusId)" :key="id" :value="id">{{ name }}</option>
    </select>
    <select
      v-if="chosen.workId !== null"
      :value="chosen.sectionId ?? 0"
      :aria-label="common.section"
      @change="choose('sectionId', $event)"
    >
      <option :value="0">{{ common.wholeWork }}</option>
      <option v-for="{ id, title, incipit } in sections.value" :key="id" :value="id">{{ title ?? incipit }}</option>
      <option v-if="isUnlisted" :value="chosen.sectionId">{{ common.section }}</option>
    </select>
  </div>
</template>
