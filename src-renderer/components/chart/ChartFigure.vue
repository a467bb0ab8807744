<script setup lang="ts" generic="Row extends object">
import type { Chart } from 'chart.js'
import { onUnmounted, ref, useTemplateRef, watch } from 'vue'
import type { QueryName } from '../../../src-shared/analyses/registry.ts'
import { ask } from '../../bridge/ask.ts'
import { language } from '../../language/catalogue.ts'
import { common } from '../../language/common.ts'
import { useNotices } from '../../stores/notices.ts'
import SignButton from '../SignButton.vue'
import { useNotedRequest } from '../method.ts'
import type { Column } from '../table/columns.ts'
import DataTable from '../table/DataTable.vue'
import type { Plot } from './plot.ts'

/** Every chart has its figures as a table too. A point's index in its series is its row's. */
const props = defineProps<{
  title: string
  plot: Plot
  /** In pixels, where the usual height would crowd it. */
  height?: number
  columns: readonly Column<Row>[]
  rows: readonly Row[]
  /** The query that gives its table, if there is one, and what to ask of it. */
  table?: { query: QueryName; request: object }
  /** Where the series do not share their rows. */
  rowOf?(series: number, index: number): Row
  onChoose?(row: Row, series: number): void
}>()

const notices = useNotices()
const noted = useNotedRequest()
const canvas = useTemplateRef('canvas')
const asTable = ref(false)
const scheme = matchMedia('(prefers-color-scheme: dark)')
let chart: Chart | undefined

async function redraw(): Promise<void> {
  const { draw } = await import('./draw.ts')
  // A turn of its own for each chart, so that a page of them does not hold up the window.
  await new Promise((resolve) => setTimeout(resolve))
  chart?.destroy()
  if (!canvas.value) return
  chart = draw(canvas.value, props.plot, {
    onClick(_event, [point]) {
      if (!point) return
      const { datasetIndex, index } = point
      props.onChoose?.(props.rowOf?.(datasetIndex, index) ?? props.rows[index], datasetIndex)
    },
  })
}

async function savePicture(format: 'png' | 'svg'): Promise<void> {
  const picture = await (await import('./draw.ts')).PICTURES[format](props.title, props.plot)
  notices.saved(await ask('export:chart', { name: props.title, ...noted(), format, picture }))
}

watch([canvas, () => props.plot, language], redraw)
scheme.addEventListener('change', redraw)
onUnmounted(() => {
  scheme.removeEventListener('change', redraw)
  chart?.destroy()
})
</script>

<template>
  <section :aria-label="title">
    <header>
      <h2>{{ title }}</h2>
      <slot />
      <button class="bare push" :aria-pressed="asTable" @click="asTable = !asTable">{{ common.table }}</button>
      <SignButton :label="common.saveAs(title, 'PNG')" @click="savePicture('png')">PNG</SignButton>
      <SignButton :label="common.saveAs(title, 'SVG')" @click="savePicture('svg')">SVG</SignButton>
    </header>
    <DataTable
      v-if="asTable"
      class="frame"
      hide-title
      :title="title"
      :columns="columns"
      v-bind="table ?? { rows }"
      :height="6"
      :on-choose="onChoose && ((row: Row) => onChoose!(row, 0))"
    />
    <div v-else class="frame" :class="{ choosable: onChoose }" :style="{ minHeight: `${height ?? 0}px` }">
      <canvas ref="canvas" role="img" :aria-label="title" />
    </div>
  </section>
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  gap: 4px;
  margin-bottom: 6px;
}

h2 {
  margin-inline-end: 10px;
}

.frame {
  position: relative;
  height: 250px;
}

.choosable {
  cursor: pointer;
}
</style>
