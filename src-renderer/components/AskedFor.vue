<script setup lang="ts" generic="Value">
import { messageOf, textOf } from '../../src-shared/language/message.ts'
import { Cancelled } from '../bridge/ask.ts'
import type { Asked } from '../bridge/use-answer.ts'
import { language } from '../language/catalogue.ts'
import { common } from '../language/common.ts'
import EmptyState from './EmptyState.vue'
import { provideRequest } from './method.ts'

const props = defineProps<{ asked: Asked<Value> }>()
defineSlots<{ default(props: { value: NonNullable<Value> }): unknown }>()
provideRequest(() => props.asked.request)
</script>

<!-- Shows its slot once there is an answer, and otherwise the wait, the cancellation or the failure. -->
<template>
  <div v-if="asked.value !== null" :aria-busy="asked.pending"><slot :value="asked.value!" /></div>
  <EmptyState
    v-else-if="asked.error"
    role="alert"
    :title="asked.error instanceof Cancelled ? common.cancelled : common.failed"
    :hint="textOf(messageOf(asked.error), language())"
  >
    <button @click="asked.retry()">{{ common.retry }}</button>
  </EmptyState>
  <p v-else-if="asked.pending" class="waiting quiet">{{ common.working }}</p>
</template>

<style scoped>
.waiting {
  padding-top: 12vh;
  text-align: center;
  animation: appear 0.3s 0.3s backwards;
}

@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>
