<script setup lang="ts">
import { ref } from 'vue'
import VerseList from '../../components/verse/VerseList.vue'
import { usePlace } from '../../stores/place.ts'
import { t } from './strings.ts'

const FLAGS = ['irregular', 'doubtful', 'corrected'] as const

const place = usePlace()
const flags = ref<(typeof FLAGS)[number][]>(['irregular', 'doubtful'])
</script>

<template>
  <div class="sheet">
    <div class="column">
      <h2>{{ t.review }}</h2>
      <p class="quiet">{{ t.reviewHint }}</p>
      <p class="row spaced">
        <label v-for="flag in FLAGS" :key="flag"
          ><input v-model="flags" type="checkbox" :value="flag" />{{ t[flag] }}</label
        >
      </p>
      <VerseList :name="t.review" :selection="place.selection" :filter="{ flags }" />
    </div>
  </div>
</template>
