<script setup lang="ts">
import { computed } from 'vue'
import type { Texts } from '../../../src-shared/contract/vocabulary.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import ScopePicker from '../../components/ScopePicker.vue'
import type { Choice } from '../../stores/selection.ts'
import { t } from './strings.ts'

defineProps<{ label: string }>()
const texts = defineModel<Texts>({ required: true })
const outline = useAnswer('vocabulary:outline', () => ({ corpusId: texts.value.corpusId }))
const choices = computed(() => {
  const { labels = [], authors = [] } = outline.value ?? {}
  const all = [
    { by: 'label', keys: labels },
    { by: 'author', keys: authors },
  ] as const
  return all.filter(({ keys }) => keys.length > 1)
})
const group = computed({
  get: () => texts.value.groups[0] ?? null,
  set: (chosen: Texts['groups'][0] | null) => (texts.value = { ...texts.value, groups: chosen ? [chosen] : [] }),
})

function select(selection: Choice): void {
  texts.value = { ...selection, groups: [] }
}
</script>

<!-- One side of a comparison: a corpus, a work or a canto, and perhaps only one label or author of it. -->
<template>
  <div class="row" role="group" :aria-label="label">
    <h3>{{ label }}</h3>
    <ScopePicker :model-value="texts" any-corpus @update:model-value="select" />
    <select v-if="choices.length > 0" v-model="group" :aria-label="t.narrow">
      <option :value="null">{{ t.anyLabel }}</option>
      <optgroup v-for="{ by, keys } in choices" :key="by" :label="t[by]">
        <option v-for="key in keys" :key="key" :value="{ by, key }">{{ key }}</option>
      </optgroup>
    </select>
  </div>
</template>
