<script setup lang="ts">
import { toRefs } from 'vue'
import VerseList from '../../components/verse/VerseList.vue'
import { usePlace } from '../../stores/place.ts'
import { useViewState } from '../../stores/view-state.ts'
import { t } from './strings.ts'

const FLAGS = ['irregular', 'doubtful', 'corrected', 'checked'] as const

const place = usePlace()
const { flags, unchecked } = toRefs(
  useViewState('review', { flags: ['irregular', 'doubtful'] as (typeof FLAGS)[number][], unchecked: false }),
)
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
        <label><input v-model="unchecked" type="checkbox" />{{ t.unchecked }}</label>
      </p>
      <VerseList :name="t.review" :selection="place.selection" :filter="{ flags, unchecked }" />
    </div>
  </div>
</template>
