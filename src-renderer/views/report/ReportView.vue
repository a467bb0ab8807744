<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { FileReport } from '../../../src-shared/contract/corpus.ts'
import { ask } from '../../bridge/ask.ts'
import { runCommand } from '../../bridge/commands.ts'
import KeyFigures from '../../components/KeyFigures.vue'
import SidePanel from '../../components/SidePanel.vue'
import type { Column } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { number } from '../../language/numbers.ts'
import { useLibrary } from '../../stores/library.ts'
import { usePlace } from '../../stores/place.ts'
import { t } from './words.ts'

const [library, place] = [useLibrary(), usePlace()]
const chosen = shallowRef<FileReport | null>(null)

const columns = computed((): Column<FileReport>[] => [
  { key: 'name', label: t.file, width: 'minmax(8em, 3fr)' },
  { key: 'status', label: t.outcome, width: '5.5em', format: ({ status }) => t[status] },
  { key: 'format', label: t.format, width: '5em' },
  { key: 'encoding', label: t.encoding, width: '7.5em' },
  { key: 'language', label: t.language, width: '5em' },
  { key: 'verses', label: t.verses, kind: 'number', width: '4.5em' },
  { key: 'paragraphs', label: t.paragraphs, kind: 'number', width: '6em' },
  { key: 'remarks', label: t.remarks, width: 'minmax(8em, 4fr)', format: ({ remarks }) => remarks.join('; ') },
])

async function refresh(corpusId: number): Promise<void> {
  await ask('corpus:resume', { corpusId })
  await library.refresh()
}
</script>

<template>
  <div v-if="place.corpus" class="view">
    <div class="toolbar">
      <span class="quiet clipped root">{{ place.corpus.roots.slice(0, 5).join(', ') }}</span>
      <button :disabled="place.corpus.state === 'importing'" @click="refresh(place.corpus.id)">{{ t.refresh }}</button>
      <button @click="runCommand('remove-corpus')">{{ t.remove }}</button>
    </div>
    <div class="panes">
      <div class="sheet">
        <KeyFigures
          :figures="
            (['works', 'verses', 'paragraphs'] as const).map((name) => ({
              label: t[name],
              value: number(place.corpus![name]),
            }))
          "
        />
        <DataTable
          :title="t.files"
          :columns="columns"
          :height="17"
          :request="{ corpusId: place.corpus.id, progress: [place.corpus.state, place.corpus.pending] }"
          :load="({ progress, ...request }) => ask('corpus:report', request)"
          @choose="chosen = $event"
        />
      </div>
      <SidePanel v-if="chosen" :title="t[chosen.status]" @close="chosen = null">
        <p>{{ chosen.name }}</p>
        <p v-for="remark in chosen.remarks" :key="remark" class="quiet">{{ remark }}</p>
      </SidePanel>
    </div>
  </div>
</template>

<style scoped>
.root {
  flex: 1 1 10em;
}

p {
  overflow-wrap: anywhere;
}
</style>
