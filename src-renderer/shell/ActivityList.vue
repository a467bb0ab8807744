<script setup lang="ts">
import { onUnmounted, shallowRef } from 'vue'
import type { Activity } from '../../src-shared/contract/window.ts'
import { ask } from '../bridge/ask.ts'
import ProgressLine from '../components/ProgressLine.vue'

const activities = shallowRef<Activity[]>([])
const show = (latest: Activity[]): void => void (activities.value = latest)
onUnmounted(window.terzina.listen('activities', show))
void ask('activity:list').then(show)
</script>

<template>
  <ProgressLine
    v-for="{ id, title, progress } in activities"
    :key="id"
    :title="title"
    :progress="progress"
    @cancel="ask('activity:cancel', { id })"
  />
</template>
