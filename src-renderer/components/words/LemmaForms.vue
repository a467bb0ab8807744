<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { headKey } from '../../../src-shared/analyses/count-by.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import { ask } from '../../bridge/ask.ts'
import CitationList from '../CitationList.vue'
import FormList from './FormList.vue'
import { printed } from './strings.ts'

const { lemma, workId } = defineProps<{ lemma: string; workId: number }>()
const form = shallowRef<string[] | null>(null)
const sought = computed(() => ({
  selection: selectionOf({ level: 'work', id: workId }),
  word: headKey(lemma),
  countBy: 'lemma' as const,
}))
</script>

<!-- The forms of a lemma in one work, and the lines of the form that is chosen. -->
<template>
  <FormList v-model:form="form" query="vocabulary forms" :request="sought" />
  <CitationList
    v-if="form"
    :name="printed(form[0])"
    :request="{ ...sought, form }"
    :load="(request) => ask('vocabulary:citations', request)"
  />
</template>
