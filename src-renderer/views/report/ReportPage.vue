<script setup lang="ts">
import { computed, ref } from 'vue'
import type { FileReport } from '../../../src-shared/contract/corpus.ts'
import { layoutRemarks } from '../../../src-shared/text/layout/remarks.ts'
import { ask } from '../../bridge/ask.ts'
import { runCommand } from '../../bridge/commands.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import KeyFigures from '../../components/KeyFigures.vue'
import SidePanel from '../../components/SidePanel.vue'
import type { Column } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { language } from '../../language/catalogue.ts'
import { number } from '../../language/numbers.ts'
import { languageName } from '../../library/language-name.ts'
import { usePlace } from '../../stores/place.ts'
import { ENCODING_NAMES, formatName, remarksOn } from './file-facts.ts'
import FilePanel from './FilePanel.vue'
import { t } from './strings.ts'

const place = usePlace()
const chosenId = ref<number | null>(null)
/** Changes with anything that the report shows. */
const progress = (): string => JSON.stringify(place.corpus)
const chosen = useAnswer(
  'file:report',
  () => (place.corpus && chosenId.value !== null ? { corpusId: place.corpus.id, documentId: chosenId.value } : null),
  progress,
)
const missing = useAnswer('corpus:missing', () => (place.corpus ? { corpusId: place.corpus.id } : null), progress)

const figures = computed(() =>
  (['works', 'verses', 'paragraphs', 'pending', 'failed', 'skipped'] as const)
    .filter((name, index) => index < 3 || place.corpus![name] > 0)
    .map((name) => ({ label: t[`${name}Total`], value: number(place.corpus![name]) })),
)

const columns = computed((): Column<FileReport>[] => [
  { key: 'name', label: t.file, width: 'minmax(11em, 5fr)' },
  { key: 'status', label: t.outcome, width: '5.5em', format: ({ status }) => t[status] },
  { key: 'format', label: t.format, width: '5.6em', format: formatName },
  {
    key: 'encoding',
    label: t.encoding,
    width: 'minmax(4.8em, 2fr)',
    format: ({ encoding }) => ENCODING_NAMES[encoding ?? ''] ?? '',
  },
  {
    key: 'language',
    label: t.language,
    width: 'minmax(5em, 1.5fr)',
    format: ({ language }) => (language ? languageName(language) : ''),
  },
  { key: 'label', label: t.label, width: 'minmax(4.5em, 2fr)' },
  { key: 'verses', label: t.versesTotal, kind: 'number', width: '4.5em' },
  { key: 'paragraphs', label: t.paragraphsTotal, kind: 'number', width: '5.8em' },
  { key: 'leftOut', label: t.leftOut, kind: 'number', width: '4.6em' },
  { key: 'doubtful', label: t.doubtful, kind: 'number', width: '4.8em' },
  {
    key: 'remarks',
    label: t.remarks,
    width: 'minmax(5em, 4fr)',
    format: (file) => [...remarksOn(file), ...layoutRemarks(file.layout, language())].join('; '),
  },
])
</script>

<template>
  <div v-if="place.corpus" class="view">
    <div class="toolbar">
      <slot />
      <span class="quiet clipped root">{{ place.corpus.roots.slice(0, 5).join(', ') }}</span>
      <div class="row">
        <button :disabled="place.corpus.state === 'importing'" @click="runCommand('refresh-corpus')">
          {{ t.refresh }}
        </button>
        <button @click="runCommand('rename-corpus')">{{ t.rename }}</button>
        <button @click="runCommand('relink-corpus')">{{ t.relink }}</button>
        <button @click="runCommand('remove-corpus')">{{ t.remove }}</button>
      </div>
    </div>
    <div class="panes">
      <div class="sheet">
        <p v-if="missing.value?.length && place.corpus.works > 0" class="missing" role="status">
          {{ t.missing(missing.value.slice(0, 3).join(', ')) }}
          <button class="link" @click="runCommand('relink-corpus')">{{ t.relink }}</button>
        </p>
        <KeyFigures :figures="figures" />
        <DataTable
          :title="t.files"
          :columns="columns"
          :height="17"
          :request="{ corpusId: place.corpus.id }"
          :revision="progress"
          :load="(request) => ask('corpus:report', request)"
          @choose="chosenId = $event.id"
        >
          <span class="quiet">{{ t.hint }}</span>
        </DataTable>
      </div>
      <SidePanel v-if="chosen.value" :title="chosen.value.name" @close="chosenId = null">
        <FilePanel :key="chosen.value.id" :corpus-id="place.corpus.id" :file="chosen.value" />
      </SidePanel>
    </div>
  </div>
</template>

<style scoped>
.root {
  flex: 1 1 10em;
}

.missing {
  margin: 0 0 20px;
  padding-inline-start: 12px;
  border-left: 3px solid var(--rubric);
  overflow-wrap: anywhere;
}
</style>
