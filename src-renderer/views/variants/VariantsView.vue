<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import {
  VARIANT_COLUMNS,
  VARIANT_KINDS,
  type Variant,
  type Wanted,
} from '../../../src-shared/analyses/collation/variants.ts'
import { exportQuery } from '../../bridge/export-query.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import EmptyState from '../../components/EmptyState.vue'
import KeyFigures, { type KeyFigure } from '../../components/KeyFigures.vue'
import ScopePicker from '../../components/ScopePicker.vue'
import SignButton from '../../components/SignButton.vue'
import { shownColumns } from '../../components/table/columns.ts'
import DataTable from '../../components/table/DataTable.vue'
import { number } from '../../language/numbers.ts'
import { usePlace } from '../../stores/place.ts'
import { selected, type Choice } from '../../stores/selection.ts'
import { useViewState } from '../../stores/view-state.ts'
import StanzaPanel from './StanzaPanel.vue'
import { t } from './strings.ts'

const LISTS = ['substantive', 'all', ...VARIANT_KINDS, 'rhythm', 'rhyme'] as const
type List = (typeof LISTS)[number]
/** Editions share far more of their stanzas than this. */
const LEAST_PAIRED = 0.2

const place = usePlace()
const state = useViewState('variants', { list: 'substantive' as List }, () => {
  const { corpusId } = place.choice
  const whole = (workId: number | null): Choice => ({ corpusId, workId, sectionId: null })
  return { first: whole(place.workId), second: whole(null) }
})
const isChosen = ({ workId, among }: Choice): boolean => workId !== null || (among ?? null) !== null
const sides = computed(() => {
  const [selection, against] = [selected(state.first), selected(state.second)]
  const areTwo =
    isChosen(state.first) && isChosen(state.second) && JSON.stringify(selection) !== JSON.stringify(against)
  return areTwo ? { selection, against } : null
})
const summary = useAnswer('collate:summary', () => sides.value)
const answered = computed(() => summary.request as NonNullable<typeof sides.value>)
const request = computed(() => ({ ...answered.value, ...wantedIn(state.list) }))
const stanza = ref<number | null>(null)
watch(
  () => summary.value,
  () => (stanza.value = null),
)

function wantedIn(list: List): Wanted & { kinds: Variant['kind'][] } {
  if (list === 'rhythm' || list === 'rhyme') return { kinds: [], altering: list }
  const kinds = VARIANT_KINDS.filter((kind) => (list === 'substantive' ? kind !== 'spelling' : kind === list))
  return { kinds, altering: null }
}

const figures = computed((): KeyFigure[] => {
  const { kinds = [], rhythm = 0, rhyme = 0 } = summary.value ?? {}
  const figure = (list: List, count: number, stanzas = 0): KeyFigure => ({
    label: t[list],
    value: number(count),
    note: stanzas > 0 && stanzas < count ? t.stanzas(stanzas) : undefined,
    open: () => (state.list = list),
  })
  return [
    ...kinds.map(({ kind, count, stanzas }) => figure(kind, count, stanzas)),
    figure('rhythm', rhythm),
    figure('rhyme', rhyme),
  ]
})

const columns = computed(() =>
  shownColumns(VARIANT_COLUMNS, {
    first_ref: { width: '7em', unsorted: true },
    second_ref: { width: '7em', unsorted: true },
    first: { width: 'minmax(7em, 2fr)' },
    second: { width: 'minmax(7em, 2fr)' },
    kind: {
      width: '8.5em',
      format: ({ kind, extent }) => t[(extent === 'words' ? kind : `${kind} ${extent}`) as 'added'],
    },
    rhythm: { width: '4.6em', format: ({ rhythm }) => (rhythm ? t.altered : '') },
    rhyme: { width: '4.6em', format: ({ rhyme }) => (rhyme ? t.altered : '') },
  }),
)
</script>

<template>
  <div class="view">
    <div class="toolbar">
      <ScopePicker v-model="state.first" any-corpus :label="t.first" />
    </div>
    <div class="toolbar">
      <ScopePicker v-model="state.second" any-corpus :label="t.second" />
      <button class="bare" @click="[state.first, state.second] = [state.second, state.first]">{{ t.swap }}</button>
    </div>
    <div class="panes">
      <div class="sheet">
        <EmptyState v-if="!sides" :title="t.choose" :hint="t.chooseHint" />
        <AskedFor v-else v-slot="{ value }" :asked="summary">
          <KeyFigures :figures="figures" />
          <p v-if="value.paired < LEAST_PAIRED * Math.min(...value.stanzas)" role="status">{{ t.unrelated }}</p>
          <DataTable
            :title="t.variants"
            :columns="columns"
            :height="14"
            :request="request"
            query="collate"
            @choose="stanza = $event.stanza"
          >
            <select v-model="state.list" :aria-label="t.show">
              <option v-for="list in LISTS" :key="list" :value="list">{{ t[list] }}</option>
            </select>
            <SignButton
              :label="t.saveApparatus"
              @click="exportQuery('collate', t.apparatus, { ...request, format: 'tei' })"
              >TEI</SignButton
            >
          </DataTable>
          <p class="hint">{{ t.paired(value.paired, value.stanzas[0], value.stanzas[1]) }}</p>
        </AskedFor>
      </div>
      <StanzaPanel v-if="sides && stanza !== null" :request="{ ...answered, stanza }" @close="stanza = null" />
    </div>
  </div>
</template>
