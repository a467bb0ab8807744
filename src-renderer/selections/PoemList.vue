<script setup lang="ts">
import { computed, ref } from 'vue'
import { useAnswer } from '../bridge/use-answer.ts'
import AskedFor from '../components/AskedFor.vue'
import { filtered, MOST_LISTED } from './filter.ts'
import { t } from './strings.ts'

const props = defineProps<{ workId: number; name: string }>()
const refs = defineModel<string[]>({ required: true })
const poems = useAnswer('work:poems', () => ({ workId: props.workId }))
const filter = ref('')
const shown = computed(() =>
  filtered(poems.value ?? [], filter.value, ({ ref, title, incipit }) => [ref, title, incipit]),
)
</script>

<template>
  <div class="poems" role="group" :aria-label="t.poemsOf(name)">
    <AskedFor v-slot="{}" :asked="poems">
      <input
        v-model="filter"
        type="search"
        :aria-label="t.filterPoems"
        :placeholder="t.filterPoems"
        @keydown.enter.prevent
      />
      <label v-for="poem in shown.slice(0, MOST_LISTED)" :key="poem.ref">
        <input v-model="refs" type="checkbox" :value="poem.ref" />
        <span class="clipped">
          {{ poem.ref }} {{ poem.title === poem.ref ? '' : poem.title }} <i class="quiet">{{ poem.incipit }}</i>
        </span>
      </label>
      <p v-if="shown.length > MOST_LISTED" class="quiet">{{ t.more }}</p>
    </AskedFor>
  </div>
</template>

<style scoped>
.poems {
  margin: 2px 0 6px 26px;
}

label {
  display: flex;
  padding-block: 2px;
}
</style>
