<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import {
  ALL_METRES,
  HENDECASYLLABLE,
  metreOf,
  TABLE_NAMES,
  type TableName,
} from '../../../src-shared/analyses/rhythm/tables.ts'
import { FIELD_NAMES } from '../../../src-shared/text/fields.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import AskedFor from '../../components/AskedFor.vue'
import SidePanel from '../../components/SidePanel.vue'
import VerseList from '../../components/verse/VerseList.vue'
import { FIELD_LABELS } from '../../selections/strings.ts'
import { usePlace } from '../../stores/place.ts'
import { useViewState } from '../../stores/view-state.ts'
import { groupName, titleOf } from './rhythm-names.ts'
import RhythmOverTime from './RhythmOverTime.vue'
import RhythmPlates, { type RhythmRequest } from './RhythmPlates.vue'
import type { Cited } from './sides.ts'
import { t } from './strings.ts'

const place = usePlace()
const state = useViewState('rhythm', { table: 'position' as TableName }, () => ({
  by: 'author',
  metreName: HENDECASYLLABLE,
  /** With the groups that it was chosen among, since it may be none of any others. */
  versus: null as { group: string; among: string } | null,
}))
const cited = shallowRef<Cited | null>(null)

const table = computed(() => (TABLE_NAMES.includes(state.table) ? state.table : 'position'))
const among = computed(() => JSON.stringify([place.selection, state.by, metreOf(table.value, state.metreName)]))
const versus = computed({
  get: () => (state.versus?.among === among.value ? state.versus.group : null),
  set: (group) => (state.versus = group === null ? null : { group, among: among.value }),
})
const rhythm = useAnswer('metre:table', () => ({
  selection: place.selection,
  by: state.by ? [state.by] : [],
  table: table.value,
  metreName: state.metreName,
  versus: versus.value,
}))
const answered = (): RhythmRequest => rhythm.request as RhythmRequest

const metres = computed(
  () => new Set([...(rhythm.value?.metres ?? []), state.metreName].filter((name) => name !== ALL_METRES)),
)
const fields = computed(() => new Set([...FIELD_NAMES, ...(rhythm.value?.fields ?? []), state.by].filter(Boolean)))
const groups = computed(() => rhythm.value?.groups.flatMap(({ group, total }) => (total > 0 && group) || []) ?? [])
watch([among, table], () => (cited.value = null))
</script>

<template>
  <div class="panes">
    <div class="sheet">
      <div class="row options">
        <select v-model="state.table" :aria-label="t.whichTable">
          <option v-for="name in TABLE_NAMES" :key="name" :value="name">{{ titleOf(name) }}</option>
        </select>
        <select v-if="metreOf(table, '') === ''" v-model="state.metreName" :aria-label="t.metre">
          <option v-for="name in metres" :key="name">{{ name }}</option>
          <option :value="ALL_METRES">{{ t.anyMetre }}</option>
        </select>
        <label>
          <span class="quiet">{{ t.by }}</span>
          <select v-model="state.by" :aria-label="t.by">
            <option value="">{{ t.noGroups }}</option>
            <option v-for="name in fields" :key="name" :value="name">
              {{ FIELD_NAMES.includes(name) ? FIELD_LABELS[name] : name }}
            </option>
          </select>
        </label>
        <label v-if="groups.length > 1 || versus !== null">
          <span class="quiet">{{ t.versus }}</span>
          <select v-model="versus" :aria-label="t.versus">
            <option :value="null">{{ groups.length === 2 ? t.theFirst : t.noTest }}</option>
            <option v-for="group in groups" :key="group" :value="group">
              {{ groupName(answered().by[0], group) }}
            </option>
          </select>
        </label>
      </div>
      <AskedFor v-slot="{ value }" :asked="rhythm">
        <RhythmPlates :rhythm="value" :request="answered()" @cite="cited = $event">
          <RhythmOverTime
            v-if="value.rows.length > 0"
            class="wide"
            :request="answered()"
            :rows="value.rows"
            @cite="cited = $event"
          />
        </RhythmPlates>
      </AskedFor>
    </div>
    <SidePanel v-if="cited" :title="cited.title" @close="cited = null">
      <VerseList :name="cited.title" :selection="cited.selection" :filter="cited.filter" />
    </SidePanel>
  </div>
</template>

<style scoped>
.options {
  gap: 6px 16px;
  margin: -6px 0 18px;
}
</style>
