<script setup lang="ts">
import { computed } from 'vue'
import type { Step, WorkFigure } from '../../../src-shared/analyses/periods.ts'
import type { Request } from '../../../src-shared/contract/contract.ts'
import { useAnswer } from '../../bridge/use-answer.ts'
import TimeChart from '../../components/chart/TimeChart.vue'
import { provideRequest } from '../../components/method.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const { request } = defineProps<{ request: Request<'vocabulary:curve'> }>()
defineEmits<{ cite: [work: WorkFigure] }>()
const state = useViewState('word over time', { step: 'century' as Step })
const periods = useAnswer('vocabulary:periods', () => ({ ...request, step: state.step }))
provideRequest(() => periods.request)
/** Two works of one century may still have two dates. */
const isWorthShowing = computed(() => {
  const works = (periods.value ?? []).flatMap(({ year, works }) =>
    year !== null || state.step === 'date' ? works : [],
  )
  return works.length > 1
})
</script>

<template>
  <TimeChart
    v-if="isWorthShowing"
    v-model:step="state.step"
    :title="t.overTime"
    :periods="periods.value!"
    :unit="t.rate"
    :total-label="t.words"
    :digits="2"
    :aria-busy="periods.pending"
    @cite="$emit('cite', $event)"
  />
</template>
