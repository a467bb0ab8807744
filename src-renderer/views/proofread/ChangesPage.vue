<script setup lang="ts">
import { computed, ref, toRefs, watch } from 'vue'
import type { Change } from '../../../src-shared/contract/proofreading.ts'
import { ask } from '../../bridge/ask.ts'
import { citationColumn, type Column } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { number } from '../../language/numbers.ts'
import { useNotices } from '../../stores/notices.ts'
import { usePlace } from '../../stores/place.ts'
import { settings } from '../../stores/settings.ts'
import { useSession } from '../../stores/proofreading.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const [place, session, notices] = [usePlace(), useSession(), useNotices()]
const { ignored } = toRefs(useViewState('changes', { ignored: false }))
const chosen = ref<Change | null>(null)
const request = computed(() => ({ selection: place.selection, ignored: ignored.value, moves: session.moves }))
watch(request, () => (chosen.value = null))

const columns = computed((): Column<Change>[] => [
  { key: 'word', label: t.word, kind: 'book', width: '2fr' },
  ...(ignored.value ? [] : [{ key: 'replacement', label: t.changeTo, kind: 'book', width: '2fr' } as const]),
  { key: 'document', label: t.document, width: '2fr' },
  { key: 'line', label: t.line, kind: 'number', format: ({ line }) => (line === null ? t.gone : number(line)) },
  citationColumn('section', 'verse'),
])

const saveCopy = (documentId: number): Promise<void> => ask('proof:export-text', { documentId }).then(notices.saved)
const saveCopies = (): Promise<void> => ask('proof:export-texts', { selection: place.selection }).then(notices.saved)
const saveChanges = (): Promise<void> =>
  ask('proof:export-changes', { selection: place.selection, excel: settings.excel }).then(notices.saved)
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <div class="row">
        <button v-if="place.work" class="primary" @click="saveCopy(place.work.documentId)">
          {{ t.saveCopy(place.work.title) }}
        </button>
        <button @click="saveCopies">{{ t.saveCopies }}</button>
        <button @click="saveChanges">{{ t.saveChanges }}</button>
      </div>
      <p class="quiet">{{ t.changesHint }}</p>
      <DataTable
        :title="ignored ? t.ignoredWords : t.accepted"
        :columns="columns"
        :height="13"
        :request="request"
        :load="({ moves, ...asked }) => ask('proof:changes', asked)"
        @choose="chosen = $event"
      >
        <label><input v-model="ignored" type="checkbox" />{{ t.ignoredWords }}</label>
      </DataTable>
      <p v-if="chosen" class="row">
        <span class="book">{{ chosen.word }}{{ chosen.replacement === null ? '' : ` → ${chosen.replacement}` }}</span>
        <span v-if="!chosen.passage" class="quiet">{{ t.goneHint }}</span>
        <button class="push" :disabled="!chosen.passage" @click="place.open(chosen.passage!)">{{ t.inText }}</button>
        <button @click="session.withdraw(chosen.id)">{{ t.withdraw }}</button>
      </p>
    </div>
  </div>
</template>
