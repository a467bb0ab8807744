<script setup lang="ts">
import { computed } from 'vue'
import { selectionOf, type Condition } from '../../../src-shared/text/selection.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import ScopePicker from '../../components/ScopePicker.vue'
import { selectionAmong, type Choice } from '../../stores/selection.ts'
import { groupingName, t } from './strings.ts'

export type Side = Choice & { where: Condition[] }

defineProps<{ label: string }>()
const side = defineModel<Side>({ required: true })
const outline = useAnswer('vocabulary:outline', () => ({
  selection: selectionOf({ level: 'corpus', id: side.value.corpusId }),
}))
const fields = computed(() =>
  (['label', 'author'] as const).filter((field) => outline.value && outline.value[field].length > 1),
)
const where = computed({ get: () => side.value.where, set: (where) => (side.value = { ...side.value, where }) })
</script>

<!-- One side of a comparison: a selection, or a corpus, a work or a canto, and perhaps only one label or author of it. -->
<template>
  <div class="row" role="group" :aria-label="label">
    <h3>{{ label }}</h3>
    <ScopePicker :model-value="side" any-corpus @update:model-value="side = { ...$event, where: [] }" />
    <select v-if="fields.length > 0 && !selectionAmong(side.among)" v-model="where" :aria-label="t.narrow">
      <option :value="[]">{{ t.anyLabel }}</option>
      <optgroup v-for="field in fields" :key="field" :label="groupingName(field)">
        <option v-for="name in outline.value![field]" :key="name" :value="[{ field, values: [name], not: false }]">
          {{ name }}
        </option>
      </optgroup>
    </select>
  </div>
</template>
