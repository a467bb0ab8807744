<script setup lang="ts">
import { computed } from 'vue'
import type { SetText } from '../../src-shared/contract/reader.ts'
import MarkKey from '../components/verse/MarkKey.vue'
import TextLine from '../components/verse/TextLine.vue'
import { settings } from '../stores/settings.ts'
import { t } from './strings.ts'

const MOST_COLUMNS = 24

const { pages } = defineProps<{ pages: readonly SetText[] }>()

const columns = computed(() =>
  Math.min(MOST_COLUMNS, Math.max(0, ...pages.flatMap(({ lines }) => lines.map(({ count }) => count ?? 0)))),
)
</script>

<!-- A text with the marks that are switched on, for paper. The slot names its source. -->
<template>
  <Teleport to="body">
    <article class="handout">
      <p v-if="$slots.default" class="source"><slot /></p>
      <div
        class="set-text"
        :class="{
          marks: settings.marks,
          stresses: settings.stresses,
          enjambements: settings.enjambements,
          metres: settings.metres,
          grid: settings.grid && columns > 0,
          poem: columns > 0,
        }"
        :style="{ '--columns': columns }"
        lang="it"
      >
        <template v-for="({ lines, scansions }, page) in pages" :key="page">
          <TextLine
            v-for="(line, index) in lines"
            :key="index"
            :line="line"
            :facts="scansions[line.verse ?? 0]"
            :found="null"
          />
        </template>
      </div>
      <MarkKey v-if="columns > 0">
        <li v-if="settings.marks">
          <span class="book" lang="it"><span class="cut">vi</span>ta</span> {{ t.cut }}
        </li>
        <li v-if="settings.stresses" class="stresses">
          <span class="book" lang="it"><span class="ictus">vi</span>ta</span> {{ t.stress }}
        </li>
        <li><span class="book">11</span> {{ t.count }}</li>
        <li v-if="settings.rhymes"><span class="book">A a</span> {{ t.letters }}</li>
      </MarkKey>
    </article>
  </Teleport>
</template>
