<script setup lang="ts">
import { computed, ref } from 'vue'
import type { WorkSummary } from '../../src-shared/contract/corpus.ts'
import { rowsInRange } from '../../src-shared/table/rows-in-range.ts'
import SidePanel from '../components/SidePanel.vue'
import type { Column } from '../components/table/columns.ts'
import DataTable from '../components/table/DataTable.vue'
import { common } from '../language/common.ts'
import { usePlace } from '../stores/place.ts'
import { ownFieldsOf } from './fields.ts'
import { groupsOf, workTest } from './groups.ts'
import { useCatalogue } from './store.ts'
import { t } from './strings.ts'
import WorkForm from './WorkForm.vue'

const MOST_UNMATCHED = 20

/** A field's key begins with a colon, so that it is never a fact's. */
type Row = WorkSummary & Record<`:${string}`, string | null>

const [place, catalogue] = [usePlace(), useCatalogue()]
const search = ref('')
const byAuthor = computed(() => groupsOf(place.works, 'author').flatMap(({ works }) => works))
const found = computed(() => byAuthor.value.filter(workTest(search.value)))
const chosen = computed(() => place.works.filter(({ id }) => catalogue.chosen.has(id)))
const fields = computed(() => ['siglum', ...ownFieldsOf(place.works)])
const rows = computed(() =>
  found.value.map((work): Row => {
    const own = fields.value.map((name) => [`:${name}`, work.fields[name] ?? null])
    return { ...work, ...Object.fromEntries(own) }
  }),
)
const columns = computed((): Column<Row>[] => [
  { key: 'author', label: t.author, width: 'minmax(9em, 3fr)' },
  { key: 'title', label: t.title, kind: 'book', width: 'minmax(10em, 4fr)' },
  { key: 'date', label: t.date, width: '5.5em' },
  { key: 'century', label: t.century, kind: 'number', width: '4.5em' },
  { key: 'genre', label: t.genre, width: 'minmax(4.5em, 1.5fr)' },
  ...fields.value.map((name): Column<Row> => {
    return { key: `:${name}`, label: name === 'siglum' ? t.siglum : name, width: 'minmax(4em, 1fr)' }
  }),
  { key: 'poems', label: t.poems, kind: 'number', width: '4em' },
  { key: 'verses', label: t.verses, kind: 'number', width: '4em' },
  { key: 'edition', label: t.edition, width: 'minmax(5em, 2fr)' },
  { key: 'file', label: t.file, width: 'minmax(6em, 2fr)' },
])

function choose(works: readonly WorkSummary[], adds: boolean): void {
  const ids = new Set(adds ? catalogue.chosen : [])
  for (const { id } of works) if (works.length > 1 || !ids.delete(id)) ids.add(id)
  catalogue.chosen = ids
}

function exportFound(): Promise<void> {
  const isAll = found.value.length === place.works.length
  return catalogue.exportFile(isAll ? undefined : found.value.map(({ id }) => ({ level: 'work', id })))
}
</script>

<template>
  <div v-if="place.corpus" class="view">
    <div class="toolbar">
      <slot />
      <button class="push" :disabled="place.works.length === 0" @click="catalogue.importFile">{{ t.import }}</button>
    </div>
    <div class="panes">
      <div class="sheet">
        <p v-if="catalogue.imported" class="imported" role="status">
          {{ t.imported(catalogue.imported.changed) }}
          <template v-if="catalogue.imported.unmatched.length > 0">
            {{ t.unmatched(catalogue.imported.unmatched.length) }}
            {{ catalogue.imported.unmatched.slice(0, MOST_UNMATCHED).join(', ')
            }}{{ catalogue.imported.unmatched.length > MOST_UNMATCHED ? '…' : '' }}
          </template>
          <button class="link" @click="catalogue.imported = null">{{ common.close }}</button>
        </p>
        <DataTable
          :title="t.catalogue"
          :columns="columns"
          :height="18"
          :request="{ search }"
          :load="async (range) => rowsInRange(rows, range)"
          :is-chosen="({ id }) => catalogue.chosen.has(id)"
          @choose-many="choose"
        >
          <input v-model="search" type="search" :placeholder="t.search" :aria-label="t.search" />
          <button class="bare" :disabled="found.length === 0" @click="choose(found, false)">{{ t.chooseAll }}</button>
          <template #export>
            <button class="bare" :disabled="found.length === 0" @click="exportFound">{{ t.export }}</button>
          </template>
        </DataTable>
        <p class="quiet">{{ t.hint }}</p>
      </div>
      <SidePanel
        v-if="chosen.length > 0"
        :title="chosen.length === 1 ? chosen[0].name : t.works(chosen.length)"
        @close="choose([], false)"
      >
        <WorkForm :key="chosen.map(({ id }) => id).join()" :works="chosen" />
      </SidePanel>
    </div>
  </div>
</template>

<style scoped>
.imported {
  margin: 0 0 20px;
  padding-inline-start: 12px;
  border-left: 3px solid var(--rubric);
  overflow-wrap: anywhere;
}

.imported .link {
  margin-inline-start: 8px;
}
</style>
