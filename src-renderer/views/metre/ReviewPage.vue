<script setup lang="ts">
import { ref } from 'vue'
import VerseList from '../../components/verse/VerseList.vue'
import { usePlace } from '../../stores/place.ts'
import { t } from './strings.ts'

const FLAGS = ['irregular', 'doubtful', 'corrected', 'checked'] as const

const place = usePlace()
const flags = ref<(typeof FLAGS)[number][]>(['irregular', 'doubtful'])
const unchecked = ref(false)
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
        <label class="push"><input v-model="unchecked" type="checkbox" />{{ t.unchecked }}</label>
      </p>
      <VerseList :name="t.review" :selection="place.selection" :filter="{ flags, unchecked }" />
    </div>
  </div>
</template>
