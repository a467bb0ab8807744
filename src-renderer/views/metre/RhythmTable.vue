<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Estimate } from '../../../src-shared/analyses/rhythm/columns.ts'
import type { Rhythm } from '../../../src-shared/analyses/rhythm/queries.ts'
import type { TableName } from '../../../src-shared/analyses/rhythm/tables.ts'
import { common } from '../../language/common.ts'
import { number } from '../../language/numbers.ts'
import { digitsOf, groupName, rowName, titleOf, unitOf, verdictOf } from './rhythm-names.ts'
import { t } from './strings.ts'

const AT_ONCE = { rows: 16, groups: 40 }
const SIGNS = { differs: '*', slight: '°' }

/** As metrists print it: a line for each group, and a column for each of the table's rows. */
const { rhythm, table } = defineProps<{ rhythm: Rhythm; table: TableName; by: string }>()
defineEmits<{ choose: [group: Rhythm['groups'][0], row: string] }>()

const pages = ref(1)
const rows = computed(() => rhythm.rows.slice(0, pages.value * AT_ONCE.rows))
const counted = computed(() => rhythm.groups.filter(({ total }) => total > 0))
const groups = computed(() => counted.value.slice(0, pages.value * AT_ONCE.groups))
const errors = computed(() => counted.value[0].estimates.slice(0, rows.value.length))
const figure = (value: number | null): string => (value === null ? '' : number(value, digitsOf(table)))

function signOf(estimate: Estimate): string {
  const verdict = verdictOf(estimate)
  return verdict ? SIGNS[verdict] : ''
}
</script>

<template>
  <div class="scroller" tabindex="0" role="group" :aria-label="unitOf(table)">
    <table :aria-label="titleOf(table)">
      <thead>
        <tr>
          <th scope="col" class="name">{{ unitOf(table) }}</th>
          <th scope="col">{{ t.verses }}</th>
          <th v-for="row in rows" :key="row" scope="col">{{ rowName(table, row) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(group, at) in groups" :key="at">
          <th scope="row" class="name">{{ groupName(by, group.group) }}</th>
          <td>
            {{ number(group.total) }}<small>{{ t.poemCount(group.poems) }}</small>
          </td>
          <td v-for="one in group.estimates.slice(0, rows.length)" :key="one.name">
            <button
              class="link"
              :title="t.outOf(number(one.count), number(group.total))"
              @click="$emit('choose', group, one.name)"
            >
              {{ figure(one.value) }}<span class="sign">{{ signOf(one) }}</span>
            </button>
            <small>{{ one.low === null ? '–' : `${figure(one.low)}–${figure(one.high)}` }}</small>
          </td>
        </tr>
      </tbody>
      <tfoot v-if="errors.some(({ error }) => error !== null)">
        <tr>
          <th scope="row" colspan="2" class="name">
            {{ t.scannerError }}<small>{{ t.worstPoet }}</small>
          </th>
          <td v-for="{ name, error, worst } in errors" :key="name">
            <template v-if="error !== null"
              >±{{ figure(error) }}<small>±{{ figure(worst) }}</small></template
            >
          </td>
        </tr>
      </tfoot>
    </table>
  </div>
  <p v-if="rows.length < rhythm.rows.length || groups.length < counted.length">
    <button @click="pages++">{{ common.more }}</button>
  </p>
</template>

<style scoped>
.scroller {
  max-height: 70vh;
  overflow: auto;
}

table {
  min-width: min(100%, 30em);
  border-spacing: 0;
  font-variant-numeric: tabular-nums;
}

th,
td {
  padding: 4px 10px;
  border-bottom: 1px solid var(--rule);
  font-weight: normal;
  text-align: end;
  vertical-align: baseline;
  white-space: nowrap;
}

thead th,
tfoot :is(th, td) {
  position: sticky;
  z-index: 1;
  background: var(--paper);
  color: var(--quiet);
}

thead th {
  top: 0;
  border-bottom-color: var(--edge);
}

tfoot :is(th, td) {
  bottom: 0;
}

.name {
  position: sticky;
  left: 0;
  z-index: 1;
  min-width: 9em;
  max-width: 16em;
  background: var(--paper);
  text-align: start;
  white-space: normal;
}

:is(thead, tfoot) .name {
  z-index: 2;
}

small {
  display: block;
  color: var(--quiet);
}

td button {
  position: relative;
}

/* It hangs, so that the figures stay in line. */
.sign {
  position: absolute;
}
</style>
