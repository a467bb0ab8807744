<script setup lang="ts">
import { computed } from 'vue'
import type { VerseFilter } from '../../../src-shared/analyses/metre/verse-index.ts'
import { provideRequest } from '../../components/method.ts'
import ShareChart, { type Plate } from './ShareChart.vue'
import type { Cited, Side } from './sides.ts'
import { t } from './strings.ts'

const { sides } = defineProps<{ sides: readonly Side[] }>()
defineEmits<{ cite: [cited: Cited] }>()
provideRequest(() => ({ a: sides[0].selection, b: sides.at(1)?.selection, metreName: sides[0].summary.metreName }))

const plates = computed((): Plate[] => {
  const { metreName } = sides[0].summary
  return [
    {
      title: t.byPosition(metreName),
      sharesOf: ({ positions }) =>
        positions.map(({ position, count, share }) => ({ name: String(position), count, share })),
      filterFor: (position) => ({ metreName, stressed: [Number(position)] }),
      whole: true,
    },
    {
      title: t.commonest(metreName),
      sharesOf: ({ patterns }) => patterns,
      filterFor: (pattern) => ({ metreName, pattern: pattern.split(' ').map(Number) }),
    },
    { title: t.metres, sharesOf: ({ metres }) => metres, filterFor: (name) => ({ metreName: name }) },
    { title: t.types, sharesOf: ({ types }) => types, filterFor: (type) => ({ type }) as VerseFilter },
    { title: t.endings, sharesOf: ({ endings }) => endings, filterFor: (ending) => ({ ending }) as VerseFilter },
    { title: t.forms, sharesOf: ({ forms }) => forms, filterFor: (form) => ({ form }) },
  ]
})
</script>

<!-- The slot stands after the two charts of rhythm. -->
<template>
  <template v-for="(plate, index) in plates" :key="index">
    <ShareChart v-bind="plate" :sides="sides" @cite="$emit('cite', $event)" />
    <slot v-if="index === 1" />
  </template>
</template>
