<script setup lang="ts" generic="Row extends object, Sent extends object">
import { computed, reactive, ref, useId, useTemplateRef, watch } from 'vue'
import type { QueryName } from '../../../src-shared/analyses/registry.ts'
import { rowsInRange, type RowRange, type Rows } from '../../../src-shared/table/rows-in-range.ts'
import type { Cited } from '../../../src-shared/text/citing.ts'
import { ask } from '../../bridge/ask.ts'
import { common } from '../../language/common.ts'
import AskedFor from '../AskedFor.vue'
import CitedPlace from '../CitedPlace.vue'
import { provideRequest } from '../method.ts'
import { useVirtualRows } from '../use-virtual-rows.ts'
import { cellText, sheetOf, trackOf, type Column } from './columns.ts'
import CsvButton from './CsvButton.vue'
import { useRows } from './use-rows.ts'

const ROW_HEIGHT = 30

/** Give it `rows`, or a `request` and what answers it a page at a time: a `query`'s table, or `load`. The slot takes filters. */
const props = withDefaults(
  defineProps<{
    title: string
    columns: readonly Column<Row>[]
    rows?: readonly Row[]
    request?: Sent
    query?: QueryName
    load?(request: Sent & RowRange): Promise<Rows<Row>>
    /** The rows are loaded again, in place, when this changes. By default it is the library's. */
    revision?(): unknown
    /** How many rows show before it scrolls. */
    height?: number
    hideTitle?: boolean
    onChoose?(row: Row): void
    /** With these two, Shift chooses a run of rows, and Ctrl or the space bar turns one over. `adds` keeps the others. */
    onChooseMany?(rows: Row[], adds: boolean): void
    isChosen?(row: Row): boolean
    onLoaded?(total: number): void
  }>(),
  { height: 10 },
)

const id = useId()
const order = reactive({ sortBy: null as string | null, descending: false })
const localRevision = ref(0)
const total = ref(0)
const virtual = useVirtualRows(useTemplateRef<HTMLElement>('viewport'), () => total.value, {
  rowHeight: ROW_HEIGHT,
  inset: ROW_HEIGHT,
})
const { indexes, active } = virtual
const basis = (): string => JSON.stringify([props.request, order, localRevision.value])
const askPage = (request: object): Promise<Rows<Row>> => ask(props.query!, request as never) as Promise<never>
const paged = useRows<Row>(
  basis,
  async (page) =>
    (props.query ? askPage : props.load)?.({ ...props.request!, ...order, ...page }) ??
    rowsInRange(props.rows ?? [], { ...order, ...page }),
  () => indexes.value,
  props.revision,
)
const tracks = computed(() =>
  props.columns
    .map((column) =>
      trackOf(
        column,
        indexes.value.map((index) => textAt(index, column)),
      ),
    )
    .join(' '),
)
const chosen = ref(-1)
// Rows that are handed in answer the request of whatever holds the table.
if (props.load) provideRequest(() => ({ ...props.request, ...(order.sortBy !== null && order) }))

watch(
  () => paged.first.value,
  (first) => {
    total.value = first?.total ?? 0
    props.onLoaded?.(total.value)
  },
)
watch(
  () => props.rows,
  () => localRevision.value++,
)
watch(basis, () => {
  chosen.value = -1
  virtual.reveal(0)
})

function sortBy({ key, kind }: Column<Row>): void {
  Object.assign(order, { sortBy: key, descending: order.sortBy === key ? !order.descending : kind === 'number' })
}

async function chooseMany(index: number, event: MouseEvent | KeyboardEvent): Promise<void> {
  const adds = event.ctrlKey || event.metaKey || ('key' in event && event.key === ' ')
  if (!event.shiftKey || chosen.value < 0) chosen.value = index
  const [from, to] = [Math.min(index, chosen.value), Math.max(index, chosen.value)]
  const row = paged.rowAt(index)
  active.value = index
  if (row) props.onChooseMany!(from === to ? [row] : (await paged.all()).slice(from, to + 1), adds)
}

function isSelected(index: number): boolean | undefined {
  const row = paged.rowAt(index)
  return props.isChosen ? row !== undefined && props.isChosen(row) : props.onChoose && index === chosen.value
}

function choose(index: number): void {
  const row = paged.rowAt(index)
  active.value = index
  if (!row || !props.onChoose) return
  chosen.value = index
  props.onChoose(row)
}

function citedIn(index: number, { cited }: Column<Row>): Cited | null | undefined {
  const row = paged.rowAt(index)
  return row && cited?.(row)
}

function textAt(index: number, column: Column<Row>): string {
  const row = paged.rowAt(index)
  return row ? cellText(row, column) : ''
}
</script>

<template>
  <section>
    <header class="row">
      <h2 v-if="!hideTitle">{{ title }}</h2>
      <slot />
      <div class="row push">
        <span class="quiet" role="status">{{ paged.first.value ? common.rows(total) : '' }}</span>
        <slot name="export"
          ><CsvButton
            :name="title"
            :query="query"
            :request="{ ...request, ...order }"
            :sheet="async () => sheetOf(columns, await paged.all())"
        /></slot>
      </div>
    </header>
    <AskedFor :asked="paged.first">
      <div
        ref="viewport"
        class="grid"
        :class="{ choosable: onChoose || onChooseMany, many: onChooseMany }"
        role="grid"
        tabindex="0"
        :aria-label="title"
        :aria-multiselectable="onChooseMany && true"
        :aria-rowcount="total + 1"
        :aria-activedescendant="indexes.includes(active) ? `${id}-${active}` : undefined"
        :style="{ '--rows': height + 1, '--tracks': tracks, '--row': `${ROW_HEIGHT}px` }"
        @scroll.passive="virtual.onScroll"
        @keydown.self="virtual.onKey"
        @keydown.enter.self="onChooseMany ? chooseMany(active, $event) : choose(active)"
        @keydown.space.self="onChooseMany && ($event.preventDefault(), chooseMany(active, $event))"
      >
        <div class="head line" role="row" aria-rowindex="1">
          <div
            v-for="column in columns"
            :key="column.key"
            role="columnheader"
            :class="{ number: column.kind === 'number' }"
            :aria-sort="order.sortBy !== column.key ? undefined : order.descending ? 'descending' : 'ascending'"
          >
            <span v-if="column.unsorted" class="quiet clipped">{{ column.label }}</span>
            <button v-else class="link clipped" :title="column.label" @click="sortBy(column)">
              {{ column.label }}
            </button>
          </div>
        </div>
        <div
          role="rowgroup"
          :style="{ height: `${total * ROW_HEIGHT}px`, paddingTop: `${(indexes[0] ?? 0) * ROW_HEIGHT}px` }"
        >
          <div
            v-for="index in indexes"
            :id="`${id}-${index}`"
            :key="index"
            class="line body"
            :class="{ active: index === active }"
            role="row"
            :aria-rowindex="index + 2"
            :aria-selected="isSelected(index)"
            @click="onChooseMany ? chooseMany(index, $event) : choose(index)"
          >
            <div
              v-for="column in columns"
              :key="column.key"
              class="clipped"
              :class="column.kind"
              role="gridcell"
              :title="column.kind === 'number' ? undefined : textAt(index, column)"
            >
              <CitedPlace v-if="citedIn(index, column)" class="tight" :cited="citedIn(index, column)!" />
              <template v-else>{{ textAt(index, column) }}</template>
            </div>
          </div>
        </div>
      </div>
      <p v-if="total === 0" class="quiet">{{ common.nothing }}</p>
    </AskedFor>
  </section>
</template>

<style scoped src="./table.css"></style>
