<script setup lang="ts">
import { computed, ref } from 'vue'
import type { FileReport } from '../../../src-shared/contract/corpus.ts'
import { message, textOf } from '../../../src-shared/language/message.ts'
import { LEFT_OUT_KINDS, type LayoutCounts } from '../../../src-shared/text/layout/left-out.ts'
import { countedLines } from '../../../src-shared/text/layout/remarks.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import PagedList from '../../components/passages/PagedList.vue'
import CsvButton from '../../components/table/CsvButton.vue'
import { language } from '../../language/catalogue.ts'
import { usePlace } from '../../stores/place.ts'
import { t } from './strings.ts'

const props = defineProps<{ file: FileReport }>()
const place = usePlace()
const lists = computed(() => (['doubtful', ...LEFT_OUT_KINDS] as const).filter((list) => props.file.layout[list]))
const chosen = ref<keyof LayoutCounts>()
const request = computed(() => ({
  selection: selectionOf({ level: 'document', id: props.file.id }),
  list: lists.value.find((list) => list === chosen.value) ?? lists.value[0],
}))
</script>

<template>
  <section :aria-label="t.linesReport">
    <header class="row">
      <h3>{{ t.linesReport }}</h3>
      <CsvButton class="push" :name="t.linesReport" query="inspect:lines" :request="{ ...request, list: 'all' }" />
    </header>
    <label v-for="list in lists" :key="list">
      <input type="radio" name="reported-lines" :checked="list === request.list" @change="chosen = list" />
      {{ countedLines(list, file.layout[list]!, language()) }}
    </label>
    <PagedList v-slot="{ row }" query="inspect:lines" :request="request">
      <button class="link book" @click="place.open(row.passage)">{{ row.text }}</button>
      <small class="quiet">{{
        [row.ref || row.section, row.line && t.lineNumber(row.line)].filter(Boolean).join(' · ')
      }}</small>
      <small v-if="row.doubt">{{ textOf(message(row.doubt), language()) }}</small>
    </PagedList>
  </section>
</template>

<style scoped>
header {
  align-items: baseline;
}

label,
small {
  display: block;
}

label:last-of-type {
  margin-bottom: 10px;
}

.link {
  display: -webkit-box;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
  overflow: hidden;
  overflow-wrap: anywhere;
  text-align: start;
  white-space: normal;
}
</style>
