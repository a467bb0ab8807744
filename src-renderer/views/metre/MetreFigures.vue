<script setup lang="ts">
import { computed } from 'vue'
import type { VerseFilter } from '../../../src-shared/analyses/metre/verse-index.ts'
import KeyFigures, { type KeyFigure } from '../../components/KeyFigures.vue'
import { number, percent } from '../../language/numbers.ts'
import { term } from '../../language/terms.ts'
import { FIGURES, type Cited, type Side } from './sides.ts'
import { t } from './strings.ts'

const { side } = defineProps<{ side: Side; named: boolean }>()
const emit = defineEmits<{ cite: [cited: Cited] }>()

const figures = computed((): KeyFigure[] => {
  const { summary, selection, name } = side
  const figure = (label: string, value: string, filter: VerseFilter): KeyFigure => ({
    label,
    term: filter.figure ?? filter.flags?.[0],
    value,
    open: () => emit('cite', { title: `${label}: ${name}`, selection, filter }),
  })
  return [
    figure(t.verses, number(summary.verses), {}),
    figure(t.irregular, number(summary.irregular), { flags: ['irregular'] }),
    figure(t.doubtful, number(summary.doubtful), { flags: ['doubtful'] }),
    ...FIGURES.map((kind) => ({
      ...figure(
        term(kind).replace(/^./, (letter) => letter.toUpperCase()),
        number(summary.rates[kind], 1),
        { figure: kind },
      ),
      note: t.perHundred,
    })),
    {
      ...figure(t.checked, number(summary.checked), { flags: ['checked'] }),
      note: percent(summary.checked / (summary.verses || 1), 1),
    },
  ]
})
</script>

<template>
  <section :aria-label="side.name">
    <h3 v-if="named">{{ side.name }}</h3>
    <KeyFigures :figures="figures" />
  </section>
</template>
