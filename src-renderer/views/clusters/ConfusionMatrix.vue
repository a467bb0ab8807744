<script setup lang="ts">
import { computed } from 'vue'
import type { Confusion } from '../../../src-shared/analyses/clustering/scores.ts'
import type { Sheet } from '../../components/table/columns.ts'
import CsvButton from '../../components/table/CsvButton.vue'
import { number, percent } from '../../language/numbers.ts'
import type { Members } from './members.ts'
import { t } from './strings.ts'

const MOST_LABELS = 60
/** Of the accent colour, in a full cell. Any more, and the figures would be hard to read on it. */
const FULL_HEAT = 45

const props = defineProps<{ confusion: Confusion }>()
defineEmits<{ open: [Members] }>()

const rows = computed(() => {
  const { labels, clusters, counts, matched } = props.confusion
  return labels.map((label, row) => {
    const size = counts[row].reduce((sum, count) => sum + count)
    const cells = clusters.map((cluster, column) => {
      const count = counts[row][column]
      return { cluster, count, share: count / size, isMatched: matched[row] === cluster }
    })
    return { label, cells }
  })
})

function sheet(): Sheet {
  return {
    columns: ['label', 'cluster', 'count', 'share', 'matched'],
    rows: rows.value.flatMap(({ label, cells }) =>
      cells.map(({ cluster, count, share, isMatched }) => [label, cluster, count, share, isMatched]),
    ),
  }
}
</script>

<template>
  <section :aria-label="t.confusion">
    <header class="row">
      <h2>{{ t.confusion }}</h2>
      <CsvButton class="push" :name="t.confusion" :sheet="sheet" />
    </header>
    <div class="scroller">
      <table>
        <thead>
          <tr>
            <td />
            <th v-for="cluster in confusion.clusters" :key="cluster" scope="col" :aria-label="t.cluster(cluster)">
              {{ cluster }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ label, cells } in rows.slice(0, MOST_LABELS)" :key="label">
            <th scope="row" class="clipped" :title="label">{{ label }}</th>
            <td
              v-for="{ cluster, count, share, isMatched } in cells"
              :key="cluster"
              :class="{ matched: isMatched }"
              :style="{ '--heat': `${FULL_HEAT * share}%` }"
            >
              <button v-if="count > 0" class="link" @click="$emit('open', { cluster, label, row: null })">
                {{ number(count) }} <small>{{ percent(share) }}</small>
              </button>
              <span v-else class="quiet">0</span>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <small class="quiet">
      {{ t.confusionHint }} {{ rows.length > MOST_LABELS ? t.moreLabels(rows.length - MOST_LABELS) : '' }}
    </small>
  </section>
</template>

<style scoped>
.scroller {
  overflow-x: auto;
}

table {
  width: 100%;
  border-spacing: 2px;
  text-align: center;
}

th {
  color: var(--quiet);
  font-weight: 400;
}

th[scope='row'] {
  width: 7em;
  max-width: 12em;
  padding-inline-end: 8px;
  color: var(--ink);
  text-align: start;
}

tbody td {
  width: 4.5em;
  height: 42px;
  background: color-mix(in srgb, var(--rubric) var(--heat), var(--margin));
}

.matched {
  box-shadow: inset 0 0 0 1.5px var(--rubric);
}

td button.link,
td button.link:hover:enabled {
  width: 100%;
  color: var(--ink);
  text-align: center;
}

td small {
  display: block;
}
</style>
