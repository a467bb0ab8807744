<script setup lang="ts">
import { computed } from 'vue'
import { useAnswer } from '../bridge/use-answer.ts'
import { common } from '../language/common.ts'
import CoverageLine from '../selections/CoverageLine.vue'
import { useSelectionDialog } from '../selections/store.ts'
import { t } from '../selections/strings.ts'
import { useLibrary } from '../stores/library.ts'
import { usePlace } from '../stores/place.ts'
import { selected, selectionAmong, type Among, type Choice } from '../stores/selection.ts'

/** A longer list is of no use in a drop-down. The library on the left reaches the rest. */
const MOST_LISTED = 1000
const NEIGHBOURS = 200

/** With `anyCorpus` it can leave the corpus that is open. */
defineProps<{ label?: string; anyCorpus?: boolean }>()
const chosen = defineModel<Choice>({ required: true })
const [library, place, dialog] = [useLibrary(), usePlace(), useSelectionDialog()]
const selection = computed(() => selectionAmong(chosen.value.among))
const sections = useAnswer('work:sections', () => {
  const { workId } = chosen.value
  return workId === null ? null : { workId, offset: 0, limit: MOST_LISTED }
})
const isUnlisted = computed(
  () => chosen.value.sectionId !== null && !sections.value?.some(({ id }) => id === chosen.value.sectionId),
)

/** Of more works than can be listed, those around the one that is chosen or being read. */
const works = computed(() => {
  const [all, near] = [library.worksOf(chosen.value.corpusId), chosen.value.workId ?? place.workId]
  if (all.length <= MOST_LISTED) return { listed: all, isWhole: true }
  const first = Math.max(0, all.findIndex(({ id }) => id === near) - NEIGHBOURS / 2)
  return { listed: all.slice(first, first + NEIGHBOURS), isWhole: false }
})

function chooseAmong(among: Among): void {
  chosen.value = { corpusId: chosen.value.corpusId, workId: null, sectionId: null, among }
}

/** A selection's value is its id after an `s`. */
function choose(level: Exclude<keyof Choice, 'among'>, event: Event): void {
  const { value } = event.target as HTMLSelectElement
  if (value.startsWith('s')) return chooseAmong(Number(value.slice(1)))
  const { corpusId, workId } = chosen.value
  chosen.value = {
    corpusId,
    workId: level === 'corpusId' ? null : workId,
    sectionId: null,
    [level]: Number(value) || null,
  }
}

function edit(among: Choice['among']): void {
  dialog.editing = { among: among ?? null, onSaved: chooseAmong }
}
</script>

<template>
  <div class="row" role="group" :aria-label="label">
    <span v-if="label" class="quiet">{{ label }}</span>
    <select
      v-if="anyCorpus && !selection"
      :value="chosen.corpusId"
      :aria-label="common.corpus"
      @change="choose('corpusId', $event)"
    >
      <option v-for="{ id, name } in library.corpora" :key="id" :value="id">{{ name }}</option>
    </select>
    <select
      :value="selection ? `s${selection.id ?? ''}` : (chosen.workId ?? 0)"
      :aria-label="common.work"
      @change="choose('workId', $event)"
    >
      <option :value="0">{{ common.allWorks }}</option>
      <optgroup v-if="selection || library.selections.saved.length > 0" :label="t.selections">
        <option v-if="selection && !selection.id" value="s">{{ selection.name }}</option>
        <option v-for="{ id, name } in library.selections.saved" :key="id" :value="`s${id}`">{{ name }}</option>
      </optgroup>
      <optgroup :label="library.corpusWithId(chosen.corpusId)?.name">
        <option v-for="{ id, name } in works.listed" :key="id" :value="id">{{ name }}</option>
        <option v-if="!works.isWhole" disabled>{{ t.otherWorks }}</option>
      </optgroup>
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
    <button type="button" class="bare" :aria-label="t.create" :title="t.create" @click="edit(null)">
      + {{ t.selection }}
    </button>
    <CoverageLine v-if="selection" :selection="selected(chosen)" :gone="selection.gone">
      <button type="button" class="link" @click="edit(chosen.among)">{{ t.change }}</button>
    </CoverageLine>
  </div>
</template>
